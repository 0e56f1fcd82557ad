// Whether a loader chooses as the studio does, on seeded themes in which each drawing has its own colour.
import { expect, test } from 'vitest';
import { packLayer } from '../../electron/packs/pack-layer';
import { readPack } from '../../electron/packs/read-pack';
import { Resolver } from '../../electron/providers/resolver';
import { pictureDistance, SAME_PICTURE } from '../../shared/pixels/compare';
import { isStandardId } from '../../shared/wx/ids';
import { pngOf, svgOf, themeWith, worstDifference } from './art';
import { writeFiles } from './files';
import { packFile, packOf, startApp } from './pack-app';
import { peerBitmap } from './peers';
import { seeded } from './random';
import { realTarget } from './real-wx';
import { resolverFor } from './themes';

const TARGET = realTarget();
const CLIENTS = ['wxART_TOOLBAR_C', 'wxART_MENU_C', 'wxART_OTHER_C'];
const BORROWED = ['wxART_PRINT', 'wxART_FOLDER', 'wxART_REFRESH', 'wxART_GO_UP', 'pair', 'raw'];
const ICONS = 30;

function seededTheme(formatVersion) {
  const random = seeded(formatVersion);
  const art = {};
  for (let icon = 0; icon < ICONS; icon++) {
    const formats = random.pick([['svg'], ['png'], ['svg', 'png']]);
    const [wide, tall] = random.pick([
      [1, 1],
      [1, 1],
      [1, 1],
      [1, 0.5],
      [0.75, 1],
    ]);
    for (let count = 1 + random.below(7); count > 0; count--) {
      const format = random.pick(formats);
      const side = random.pick([12, 16, 16, 20, 22, 24, 32, 44, 48, 64]);
      const scale = formatVersion > 1 ? random.pick([1, 1, 1, 1.5, 2]) : 1;
      const place = random.pick(['', '', '', '', 'dark/', 'toolbar/', 'dark/toolbar/']);
      const isAny = format === 'svg' && random.below(6) === 0;
      const name = isAny ? 'any' : `${side}${scale > 1 ? `@${scale}x` : ''}`;
      const [width, height] = [wide, tall].map((share) => Math.round(side * share * scale));
      const color = [0, 0, 0].map(() => 40 + random.below(216));
      art[`icon${icon}/${place}${name}.${format}`] =
        format === 'png'
          ? pngOf(width, (x, y) => [...color, (x + y) % 5 ? 255 : 90], height)
          : svgOf(
              `<rect width="${width}" height="${height}" fill="rgb(${color})"/>`,
              `width="${width}" height="${height}"`,
            );
    }
  }
  art['blurred/any.svg'] = svgOf(
    '<filter id="f"><feGaussianBlur stdDeviation="1"/></filter><rect x="3" y="3" width="10" height="10" fill="#c00" filter="url(#f)"/>',
  );
  art['master/300.png'] = pngOf(300, (x, y) => [x * 0.8, y * 0.8, 90, 255]);
  const layers = [
    { kind: 'folder', path: 'loose' },
    { kind: 'icon-theme', name: 'Tango' },
  ];
  const fitting = formatVersion > 1 ? { fit: false } : {};
  const theme = themeWith(art, {
    formatVersion,
    layers,
    sizeHints: { wxART_MENU_C: 18 },
    ...fitting,
  });
  writeFiles(theme, {
    'loose/pair.png': pngOf(16, (x) => [x * 16, 0, 200, 255]),
    'loose/pair@2x.png': pngOf(32, (_, y) => [0, y * 8, 50, 255]),
    'loose/raw.svg': svgOf(
      '<rect width="16" height="8" fill="currentColor"/>',
      'width="16" height="8"',
    ),
  });
  return theme;
}

function seededRequests(seed) {
  const random = seeded(seed);
  const ids = [
    ...Array.from({ length: ICONS }, (_, at) => `icon${at}`),
    'blurred',
    'master',
    ...BORROWED,
  ];
  return ids
    .flatMap((id) =>
      Array.from({ length: 12 }, (_, turn) => {
        const width = 12 + random.below(53);
        const height = turn % 6 === 1 && id.startsWith('icon') ? 12 + random.below(53) : width;
        return {
          id,
          client: random.pick(CLIENTS),
          appearance: turn < 8 ? 'light' : 'dark',
          size: turn % 6 === 0 ? undefined : { width, height },
          scale: random.pick([1, 2, 3, 4, 1.25, 1.5, 1 + random.below(301) / 100]),
        };
      }),
    )
    .sort((a, b) => a.appearance.localeCompare(b.appearance));
}

