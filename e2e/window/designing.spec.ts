// A designer's whole path, on a machine with no icon themes, as macOS and Windows are.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { worstDifference } from '../support/art';
import { tempFolder } from '../support/files';
import { oddOnes, plant } from '../support/odd-ones';
import { askPeer, peerBitmap } from '../support/peers';
import { expect, test } from '../support/studio';

const SCALES = [1, 1.25, 1.5, 2];
const IDS = { FOLDER: 'wxART_FOLDER', anchor: 'anchor' };

test('from Lucide to a pack that real wx draws as previewed', async ({ launch }) => {
  test.setTimeout(240_000);
  const studio = await launch({ env: { XDG_DATA_DIRS: tempFolder(), HOME: tempFolder() } });
  const { page, home, button, dialog, tab, search, type, cell, pixels, settled } = studio;
  const [theme, out] = [join(home, 'Sea'), join(home, 'pack')];
  const saved = () => JSON.parse(readFileSync(join(theme, 'theme.json'), 'utf8'));
  const previewed = async (appearance) => {
    await tab('Preview');
    await page.getByRole('radio', { name: appearance }).check();
    const pictures = [];
    for (const id of Object.keys(IDS)) {
      await search(id);
      for (const shown of SCALES.map((scale) => cell(id, 'Toolbar', `${scale * 100}%`))) {
        await expect(shown.locator('canvas')).toBeVisible();
        await settled();
        pictures.push(await pixels(shown));
      }
    }
    return pictures;
  };

  await button('Start from a set').click();
  await expect(dialog.getByRole('radio', { name: 'Lucide' })).toBeChecked();
  await dialog.getByRole('textbox', { name: 'Save in' }).fill(home);
  await type('Name', 'Sea');
  await expect(page).toHaveTitle('Sea – Artstack');

  await tab('Library');
  await search('anchor');
  await page.getByRole('option', { name: 'anchor Lucide', exact: true }).dblclick();
  await expect(button(/^Undo: /)).toBeEnabled();
  const asDrawn = await previewed('Light');

  await tab('Palette');
  await type('Stroke width', '1.5');
  await expect.poll(() => saved().look).toEqual({ strokeWidth: 1.5 });
  await button('Purple accent').click();
  await expect.poll(() => saved().palette.roles.accent.light).toBe('#8e35c9');

  plant(theme, 'solid', oddOnes(1.5).solid[1]);
  await tab('Checks');
  await expect(page.getByRole('option').filter({ hasText: 'It is heavier' })).toHaveText(/solid/);

  await page.keyboard.press('Control+e');
  await dialog.getByRole('radio', { name: 'wxPython' }).check();
  await dialog.getByRole('textbox', { name: 'Save to' }).fill(out);
  await dialog.getByRole('button', { name: 'Export', exact: true }).click();
  await expect(dialog.getByText('Exported 60 icons')).toBeVisible({ timeout: 120_000 });
  await button('Close').click();
  expect(readFileSync(join(out, 'licenses/Lucide.txt'), 'utf8')).toContain('ISC');

  const requests = Object.values(IDS).flatMap((id) =>
    SCALES.map((scale) => ['bundle', id, 'wxART_TOOLBAR_C', 0, scale]),
  );
  for (const appearance of ['Light', 'Dark']) {
    const shown = await previewed(appearance);
    const flags = [join(out, 'sea_art_provider.py'), 'install', appearance.toLowerCase()];
    const drawn = askPeer('wx-art.py', flags, requests).map(peerBitmap);
    // A canvas stores its pixels premultiplied, which rounds them.
    for (const [at, picture] of drawn.entries())
      expect(worstDifference(picture, shown[at]), `${requests[at]}`).toBeLessThanOrEqual(1);
    if (appearance === 'Dark') continue;
    expect(shown[0].data.join()).toContain('142,53,201,255');
    // The anchor is not in the accent, so at 200 % only the stroke width has changed it.
    expect(worstDifference(shown.at(-1), asDrawn.at(-1))).toBeGreaterThan(128);
  }
});
