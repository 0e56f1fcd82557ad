import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { blockSvg, GREEN, pngOf, RED, themeWith } from '../support/art';
import { seriousFaults } from '../support/axe';
import { tempFolder } from '../support/files';
import { expect, test } from '../support/studio';
import { snapshot } from '../support/themes';

/** As on macOS and Windows. */
const noIconThemes = () => ({ XDG_DATA_DIRS: tempFolder(), HOME: tempFolder() });

/** Checks the page, or the open dialog, in both appearances. */
async function audit({ page, settled }, place) {
  await settled();
  for (const appearance of ['dark', 'light']) {
    await page.evaluate(
      (value) => Object.assign(document.documentElement.dataset, { appearance: value }),
      appearance,
    );
    expect(await seriousFaults(page), `${place}, ${appearance}`).toEqual([]);
  }
}

const ICONIFY = JSON.stringify({
  prefix: 'boats',
  info: {
    name: 'Boats',
    author: { name: 'A. Sailor' },
    license: { title: 'CC BY 4.0', spdx: 'CC-BY-4.0' },
  },
  icons: { sail: { body: '<path fill="currentColor" d="M2 2v12h12z"/>' }, sunk: { body: 3 } },
  aliases: { jib: { parent: 'sail', hFlip: true } },
});