async function answerOf(resolver, request) {
  const bundle = (await resolver.bundle(request))?.bundle;
  const picture = await bundle?.getPicture(bundle.getPreferredBitmapSizeAtScale(request.scale));
  const bitmap = picture && (await bundle.getBitmap(picture));
  return bitmap && { ...bitmap, source: picture.origin.source };
}

const cases = new Map();

/** A pack, with what the studio and the model of the loader give for each request. Both languages share it. */
async function caseFor(formatVersion, embed) {
  const theme = seededTheme(formatVersion);
  const { bytes, problems } = await packOf(
    theme,
    { embed, ...TARGET },
    (id) => !isStandardId(id) || BORROWED.includes(id),
  );
  expect(problems).toEqual([]);
  const [studio, layer] = [
    await resolverFor(theme, TARGET),
    packLayer(await readPack(bytes, 'pack.zip')),
  ];
  const model = new Resolver(
    [{ index: 0, name: 'Pack', kind: 'theme', enabled: true, layer }],
    TARGET,
  );
  const requests = seededRequests(formatVersion + embed.length);
  const expected = await Promise.all(
    requests.map(async (request) => ({
      studio: await answerOf(studio, request),
      model: await answerOf(model, request),
    })),
  );
  return { path: packFile(bytes), requests, expected };
}

/** Each drawing has a colour of its own, which its most opaque pixel shows. */
function isSameDesign(real, studio) {
  const colorOf = ({ data }) => {
    let best = 0;
    for (let at = 0; at < data.length; at += 4) if (data[at + 3] > data[best + 3]) best = at;
    return data.subarray(best, best + 3);
  };
  const wanted = colorOf(studio);
  return colorOf(real).every((level, at) => Math.abs(level - wanted[at]) <= 2);
}

function faultOf(real, { studio, model }, { id }) {
  if (!real || !studio || !model) return real || studio || model ? 'only some have it' : undefined;
  if (real.width !== studio.width || real.height !== studio.height) return 'size';
  const isShrunkByWx = id === 'master' || id === 'blurred';
  const isModelled =
    model.source.format === 'svg' || isShrunkByWx
      ? pictureDistance(real, model) <= 3
      : worstDifference(real, model) <= 1;
  if (!isModelled) return `not as modelled: ${pictureDistance(real, model)}`;
  if (studio.source.format === 'raster' && !isShrunkByWx)
    return worstDifference(real, studio) > 1 ? 'pixels' : undefined;
  if (id.startsWith('icon') && !isSameDesign(real, studio))
    return `design: ${pictureDistance(real, studio)} ${studio.source.name}`;
  // A small picture is nearly all edge, where wx's anti-aliasing differs.
  const limit = SAME_PICTURE * (Math.min(real.width, real.height) < 32 ? 1.5 : 1);
  return pictureDistance(real, studio) > limit
    ? `picture: ${pictureDistance(real, studio)}`
    : undefined;
}

export function sizeTests(command) {
  test.each([
    [2, 'exact'],
    [2, 'lean'],
    [1, 'exact'],
    [1, 'lean'],
  ])(
    'a format %i theme’s %s pack gives the studio’s size, design and picture',
    async (version, embed) => {
      const key = `${version} ${embed}`;
      if (!cases.has(key)) cases.set(key, await caseFor(version, embed));
      const { path, requests, expected } = cases.get(key);
      // wx remembers a miss for good, and an icon may be for dark alone or in one pack alone.
      const app = await startApp(command());
      expect(await app.ask(['load', path])).toEqual(['']);
      const answers = await app.ask(
        ...requests.flatMap(({ id, client, appearance, size, scale }) => [
          ['shade', appearance],
          ['bundle', id, client, size?.width ?? -1, size?.height ?? -1, scale],
        ]),
      );
      expect(await app.close()).toEqual({ status: 0, stderr: '' });
      const faults = requests.flatMap((request, at) => {
        const real = answers[at * 2 + 1] && peerBitmap(answers[at * 2 + 1]);
        const fault = faultOf(real, expected[at], request);
        return fault ? `${fault} ${JSON.stringify(request)}` : [];
      });
      expect(faults).toEqual([]);
      expect(expected.filter(({ studio }) => studio).length).toBeGreaterThan(requests.length * 0.8);
    },
  );
}
