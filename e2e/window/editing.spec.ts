import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import {
  BLUE,
  blockSvg,
  centre,
  GREEN,
  pixel,
  pngOf,
  RED,
  readImage,
  themeWith,
  worstDifference,
} from '../support/art';
import { artstack } from '../support/cli';
import { tempFolder, writeFiles } from '../support/files';
import { drive, expect, test } from '../support/studio';
import { snapshot } from '../support/themes';

const colorIn = (studio, element) => expect.poll(async () => centre(await studio.pixels(element)));

/** Folders come and go while an edit is saved; a poll that meets one tries again. */
function drawingsOnDisk(theme) {
  try {
    return Object.keys(snapshot(join(theme, 'art')));
  } catch (error) {
    if (error.code === 'ENOENT') return [];
    throw error;
  }
}

test('from breeze: drop an SVG, recolour, paint, undo, redo, restart, and find the pixels that render gives', async ({
  launch,
}) => {
  const studio = await launch();
  const { page, app, home, button, choose, search, cell, drop, tab, type, dialog, pixels } = studio;
  await button('Start from an installed theme').click();
  await choose('Start from', 'breeze');
  await dialog.getByRole('textbox', { name: 'Save in' }).fill(home);
  await type('Name', 'Sea');
  await expect(page).toHaveTitle('Sea – Artstack');
  await choose('Client', 'Menu');
  await search('copy');
  const copy = cell('COPY', 'Menu', '100%');
  await expect(copy).toHaveAccessibleName(/from Sea/);

  await drop(copy, [join(tempFolder({ 'Artboard 1.svg': blockSvg() }), 'Artboard 1.svg')]);
  await expect(dialog.getByRole('combobox', { name: 'ID of Artboard 1.svg' })).toHaveValue(
    'wxART_COPY',
  );
  await dialog.getByRole('checkbox', { name: /Delete the other drawings/ }).check();
  await button('Import 1 drawing').click();
  await colorIn(studio, copy).toEqual(RED);

  await tab('Palette');
  await page.getByRole('searchbox', { name: 'Find a colour' }).fill('dc1e1e');
  await type('#dc1e1e on light', '#285ae6');
  await tab('Preview');
  await colorIn(studio, copy).toEqual(BLUE);

  await copy.dblclick();
  await type('Colour', '#148c3c');
  const canvas = page.getByRole('application', { name: 'Canvas' });
  const { width } = await canvas.boundingBox();
  await canvas.click({ position: { x: (width * 8.5) / 16, y: (width * 8.5) / 16 } });
  const live = dialog.getByRole('img', { name: '100% on light' }).locator('..');
  await colorIn(studio, live).toEqual(GREEN);
  await page.keyboard.press('Control+z');
  await colorIn(studio, live).toEqual(BLUE);
  await colorIn(studio, canvas).toEqual(RED);
  await page.keyboard.press('Control+Shift+z');
  await colorIn(studio, canvas).toEqual(GREEN);
  await button('Done').click();
  await colorIn(studio, copy).toEqual(GREEN);
  const painted = await pixels(copy);
  expect(pixel(painted, 7, 8)).toEqual(BLUE);
  await app.close();

  const again = await launch({ home });
  await again.search('copy');
  expect(await again.pixels(again.cell('COPY', 'Menu', '100%'))).toEqual(painted);
  const out = join(home, 'copy.png');
  expect(
    artstack(['render', join(home, 'Sea'), 'wxART_COPY', '--client', 'menu', '--out', out]).status,
  ).toBe(0);
  expect(worstDifference(readImage(out), painted)).toBe(0);
});

test('a folder of exports becomes a theme, after its mapping is corrected', async ({ launch }) => {
  const { page, home, button, dialog, type, answerDialogs, menu } = await launch();
  await answerDialogs(
    tempFolder({
      'copy.png': pngOf(16, RED),
      'scissors_24.png': pngOf(24, GREEN),
      'unwanted.svg': blockSvg(),
      'bad.png': 'x',
    }),
  );
  await button('Import a folder').click();
  await dialog.getByRole('textbox', { name: 'Save in' }).fill(home);
  await type('Name', 'Mine');
  await expect(dialog).toContainText('bad.png: it is not an SVG');
  await dialog.getByRole('combobox', { name: 'ID of scissors_24.png' }).fill('wxART_CUT');
  await dialog
    .getByRole('combobox', { name: 'Appearance of copy.png' })
    .selectOption({ label: 'Dark' });
  await dialog.getByRole('checkbox', { name: 'Import unwanted.svg' }).uncheck();
  expect(Object.keys(snapshot(join(home, 'Mine')))).toEqual(['theme.json']);
  await button('Import 2 drawings').click();
  await expect(dialog).toBeHidden();
  expect(Object.keys(snapshot(join(home, 'Mine')))).toEqual([
    'art/wxART_COPY/dark/16.png',
    'art/wxART_CUT/24.png',
    'theme.json',
  ]);

  await menu('Mine', 'Close theme');
  await page
    .getByRole('region', { name: 'Recent themes' })
    .getByRole('button', { name: 'Mine' })
    .click();
  await expect(page).toHaveTitle('Mine – Artstack');
});

