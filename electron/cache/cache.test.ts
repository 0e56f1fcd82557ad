import { execFile, execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { blockSvg, centre, pngOf, RED, readImage, svgOf, themeWith } from '../../e2e/support/art';
import { artstack, CLI } from '../../e2e/support/cli';
import { tempFolder, writeFiles } from '../../e2e/support/files';
import { inRasterProcess, rasterLog } from '../../e2e/support/raster-log';
import { snapshot } from '../../e2e/support/themes';

const ART = {
  'block/any.svg': blockSvg('currentColor'),
  'ring/any.svg': svgOf('<circle cx="8" cy="8" r="5.3" fill="none" stroke="hsl(0,80%,50%)"/>'),
  'old/16.png': pngOf(16, RED),
};
const newTheme = () => themeWith(ART, { formatVersion: 2, scales: [1, 1.5] });
const { env, take } = rasterLog();
const [theme, filled] = [newTheme(), tempFolder()];
let afresh: ReturnType<typeof exported>;

/** What an export holds, with what the command said of it besides its progress. */
function exported(cache, format = 'wx-cpp', flags = [], extra = env) {
  const out = join(tempFolder(), 'out');
  const { status, stderr } = artstack(
    ['export', theme, '--format', format, '--out', out, ...flags],
    {
      env: { ...extra, ARTSTACK_CACHE: cache },
    },
  );
  const said = stderr.replace(/^.*: \d+ of \d+\n/gm, '');
  return { status, said, files: status === 0 && snapshot(out) };
}

const checked = (cache, folder = theme, flags = []) =>
  artstack(['check', folder, '--json', ...flags], { env: { ...env, ARTSTACK_CACHE: cache } })
    .stdout;

function copyOfFilled() {
  const copy = tempFolder();
  cpSync(filled, copy, { recursive: true });
  return copy;
}

beforeAll(() => {
  afresh = exported(filled, 'wx-cpp', ['--no-cache']);
  expect(afresh.status).toBe(0);
  expect(readdirSync(filled)).toEqual([]);
  expect(exported(filled)).toEqual(afresh);
  expect(take().processes).toBeGreaterThanOrEqual(2);
});

test('with nothing to draw no raster process starts, and the bytes are those of --no-cache', () => {
  const cache = copyOfFilled();
  const [findings, pngs] = [
    checked(cache, theme, ['--no-cache']),
    exported(cache, 'png', ['--no-cache']),
  ];
  expect(JSON.parse(findings).findings).not.toEqual([]);
  expect([checked(cache), exported(cache, 'png')]).toEqual([findings, pngs]);
  take();
  expect([checked(cache), exported(cache, 'png'), exported(cache)]).toEqual([
    findings,
    pngs,
    afresh,
  ]);
  // It goes by content, so a copy of the theme has nothing to draw either.
  const copy = newTheme();
  expect(checked(cache, copy)).toBe(findings.replaceAll(theme, copy));
  expect(take().processes).toBe(0);
});

test('a new colour draws only the icons that have it, and gives the bytes of --no-cache', () => {
  const classed = '<rect class="ColorScheme-Accent" width="16" height="16" fill="currentColor"/>';
  const art = {
    'text/any.svg': blockSvg('currentColor'),
    'classed/any.svg': svgOf(classed),
    'red/any.svg': blockSvg('rgb(220, 30, 30)'),
    'unset/any.svg': svgOf('<rect width="9" height="9"/>'),
  };
  const cache = tempFolder();
  const drawnUnder = (accent, red, black) => {
    const colors = { '#dc1e1e': { light: red }, '#000000': { light: black } };
    const roles = { accent: { light: accent }, foreground: { light: '#333333', dark: '#eeeeee' } };
    const folder = themeWith(art, { scales: [1], palette: { roles, colors } });
    const [fresh, kept] = [tempFolder(), tempFolder()];
    const args = ['export', folder, '--format', 'png', '--out'];
    artstack([...args, fresh, '--no-cache']);
    take();
    artstack([...args, kept], { env: { ...env, ARTSTACK_CACHE: cache } });
    expect(snapshot(kept)).toEqual(snapshot(fresh));
    const shown = ['classed', 'red', 'unset'].map((id) => readImage(join(kept, `16x16/${id}.png`)));
    expect(shown.map((picture) => formatHex(centre(picture)))).toEqual([accent, red, black]);
    return take().jobs.filter(({ sizes }) => sizes).length;
  };
  const formatHex = (rgba) => `#${Buffer.from(rgba.slice(0, 3)).toString('hex')}`;
  // The two that follow the foreground are drawn on light and on dark.
  expect(drawnUnder('#000011', '#110000', '#111111')).toBe(6);
  expect(drawnUnder('#000022', '#110000', '#111111')).toBe(2);
  expect(drawnUnder('#000022', '#220000', '#111111')).toBe(1);
});

test('only a size that has not been drawn is drawn', () => {
  const render = ['render', theme, 'ring', '--out', join(tempFolder(), 'ring.png'), '--size'];
  const options = { env: { ...env, ARTSTACK_CACHE: copyOfFilled() } };
  take();
  expect([16, 19].map((side) => artstack([...render, `${side}`], options).status)).toEqual([0, 0]);
  expect(take().jobs.flatMap(({ sizes = [] }) => sizes)).toEqual([{ width: 19, height: 19 }]);
});

test('an app’s layout is inferred again when its names change, or the pictures that decided it', () => {
  const [ink, pale] = ['#222', '#eee'].map((fill) => blockSvg(fill));
  const [app, cache] = [tempFolder({ 'a.svg': ink }), tempFolder()];
  const scanAfter = (files) => {
    writeFiles(app, files);
    const { icons } = artstack(['scan', app, '--json'], { env: { ARTSTACK_CACHE: cache } }).json();
    return icons.map(({ id, dark }) => [id, ...dark].join(' '));
  };
  expect([scanAfter({}), scanAfter({})]).toEqual([['a'], ['a']]);
  expect(scanAfter({ 'b_dark.svg': ink, 'b_light.svg': pale })).toEqual(['a', 'b b_light.svg']);
  expect(scanAfter({ 'b_dark.svg': pale, 'b_light.svg': ink })).toEqual(['a', 'b b_dark.svg']);
});

test('two processes fill one cache at once', async () => {
  const cache = tempFolder();
  const outs = [tempFolder(), tempFolder()].map((folder) => join(folder, 'out'));
  await Promise.all(
    outs.map((out) =>
      promisify(execFile)(
        process.execPath,
        [CLI, 'export', theme, '--format', 'wx-cpp', '--out', out],
        {
          env: { ...process.env, ARTSTACK_CACHE: cache },
        },
      ),
    ),
  );
  expect(outs.map((out) => snapshot(out))).toEqual([afresh.files, afresh.files]);
  take();
  expect(exported(cache)).toEqual(afresh);
  expect(take().processes).toBe(0);
});

test('a damaged cache costs one run’s time', () => {
  const cache = copyOfFilled();
  for (const path of readdirSync(cache).map((name) => join(cache, name)))
    writeFileSync(
      path,
      readFileSync(path).map((byte, at) => (at % 97 === 0 ? ~byte : byte)),
    );
  take();
  expect(exported(cache)).toEqual(afresh);
  expect(take().processes).toBeGreaterThan(0);
  expect(exported(cache)).toEqual(afresh);
  expect(take().processes).toBe(0);
});

test('a cache that cannot be made, or has no room, costs only time', () => {
  expect(exported(join(tempFolder({ file: '' }), 'file', 'cache'))).toEqual(afresh);
  const [cache, out] = [tempFolder(), join(tempFolder(), 'ring.png')];
  // No file may grow past 4 KB: enough for the PNG, and not for its pixels.
  const render = [process.execPath, CLI, 'render', theme, 'ring', '--size', '48', '--out', out];
  execFileSync('bash', ['-c', 'ulimit -f 4; exec "$@"', 'bash', ...render], {
    env: { ...process.env, ARTSTACK_CACHE: cache },
  });
  expect(readFileSync(out).readUInt32BE(16)).toBe(48);
  expect(
    readdirSync(cache).map((name) => readFileSync(join(cache, name)).length < 4096),
  ).not.toContain(false);
});

test('a failure is not kept, even one that was put down to the file', () => {
  const cache = tempFolder();
  const starved = inRasterProcess(`
    const { emit } = process;
    process.emit = (event, job, ...rest) => {
      if (event === 'message') job.input = new Proxy(job.input, { get() { throw new RangeError('out of memory'); } });
      return emit.call(process, event, job, ...rest);
    };`);
  const rulesUnder = (extra) =>
    artstack(['check', theme, '--json'], { env: { ...extra, ARTSTACK_CACHE: cache } })
      .json()
      .findings.map(({ rule }) => rule);
  expect(rulesUnder(starved)).toContain('broken-file');
  expect(rulesUnder({})).not.toContain('broken-file');
});
