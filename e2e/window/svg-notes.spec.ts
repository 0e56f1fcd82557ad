import { join } from 'node:path';
import { blockSvg, svgOf, themeWith } from '../support/art';
import { tempFolder } from '../support/files';
import { expect, test } from '../support/studio';

test('the window names what an SVG leaves out, before the import and after it', async ({
  launch,
}) => {
  const { page, matrix, dialog, drop, button, tab } = await launch({
    theme: themeWith({ 'plain/any.svg': blockSvg() }),
  });
  const folder = tempFolder({
    'wheel.svg': svgOf(
      '<circle cx="8" cy="8" r="6" fill="#27c"/><foreignObject width="9" height="9"/>',
    ),
    'bold.svg': svgOf(
      '<text x="3" y="13" font-size="14" font-family="Futura" fill="#c33">B</text>',
    ),
    'cut.svg': '<svg',
  });
  await drop(
    matrix,
    ['wheel.svg', 'bold.svg', 'cut.svg'].map((name) => join(folder, name)),
  );
  const caveats = dialog.getByRole('region', { name: 'Files that will look different' });
  await expect(caveats).toContainText('wheel.svg: Line 1, <foreignObject>');
  await expect(caveats).toContainText('stands in for the font "Futura"');
  await expect(dialog.getByRole('heading', { name: '1 file cannot be imported' })).toBeVisible();
  await dialog.getByRole('checkbox', { name: 'Import bold.svg' }).uncheck();
  await expect(caveats).not.toContainText('Futura');
  await button('Import 1 drawing').click();

  await tab('Checks');
  await expect(page.getByText('Parts of an SVG that are left out').first()).toBeVisible();
  await button(/^Export/).click();
  await expect(dialog).toContainText('<foreignObject>: HTML inside an SVG is not drawn');
});