test('paste, rename, alias, multi-select, delete, bring back, the library and the command palette', async ({
  launch,
}) => {
  const theme = themeWith({ 'icon-a/any.svg': blockSvg(), 'icon-b/16.png': pngOf(16, GREEN) });
  const studio = await launch({ theme });
  const { page, app, cell, search, button, dialog, menu, tab, choose, matrix } = studio;
  const files = () => expect.poll(() => drawingsOnDisk(theme));
  const at = (id) => cell(id, 'Toolbar', '100%');
  const enterId = async (name, id) => {
    await dialog.getByRole('combobox', { name }).fill(id);
    await page.keyboard.press('Enter');
    await expect(dialog).toBeHidden();
  };
  await search('icon-');
  await at('icon-a').click();
  await app.evaluate(({ clipboard }, text) => clipboard.writeText(text), blockSvg('#285ae6'));
  await page.keyboard.press('Control+v');
  await button('Import 1 drawing, replacing 1').click();
  await colorIn(studio, at('icon-a')).toEqual(BLUE);

  await menu('Icon actions', 'Rename…');
  await enterId('New ID', 'icon-c');
  await files().toEqual(['icon-b/16.png', 'icon-c/any.svg']);
  await search('icon-');
  await at('icon-b').click();
  await at('icon-b').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Make an alias of…' }).click();
  await enterId('Alias of', 'icon-c');
  await expect(matrix).toContainText('Alias of icon-c');
  await page.keyboard.press('Control+z');
  await files().toEqual(['icon-b/16.png', 'icon-c/any.svg']);

  await at('icon-b').click();
  await at('icon-c').click({ modifiers: ['Shift'] });
  await button('Generate missing sizes…').click();
  await button('Generate').click();
  await files().toHaveLength(9);
  await button(/^Undo: Generate sizes/).click();
  await files().toHaveLength(2);
  await matrix.press('Delete');
  await expect.poll(() => existsSync(join(theme, 'art/icon-b'))).toBe(false);
  await page.keyboard.press('Control+k');
  await dialog.getByRole('combobox').fill('bring back');
  await page.keyboard.press('Enter');
  await dialog
    .getByRole('option', { name: /icon-b 16 px PNG/ })
    .first()
    .click();
  await button('Bring back').click();
  await files().toEqual(['icon-b/16.png']);

  await tab('Library');
  await choose('Source', 'Papirus');
  await expect(page.getByText('17,666 icons')).toBeVisible();
  await search('bookmark new');
  const tile = page.getByRole('option', { name: 'bookmark-new', exact: true });
  await tile.click();
  await expect(
    page.getByRole('region', { name: 'Across themes' }).getByRole('listitem', { name: 'Tango' }),
  ).toBeVisible();
  await page.getByRole('listbox', { name: 'IDs' }).press('Home');
  await tile.dragTo(page.getByRole('option', { name: /^DEL_BOOKMARK/ }));
  await files().toContain('wxART_DEL_BOOKMARK/16.svg');
});

test('the pixel editor works by keyboard, and a cancelled stroke leaves no trace', async ({
  launch,
}) => {
  const theme = themeWith();
  const { page, cell, choose, button } = await launch({ theme });
  await choose('Client', 'Menu');
  await cell('ADD_BOOKMARK', 'Menu', '125%').click();
  await page.keyboard.press('Enter');
  await page.getByRole('application', { name: 'Canvas' }).focus();
  const stroke = async (tool, ...keys) => {
    await page.keyboard.press(tool);
    await page.keyboard.down('Space');
    for (const key of keys) await page.keyboard.press(key);
    await page.keyboard.up('Space');
  };
  await stroke('l', 'ArrowRight', 'ArrowRight', 'Escape');
  await stroke('r', 'ArrowRight', 'ArrowDown');
  await stroke('b', 'ArrowDown', 'ArrowDown');
  await button('Flip left to right').click();
  const inked = () => {
    const file = join(theme, 'art/wxART_ADD_BOOKMARK/20.png');
    const data = existsSync(file) ? readImage(file).data : [];
    return [...data.keys()]
      .filter((at) => at % 4 === 3 && data[at])
      .map((at) => `${(at >> 2) % 20},${Math.floor(at / 80)}`);
  };
  await expect.poll(inked).toEqual(['16,0', '17,0', '16,1', '17,1', '16,2', '16,3']);
  for (const _ of [1, 2]) await page.keyboard.press('Control+z');
  await expect.poll(inked).toEqual(['2,0', '3,0', '2,1', '3,1']);
});