test('with no icon themes, a theme starts from a set and gains icons from searches and suggestions, by keyboard', async ({
  launch,
}) => {
  const studio = await launch({ env: noIconThemes() });
  const { page, home, button, dialog, tab, search, answerDialogs, inspector } = studio;
  const { keyboard } = page;
  const theme = join(home, 'Sea');
  const document = () => JSON.parse(readFileSync(join(theme, 'theme.json'), 'utf8'));
  const art = (path) => expect.poll(() => existsSync(join(theme, 'art', path)));

  const ways = page.getByRole('region', { name: 'Ways to start' });
  await expect(
    ways.getByRole('button', { name: /^(Start from a set|Open an app|Import a folder)$/ }),
  ).toHaveCount(3);
  await audit(studio, 'first-screen');
  await button('Fold the ways to start').press('Enter');
  await expect(ways).toBeHidden();
  await button('Start from a set').press('Enter');
  await expect(dialog.getByRole('radio', { name: 'Lucide' })).toBeChecked();
  await dialog.getByRole('radio', { name: 'Lucide' }).press('ArrowRight');
  await expect(dialog.locator('canvas')).toHaveCount(24);
  await audit(studio, 'new-theme');
  await dialog.getByRole('textbox', { name: 'Save in' }).fill(home);
  await studio.type('Name', 'Sea');
  await expect(page).toHaveTitle('Sea – Artstack');
  expect(document().sources).toEqual([
    { name: 'Tabler Icons', license: 'licenses/Tabler%20Icons.txt' },
  ]);

  await tab('Library');
  const tiles = page.getByRole('listbox', { name: 'Icon names' });
  await search('remove');
  await expect(tiles.getByRole('option', { name: 'trash Tabler', exact: true })).toHaveAttribute(
    'aria-posinset',
    /^[12]$/,
  );
  await search('sailboat');
  await expect(tiles.getByRole('option').first()).toHaveAccessibleName('sailboat Tabler');
  await tiles.press('Home');
  await keyboard.press('Enter');
  await art('sailboat/any.svg').toBe(true);

  await search('rocket');
  await tiles.getByRole('option', { name: 'rocket Fluent', exact: true }).click();
  const panel = page.getByRole('region', { name: 'Icon', exact: true });
  await expect(panel).toContainText('Fluent UI System Icons · MIT');
  await panel.getByRole('button', { name: 'Filled' }).press('Enter');
  await audit(studio, 'library');
  await panel.getByRole('combobox', { name: 'Add as ID' }).fill('launch');
  await keyboard.press('Enter');
  await art('launch/24.svg').toBe(true);
  await expect
    .poll(() => document().sources.map(({ name }) => name))
    .toEqual(['Tabler Icons', 'Fluent UI System Icons']);

  await answerDialogs(join(tempFolder({ 'boats.json': ICONIFY }), 'boats.json'));
  await studio.menu('Open', 'An Iconify JSON file…');
  await expect(page.getByText(/boats\.json#sunk: body: expected string/)).toBeVisible();
  await expect(tiles.getByRole('option')).toHaveText(['jib', 'sail']);
  await tiles.getByRole('option', { name: 'jib' }).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Add as jib' }).click();
  await art('jib/any.svg').toBe(true);
  await expect.poll(() => document().sources.at(-1).name).toBe('Boats');
  expect(readFileSync(join(theme, 'licenses/Boats.txt'), 'utf8')).toMatch(
    /A\. Sailor\nLicence: CC BY 4\.0/,
  );

  await tab('Preview');
  await search('zoom_to_anchor');
  await button('Add it as a custom ID').click();
  const suggested = inspector.getByRole('region', { name: 'Suggested icons' }).getByRole('button');
  await expect(suggested.first()).toHaveAccessibleName(/from Tabler$/);
  await expect(suggested.and(page.getByLabel(/from Lucide$/)).first()).toBeVisible();
  await audit(studio, 'suggestions');
  await button('Use anchor from Tabler').press('Enter');
  await art('zoom_to_anchor/any.svg').toBe(true);
  await expect(suggested).toHaveCount(0);
});

test('the import table groups files by icon, changes many at once, and splits a sprite', async ({
  launch,
}) => {
  const theme = themeWith();
  const studio = await launch({ theme });
  const { page, button, dialog, answerDialogs } = studio;
  const symbols = ['ic-hook', 'ic-knot', 'ic-mast', 'ic-oar'].map(
    (id) => `<symbol id="${id}" viewBox="0 0 16 16"><path d="M2 2h12v12H2z"/></symbol>`,
  );
  await answerDialogs(
    tempFolder({
      'buoy_16.png': pngOf(16, RED),
      'buoy_24.png': pngOf(24, RED),
      'buoy.svg': blockSvg(),
      'flag_16.png': pngOf(16, GREEN),
      'flag_24.png': pngOf(24, GREEN),
      'sprite.svg': `<svg xmlns="http://www.w3.org/2000/svg">${symbols.join('')}</svg>`,
    }),
  );
  await page.keyboard.press('Control+Shift+i');
  const lines = dialog.getByRole('list', { name: 'Files to import' }).getByRole('listitem');
  const field = (name) => dialog.getByRole('combobox', { name, exact: true });
  await expect(lines).toHaveCount(6);
  await expect(lines.first()).toContainText('3 files: SVG, 16 and 24 px');

  await field('ID of buoy').fill('marker');
  await button('Files of buoy').press('Enter');
  await expect(field('ID of buoy_16.png')).toHaveValue('marker');
  await dialog.getByRole('checkbox', { name: 'Import buoy_24.png' }).uncheck();
  await expect(dialog.getByRole('checkbox', { name: 'Import buoy', exact: true })).toBeChecked({
    indeterminate: true,
  });

  await button(/^flag 2 files/).press('Space');
  await button('sprite.svg#ic-knot').click({ modifiers: ['Shift'] });
  await field('Appearance of all selected').selectOption({ label: 'Dark' });
  await button('Rename…').click();
  await audit(studio, 'import');
  await page.keyboard.press('Escape');
  await button('Select none').click();
  await expect(field('Appearance of all files').locator(':checked')).toHaveText('Mixed');

  await dialog.getByRole('searchbox').fill('sprite');
  await page.keyboard.press('Enter');
  await expect(lines).toHaveCount(4);
  await button('Rename…').press('Enter');
  await page.keyboard.type('ic-');
  await page.keyboard.press('Enter');
  await button('Import 8 drawings').click();
  await expect(dialog).toBeHidden();
  expect(Object.keys(snapshot(join(theme, 'art')))).toEqual([
    'flag/dark/16.png',
    'flag/dark/24.png',
    'hook/dark/any.svg',
    'knot/dark/any.svg',
    'marker/16.png',
    'marker/any.svg',
    'mast/any.svg',
    'oar/any.svg',
  ]);
});
