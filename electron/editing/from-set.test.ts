import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { blockSvg, pngOf, RED } from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { exportTheme, fresh } from '../../e2e/support/exports';
import { tempFolder } from '../../e2e/support/files';
import { drawn, perform, snapshot } from '../../e2e/support/themes';
import { EXPORT_FORMATS } from '../../shared/export/options';
import { BUNDLED_NAMES } from '../../shared/sets/bundled';
import { SET_ROLES } from '../../shared/sets/mapping';
import { ART_IDS } from '../../shared/wx/ids';
import { createTheme } from '../storage/theme';
import { newTheme } from './new-theme';

const LICENSE_WORDS = {
  lucide: /ISC License[\s\S]*Lucide[\s\S]*Cole Bemis/,
  tabler: /MIT License[\s\S]*Paweł Kuna/,
  'material-symbols': /Google[\s\S]*Apache License[\s\S]*END OF TERMS AND CONDITIONS/,
  fluent: /MIT License[\s\S]*Microsoft/,
};

/** The colour of the most opaque pixel. */
async function inkOf(theme, id, appearance) {
  const { data } = (await drawn(theme, id, { appearance, size: 48 })).bitmap;
  let at = 0;
  for (let next = 0; next < data.length; next += 4) if (data[next + 3] > data[at + 3]) at = next;
  return `#${Buffer.from(data.subarray(at, at + 3)).toString('hex')}`;
}

const take = (theme, set, name, id) =>
  perform(theme, { type: 'take-from-library', theme: `set:${set}`, name, id });

describe.each(BUNDLED_NAMES)('a theme from %s', (set) => {
  test('has every standard ID, for light and dark, its licence, and no error or warning', async () => {
    const theme = fresh();
    const made = artstack(['new', theme, '--from', set, '--json']).json();
    expect([made.ids.toSorted(), made.problems]).toEqual([ART_IDS.toSorted(), []]);
    expect(readFileSync(join(theme, made.sources[0].license), 'utf8')).toMatch(LICENSE_WORDS[set]);
    const { findings } = artstack(['check', theme, '--json']).json();
    expect(findings.filter(({ severity }) => severity !== 'info')).toEqual([]);

    for (const appearance of ['light', 'dark'])
      expect([
        await inkOf(theme, 'wxART_COPY', appearance),
        await inkOf(theme, 'wxART_FOLDER_OPEN', appearance),
      ]).toEqual([SET_ROLES.foreground[appearance], SET_ROLES.accent[appearance]]);
    await perform(theme, { type: 'set-role', role: 'accent', shades: { light: '#aa00aa' } });
    expect(await inkOf(theme, 'wxART_FOLDER', 'light')).toBe('#aa00aa');
  });
});

test('an installed icon theme keeps a name that a set has too, and set: names the set', () => {
  const data = tempFolder({
    'icons/tabler/index.theme': '[Icon Theme]\nName=Mine\nDirectories=16\n[16]\nSize=16\n',
    'icons/tabler/16/edit-copy.png': pngOf(16, RED),
  });
  const idsFrom = (from) =>
    artstack(['new', fresh(), '--from', from, '--json'], { env: { XDG_DATA_DIRS: data } }).json()
      .ids;
  expect([idsFrom('tabler').length, idsFrom('set:tabler').length]).toEqual([1, 58]);
});

test('an icon that is added keeps its strokes, and takes the colour of the role that its ID has', async () => {
  const { folder } = (await newTheme(fresh(), { from: 'lucide' })).theme;
  await take(folder, 'tabler', 'anchor', 'mooring');
  await take(folder, 'fluent', 'error-circle', 'wxART_ERROR');
  const files = snapshot(folder);
  expect(files['art/mooring/any.svg']).toMatch(/stroke="#30343a".*stroke-width="2"/);
  expect(Object.keys(files).filter((path) => /ERROR|licenses/.test(path))).toEqual([
    'art/wxART_ERROR/16.svg',
    'art/wxART_ERROR/20.svg',
    'art/wxART_ERROR/24.svg',
    'licenses/Fluent%20UI%20System%20Icons.txt',
    'licenses/Lucide.txt',
    'licenses/Tabler%20Icons.txt',
  ]);
  expect(await inkOf(folder, 'wxART_ERROR', 'dark')).toBe(SET_ROLES.error.dark);
  for (const name of ['no-such-icon', 'constructor', '../index'])
    await expect(take(folder, 'lucide', name, 'x')).rejects.toThrow(`no icon named ${name}`);
  expect(snapshot(folder)).toEqual(files);
});

test('the licences of a set and of an imported file go into every export format, and into a zip', async () => {
  const theme = fresh();
  await createTheme(theme);
  await take(theme, 'material-symbols', 'anchor', 'anchor');
  const boats = {
    info: { name: 'Boats', license: { title: 'CC0' } },
    icons: { sail: { body: '<path d="M2 2v9h9z"/>' } },
  };
  expect(
    artstack(['import', theme, join(tempFolder({ 'b.json': JSON.stringify(boats) }), 'b.json')])
      .status,
  ).toBe(0);
  for (const format of EXPORT_FORMATS) {
    const out = fresh();
    const { borrowed } = await exportTheme(theme, out, {
      format,
      pattern: '{id}.png',
      scales: [1],
    });
    const texts = Object.values(snapshot(out)).join();
    expect([format, borrowed]).toEqual([format, ['Material Symbols', 'Boats']]);
    expect(texts, format).toMatch(LICENSE_WORDS['material-symbols']);
    expect(texts, format).toContain('Licence: CC0');
  }
  const zip = `${fresh()}.zip`;
  await exportTheme(theme, zip, { zip: true });
  expect(
    Object.keys(unzipSync(readFileSync(zip))).filter((path) => /licenses\//.test(path)),
  ).toHaveLength(2);
});

test('an app with no theme.json gets an icon that wx can draw, and exports the licence with it', async () => {
  const app = tempFolder({
    'res/pin.svg': blockSvg(),
    'res/tag.svg': blockSvg(),
    'main.py': 'wx.BitmapBundle.FromSVGFile("res/pin.svg", size)',
  });
  await take(app, 'lucide', 'anchor', 'anchor');
  const files = snapshot(app);
  expect(Object.keys(files)).toEqual([
    'licenses/Lucide.txt',
    'main.py',
    'res/anchor.svg',
    'res/pin.svg',
    'res/tag.svg',
  ]);
  expect(files['res/anchor.svg']).not.toContain('currentColor');
  expect((await exportTheme(app, fresh())).borrowed).toEqual(['Lucide']);
});
