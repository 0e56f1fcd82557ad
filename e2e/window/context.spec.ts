import { cpSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { centre, pngOf, themeWith } from '../support/art';
import { tempFolder } from '../support/files';
import { expect, test } from '../support/studio';

const ORANGE = [200, 100, 0, 255];

const widths = (locator) =>
  locator.evaluateAll((all) => all.map((one) => Math.round(one.getBoundingClientRect().width)));

test('wx’s own art holds its place, and controls follow wx’s rules', async ({ launch }) => {
  const art = {
    'wxART_FILE_SAVE/96.png': pngOf(96, ORANGE),
    'wxART_CROSS_MARK/96.png': pngOf(96, ORANGE),
  };
  const { page, cell, inspector, tab, choose, search, pixels } = await launch({
    theme: themeWith(art, { layers: [] }),
    size: [1600, 1000],
  });
  const scene = (name, scale, shade = 'light') =>
    page.getByRole('img', { name: `Simulated ${name} at ${scale} on ${shade}` });

  await search('TIP');
  await expect(cell('TIP', 'Toolbar', '150%')).toHaveAccessibleName(/standard art at 36 px$/);
  await expect(cell('TIP', 'Toolbar', '200%')).toHaveAccessibleName(/at 96 px, too large$/);
  expect(await widths(cell('TIP', 'Toolbar', '150%').locator('.stand-in'))).toEqual([36]);
  await expect(cell('TIP', 'Toolbar', '400%')).toHaveText('384 px');
  await cell('TIP', 'Toolbar', '200%').click();
  await expect(inspector).toContainText('Placeholder for wx’s standard art at 96 px');
  await expect(inspector).toContainText('comes out at double size');

  await tab('Context');
  await expect(
    page.getByText('The native wxMessageBox and wxMessageDialog never use the theme'),
  ).toBeVisible();
  await expect(page.getByText('The native wxFileDialog never uses the theme')).toBeAttached();
  // TIP is selected, so it heads each control.
  await expect
    .poll(() => widths(scene('menu', '200%').locator('.stand-in')))
    .toEqual([64, 32, 32, 32, 32]);
  const tools = (scale) => () => widths(scene('toolbar', scale).locator('canvas, .stand-in'));
  await expect.poll(tools('150%')).toEqual(Array(6).fill(36));
  await choose('SetToolBitmapSize', 'SetToolBitmapSize(FromDIP(24))');
  await expect.poll(tools('150%')).toEqual(Array(6).fill(24));
  await expect.poll(tools('200%')).toEqual(Array(6).fill(48));

  await page.getByRole('checkbox', { name: 'Disabled' }).check();
  await page.getByRole('checkbox', { name: 'Light and dark' }).check();
  const colorOf = (name, shade) => async () => centre(await pixels(scene(name, '200%', shade)));
  await expect.poll(colorOf('toolbar')).toEqual([119, 119, 119, 255]);
  await expect.poll(colorOf('buttons', 'dark')).toEqual([233, 193, 153, 255]);
  await choose('wx version', 'wx 3.3');
  await expect.poll(colorOf('buttons', 'dark')).toEqual([131, 65, 0, 255]);
  await expect.poll(colorOf('buttons', 'light')).toEqual([233, 193, 153, 255]);

  await choose('Port', 'GTK');
  await expect(scene('toolbar', '200%')).toContainText('each tool keeps its own size');
  await expect.poll(async () => (await colorOf('toolbar')())[3]).toBe(127);
});

test('it starts on this machine’s port, and Compare tells a correction from an edit', async ({
  launch,
}) => {
  const theme = tempFolder();
  cpSync(fileURLToPath(new URL('../../electron/diff/fixtures/released', import.meta.url)), theme, {
    recursive: true,
  });
  const { page, tab, choose, button, answerDialogs } = await launch();
  const port = page.getByRole('combobox', { name: 'Port' }).locator('option:checked');
  await expect(port).toHaveText('GTK');
  await answerDialogs(theme);
  await button(/^Open/).first().click();
  await expect(port).toHaveText('Windows');

  await choose('wx version', 'wx 3.3');
  await tab('Compare');
  await expect(page.getByText('Corrected model of wx')).toHaveCount(3);
  await expect(
    page.getByText(/^The cause is a correction to Artstack’s model of wx/),
  ).toBeVisible();
});
