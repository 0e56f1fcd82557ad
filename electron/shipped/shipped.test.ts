import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import {
  BLUE,
  blockSvg,
  centre,
  GREEN,
  pngOf,
  RED,
  readImage,
  svgOf,
  themeWith,
} from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { tempFolder, writeFiles } from '../../e2e/support/files';
import { drawn, requestFor, resolverFor, snapshot } from '../../e2e/support/themes';
import { isSamePicture } from '../../shared/pixels/compare';
import { DEFAULT_TARGET } from '../../shared/wx/target';
import { newTheme } from '../editing/new-theme';
import { editableFolder } from './editable-copy';
import { leanResolver } from './lean-preview';
import { openPack } from './open-pack';
import { sendPack } from './send';

const MASKED = svgOf(
  '<radialGradient id="g"><stop stop-color="#fff"/><stop offset="1"/></radialGradient><mask id="m"><circle cx="8" cy="8" r="6" fill="url(#g)"/></mask><rect width="16" height="16" fill="#c00" mask="url(#m)"/>',
);
const folder = tempFolder();
const [theme, exact, lean] = ['theme', 'exact.zip', 'lean.zip'].map((name) => join(folder, name));
const IDS = ['wxART_COPY', 'wxART_FOLDER', 'wxART_FLOPPY', 'rocket', 'Rocket', 'banner', 'masked'];
const REQUESTS = IDS.flatMap((id) =>
  ['wxART_MENU_C', 'wxART_TOOLBAR_C', 'wxART_OTHER_C'].flatMap((client) =>
    [1, 1.5, 2].flatMap((scale) =>
      ['light', 'dark'].map((appearance) => ({ id, client, scale, appearance })),
    ),
  ),
);

async function send(from, file, options = {}) {
  const resolver = await resolverFor(from);
  return sendPack(resolver.theme, resolver, file, options);
}

/** The requests for which two resolvers draw pictures that are not alike. */
async function differing(a, b, areAlike) {
  const found = [];
  for (const request of REQUESTS) {
    const [one, other] = [(await a.draw(request)).bitmap, (await b.draw(request)).bitmap];
    if (!areAlike(one, other)) found.push(Object.values(request).join(' '));
  }
  return found;
}

const areEqual = (a, b) => a.width === b.width && Buffer.from(a.data).equals(b.data);

beforeAll(async () => {
  await newTheme(theme, { from: 'lucide' });
  writeFiles(theme, {
    'art/rocket/16.png': pngOf(16, RED),
    'art/rocket/16@2x.png': pngOf(32, BLUE),
    'art/rocket/dark/16.png': pngOf(16, GREEN),
    'art/%52ocket/any.svg': blockSvg(),
    'art/wxART_COPY/toolbar/any.svg': blockSvg('#285ae6'),
    'art/masked/any.svg': MASKED,
    'art/banner/any.svg': svgOf('<rect width="100" height="20"/>', 'width="100" height="20"'),
  });
  const document = JSON.parse(readFileSync(join(theme, 'theme.json'), 'utf8'));
  const changes = { scales: [1, 1.5, 2], sizeHints: { wxART_MENU_C: 18 } };
  writeFileSync(join(theme, 'theme.json'), JSON.stringify({ ...document, ...changes }));
  await send(theme, exact);
  await send(theme, lean, { embed: 'lean' });
});

test('an exact pack opens, and draws the previewed pixels', async () => {
  const { resolver } = await openPack(exact, DEFAULT_TARGET);
  expect(await differing(resolver, await resolverFor(theme), areEqual)).toEqual([]);
});

test('the lean preview draws what a whole lean pack does, which is not the exact pixels', async () => {
  const preview = await resolverFor(theme);
  const { resolver } = await openPack(lean, DEFAULT_TARGET);
  expect(await differing(leanResolver(preview), resolver, areEqual)).toEqual([]);
  expect(await differing(leanResolver(preview), preview, areEqual)).toContain(
    'wxART_FOLDER wxART_MENU_C 1 light',
  );
});

