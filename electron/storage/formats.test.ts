import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { centre } from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { tempFolder } from '../../e2e/support/files';
import { drawn, snapshot } from '../../e2e/support/themes';
import { toHex } from '../../shared/color/parse';
import { themeJsonSchema } from '../../shared/theme/json-schema';
import { SettingsStore } from '../studio/settings-store';
import { openTheme } from './theme';

const fixture = (name) => join(import.meta.dirname, 'fixtures', name);
const jsonAt = (path) => JSON.parse(readFileSync(path, 'utf8'));

test('a version 1 theme opens whole, draws as it did, and matches its baseline', async () => {
  const theme = fixture('theme-v1');
  expect(await openTheme(theme)).toMatchObject({
    document: jsonAt(join(theme, 'theme.json')),
    problems: [],
  });
  const [toolbar, dark] = [{ client: 'wxART_TOOLBAR_C' }, { appearance: 'dark' }];
  const expected = [
    ['wxART_COPY', {}, '#445566'],
    ['wxART_COPY', { scale: 1.5 }, '#cc2200'],
    ['wxART_PASTE', { scale: 1.5, ...dark }, '#ff9977'],
    ['wxART_COPY', toolbar, '#00aa00'],
    ['wxART_COPY', { ...toolbar, ...dark }, '#0000aa'],
    ['CON/x', dark, '#99ccff'],
    ['glyph', {}, '#202020'],
    ['wxART_CUT', {}, '#ff8800'],
  ];
  for (const [id, request, color] of expected)
    expect(toHex(centre((await drawn(theme, id, request)).bitmap).slice(0, 3)), id).toBe(color);
  expect(artstack(['diff', theme, '--id', 'wxART_COPY'])).toMatchObject({ status: 0, stdout: '' });
});

test.each([
  [
    'theme-v2',
    ['banner', 'sharp', 'wxART_COPY'],
    [
      ['wxART_PASTE', { scale: 2 }, '32x32 #445566'],
      ['wxART_COPY', { size: 32 }, '32x32 #778899'],
      ['sharp', { scale: 2, appearance: 'dark' }, '32x32 #ff9999'],
      ['sharp', { client: 'wxART_TOOLBAR_C' }, '24x24 #00aa00'],
      ['banner', { client: 'wxART_OTHER_C', scale: 1.5 }, '90x30 #0000aa'],
    ],
  ],
  [
    'app-v2',
    ['logo', 'packed', 'png/pin', 'route_66', 'sun/pin'],
    [
      ['png/pin', { scale: 2 }, '32x32 #445566'],
      ['png/pin', { appearance: 'dark' }, '16x16 #ddeeff'],
      ['sun/pin', {}, '16x16 #ffaa00'],
      ['route_66', {}, '16x16 #778899'],
      ['logo', { scale: 1.5 }, '24x24 #aa0000'],
      ['packed', { client: 'wxART_TOOLBAR_C' }, '24x24 #00aa00'],
    ],
  ],
])('%s opens whole, and draws as it did', async (name, ids, expected) => {
  const theme = await openTheme(fixture(name));
  expect(theme).toMatchObject({ document: jsonAt(join(theme.folder, 'theme.json')), problems: [] });
  expect([...theme.drawings.keys()].sort()).toEqual(ids);
  for (const [id, request, look] of expected) {
    const { bitmap } = await drawn(theme.folder, id, request);
    expect(`${bitmap.width}x${bitmap.height} ${toHex(centre(bitmap).slice(0, 3))}`, id).toBe(look);
  }
});

test('a version 2 theme matches its baseline', () => {
  expect(artstack(['diff', fixture('theme-v2'), '--id', 'wxART_COPY'])).toMatchObject({
    status: 0,
    stdout: '',
  });
});

test('the published JSON Schema is the one in force (scripts/theme-schema.mjs rewrites it)', () => {
  expect(jsonAt('docs/theme.schema.json')).toEqual(themeJsonSchema());
});

test('version 1 settings open whole', async () => {
  expect((await SettingsStore.open(fixture('settings-v1.json'))).value).toMatchObject(
    jsonAt(fixture('settings-v1.json')),
  );
});

test.each([
  [
    'a spoilt value falls back alone',
    '{"view": {"wx": 9, "zoom": 2}, "other": 1}',
    undefined,
    (files) =>
      expect(JSON.parse(files['settings.json'])).toMatchObject({
        view: { wx: '3.2', zoom: 2 },
        other: 1,
        editor: 'x',
      }),
  ],
  [
    'a broken file is set aside',
    '{"view"',
    /line 1.*kept as/,
    (files) => expect(files['settings.json.broken']).toBe('{"view"'),
  ],
  [
    'a newer file is left alone',
    '{"formatVersion": 2}',
    /newer/,
    (files) => expect(files).toEqual({ 'settings.json': '{"formatVersion": 2}' }),
  ],
])('settings: %s', async (_, text, notice, check) => {
  const folder = tempFolder({ 'settings.json': text });
  const store = await SettingsStore.open(join(folder, 'settings.json'));
  store.update({ editor: 'x' });
  await store.flush();
  expect(store.notice).toEqual(notice && expect.stringMatching(notice));
  check(snapshot(folder));
});