test('outside changes show, a broken theme.json is left alone, and an unsaved edit is kept', async ({
  launch,
}) => {
  const theme = themeWith({ 'wxART_ADD_BOOKMARK/any.svg': blockSvg() });
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.org', ...args], {
      cwd: theme,
      stdio: 'ignore',
    });
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'red']]) git(...args);
  const editor = join(
    tempFolder({ editor: `#!/bin/sh\nsed -i s/dc1e1e/148c3c/ "$1"\n` }),
    'editor',
  );
  chmodSync(editor, 0o755);
  const studio = await launch({
    theme,
    home: tempFolder({ 'settings.json': JSON.stringify({ editor }) }),
  });
  const { page, cell, menu, button } = studio;
  const first = cell('ADD_BOOKMARK', 'Toolbar', '100%');

  await first.click();
  await menu('Actions for Any-size SVG', 'Open in external editor');
  await colorIn(studio, first).toEqual(GREEN);
  rmSync(join(theme, 'art'), { recursive: true });
  await expect(first).toHaveAccessibleName(/missing/);
  git('checkout', '.');
  await colorIn(studio, first).toEqual(RED);
  renameSync(theme, `${theme}-away`);
  await expect(page.getByRole('alert')).toContainText('no such folder');
  renameSync(`${theme}-away`, theme);
  await expect(page.getByRole('alert')).toBeHidden();
  writeFiles(theme, { 'art/wxART_ADD_BOOKMARK/any.svg': '<svg' });
  await expect(first).toHaveAccessibleName(/broken/);
  writeFiles(theme, {
    'art/wxART_ADD_BOOKMARK/any.svg': blockSvg('#285ae6'),
    'theme.json': '{\n,',
  });
  await expect(page.getByRole('alert')).toContainText('theme.json: line 2');
  await menu('Add layer', 'Built-in');
  await expect(page.getByRole('status')).toContainText('theme.json: line 2');
  expect(readFileSync(join(theme, 'theme.json'), 'utf8')).toBe('{\n,');
  git('checkout', 'theme.json');
  await colorIn(studio, first).toEqual(BLUE);

  rmSync(join(theme, '.artstack'), { recursive: true });
  writeFiles(theme, { '.artstack': 'in the way' });
  await button('Nudge left').click();
  await expect(page.getByRole('alert')).toContainText(/Could not save to .* 1 edit is kept here/);
  rmSync(join(theme, '.artstack'));
  await button('Try again').click();
  await expect(page.getByRole('alert')).toBeHidden();
  expect(snapshot(theme)['art/wxART_ADD_BOOKMARK/any.svg']).toContain('viewBox="1 0 16 16"');
});

test('two windows and the command line edit one theme without losing each other’s work', async ({
  launch,
}) => {
  const theme = themeWith(
    {},
    {
      layers: [
        { kind: 'icon-theme', name: 'Nonesuch' },
        { kind: 'folder', path: '../team art' },
      ],
    },
  );
  writeFiles(join(theme, '..'), {
    'team art/add_bookmark.png': pngOf(24, GREEN),
    'rocket.svg': blockSvg(),
  });
  const first = await launch({ theme });
  await expect(first.page.getByRole('listitem', { name: 'Nonesuch' })).toContainText(
    'Missing on this machine',
  );
  await expect(first.cell('ADD_BOOKMARK', 'Toolbar', '100%')).toHaveAccessibleName(/missing/);
  await first.button('Allow this folder').click();
  await expect(first.cell('ADD_BOOKMARK', 'Toolbar', '100%')).toHaveAccessibleName(/from team art/);

  const opening = first.app.waitForEvent('window');
  await first.page.keyboard.press('Control+Shift+n');
  const second = drive(await opening);
  await second.page.getByRole('region', { name: 'Recent themes' }).getByRole('button').click();
  for (const { button } of [first, second]) await button('Sizes and scales').click();
  await Promise.all([first.type('Menu size', '20'), second.type('Scales', '100%, 225%')]);
  expect(artstack(['import', theme, join(theme, '../rocket.svg')]).status).toBe(0);
  for (const { page } of [first, second]) {
    await expect(page.getByRole('textbox', { name: 'Menu size' })).toHaveValue('20');
    await expect(page.getByRole('textbox', { name: 'Scales' })).toHaveValue('100%, 225%');
    await expect(page.locator('footer')).toContainText('1 custom ID');
  }
  expect(JSON.parse(snapshot(theme)['theme.json']).layers[0]).toEqual({
    kind: 'icon-theme',
    name: 'Nonesuch',
  });
});