test('in the lean preview a broken icon says so, and a missing one is missing', async () => {
  const broken = themeWith({ 'bad/16.png': 'not a picture' }, { formatVersion: 2 });
  const preview = leanResolver(await resolverFor(broken));
  expect((await preview.draw(requestFor('bad'))).recipe).toMatchObject({
    status: 'broken',
    error: expect.stringContaining('16.png'),
  });
  expect((await preview.draw(requestFor('absent'))).recipe.status).toBe('missing');
});

test('a theme made of a pack draws the same pictures, and has its licence', async () => {
  const copy = await editableFolder(exact, {});
  expect(copy).toBe(join(folder, 'exact'));
  expect(await differing(await resolverFor(copy), await resolverFor(theme), isSamePicture)).toEqual(
    [],
  );
  const files = snapshot(copy);
  expect(files['licenses/Lucide.txt']).toContain('ISC');
  const paths = Object.keys(files).map(decodeURIComponent).sort();
  expect(paths.filter((path) => /wxART_COPY|\/rocket/.test(path))).toEqual([
    'art/rocket/16.png',
    'art/rocket/16@2x.png',
    'art/rocket/dark/16.png',
    'art/wxART_COPY/any.svg',
    'art/wxART_COPY/dark/any.svg',
    'art/wxART_COPY/dark/toolbar/any.svg',
    'art/wxART_COPY/toolbar/any.svg',
  ]);
  expect(await editableFolder(exact, {})).toBe(join(folder, 'exact 2'));
});

test('the command line draws, compares and unpacks a pack, and will not edit one', async () => {
  const [png, copy] = [join(tempFolder(), 'rocket.png'), join(tempFolder(), 'copy')];
  expect(artstack(['render', lean, 'rocket', '--dark', '--out', png]).status).toBe(0);
  expect(centre(readImage(png))).toEqual(GREEN);
  const diff = (pack) => artstack(['diff', theme, pack, '--id', 'wxART_FOLDER']).status;
  expect([diff(exact), diff(lean)]).toEqual([0, 1]);
  expect(artstack(['new', copy, '--from', lean]).status).toBe(0);
  expect(centre((await drawn(copy, 'rocket')).bitmap)).toEqual(RED);
  expect(artstack(['fix', lean])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('artstack new FOLDER --from lean.zip'),
  });
});

test('a damaged pack is refused by name, and leaves no folder', async () => {
  const place = tempFolder({ 'cut.zip': readFileSync(lean).subarray(0, 2000) });
  await expect(editableFolder(join(place, 'cut.zip'), {})).rejects.toThrow(/cut\.zip: /);
  expect(readdirSync(place)).toEqual(['cut.zip']);
});

test('sending replaces only a pack, only when it has changed, and goes on past a broken icon', async () => {
  const small = themeWith({ 'a/16.png': pngOf(16, RED), 'b/16.png': pngOf(16, RED) });
  const place = tempFolder({ 'notes.zip': 'mine' });
  const file = join(place, 'live/pack.zip');
  await expect(send(small, join(place, 'notes.zip'))).rejects.toThrow(/is not an Artstack pack/);
  await expect(send(small, join(small, 'art/a/pack.zip'))).rejects.toThrow(/its own files/);
  expect([snapshot(place), existsSync(file)]).toEqual([{ 'notes.zip': 'mine' }, false]);

  await send(small, file);
  const { ino } = statSync(file);
  await send(small, file);
  expect(statSync(file).ino).toBe(ino);

  writeFiles(small, { 'art/a/16.png': pngOf(16, GREEN), 'art/b/16.png': 'not a picture' });
  expect(await send(small, file, { idPrefix: 'my:' })).toMatchObject({
    icons: 1,
    problems: [{ file: 'b' }],
  });
  const { resolver } = await openPack(file, DEFAULT_TARGET);
  expect(centre((await resolver.draw(requestFor('my:a'))).bitmap)).toEqual(GREEN);
});
