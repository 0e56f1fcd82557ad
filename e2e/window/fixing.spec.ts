import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodeBitmapFor } from '../../electron/formats/own-format';
import { BLUE, bitmapOf, blockSvg, centre, pixel, RED, readImage, svgOf } from '../support/art';
import { tempFolder } from '../support/files';
import { expect, test } from '../support/studio';

const STYLED = svgOf(
  '<style>.a{fill:#e04040}</style><rect class="a" x="2" y="2" width="12" height="12"/>',
);

test('Fix all shows a dry run, applies what is ticked, and is one step of undo', async ({
  launch,
}) => {
  const names = ['one', 'three', 'two'];
  const app = tempFolder(Object.fromEntries(names.map((name) => [`res/${name}.svg`, STYLED])));
  const mended = () =>
    names.filter((name) => readFileSync(join(app, `res/${name}.svg`), 'utf8') !== STYLED);
  const { page, dialog, button, pixels } = await launch({ theme: app });
  await page.keyboard.press('Control+Shift+f');
  const picture = (name) => dialog.getByRole('img', { name }).locator('..');
  expect(centre(await pixels(picture('one, before')))).toEqual([0, 0, 0, 255]);
  expect(centre(await pixels(picture('one, after')))).toEqual([224, 64, 64, 255]);
  expect(mended()).toEqual([]);

  await dialog.getByRole('checkbox', { name: 'Fix three' }).uncheck();
  await button('Apply 2 fixes').click();
  await expect(dialog).toBeHidden();
  expect(mended()).toEqual(['one', 'two']);
  await page.keyboard.press('Control+z');
  await expect.poll(mended).toEqual([]);
});

test('painting and dropping write to an app’s own file, in its format and shape', async ({
  launch,
}) => {
  const path = 'pennant.xpm';
  const app = tempFolder({ [path]: encodeBitmapFor(bitmapOf(16, RED, 11), { path }) });
  const { page, matrix, inspector, dialog, button, drop } = await launch({ theme: app });
  const cell = matrix.getByRole('gridcell', { name: /^pennant, .*100%/ });
  await cell.click();
  await expect(inspector.getByRole('region', { name: 'Drawings' })).toContainText(path);
  await page.keyboard.press('Control+p');
  await expect(dialog).toContainText('16×11 px, for 16 px at 100%. Saved in pennant.xpm.');
  await page.getByRole('application', { name: 'Canvas' }).focus();
  for (const key of ['Space', 'ArrowRight', 'Space']) await page.keyboard.press(key);
  const painted = bitmapOf(16, (x, y) => (y === 0 && x < 2 ? [0, 0, 0, 255] : RED), 11);
  await expect.poll(() => readImage(join(app, path))).toEqual(painted);
  await button('Done').click();

  await drop(cell, [join(tempFolder({ 'new.svg': blockSvg('#285ae6') }), 'new.svg')]);
  await button('Import 1 drawing, replacing 1').click();
  await expect.poll(() => pixel(readImage(join(app, path)), 8, 5)).toEqual(BLUE);
  expect(readFileSync(join(app, path), 'utf8')).toMatch(/pennant_xpm\[\] = \{\n"16 11 /);
});
