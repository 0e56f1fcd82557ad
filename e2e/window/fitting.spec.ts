import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { softShare } from '../../shared/pixels/softness';
import { svgOf, themeWith } from '../support/art';
import { softnessOf } from '../support/fit-measures';
import { expect, test } from '../support/studio';

const FRAME = svgOf('<path d="M2 2h12v12H2zM3 3v10h10V3z" fill="#202020"/>');

test('a format 1 theme shows its soft cells, and is upgraded, switched and taken back from the window', async ({
  launch,
}) => {
  const theme = themeWith(
    { 'frame/any.svg': FRAME },
    { scales: [1, 1.25], sizeHints: { wxART_TOOLBAR_C: 16 } },
  );
  const saved = () => JSON.parse(readFileSync(join(theme, 'theme.json'), 'utf8'));
  const studio = await launch({ theme });
  const { page, button, inspector, matrix } = studio;
  const cell = studio.cell('frame', 'Toolbar', '125%');
  const softness = async () => softShare(softnessOf(await studio.pixels(cell)));

  await studio.choose('Show', 'Blurry');
  await expect(matrix.getByRole('rowheader')).toHaveText(['frame']);
  await expect(cell).toHaveAccessibleName(/soft edges/);
  await expect(studio.cell('frame', 'Toolbar', '100%')).not.toHaveAccessibleName(/soft edges/);
  await studio.choose('Show', 'All icons');
  await studio.search('frame');

  await button('See what would change…').click();
  await expect(page.getByRole('listbox', { name: 'Differences' }).getByRole('option')).toHaveText([
    /frame/,
  ]);
  expect(saved().formatVersion).toBe(1);
  await button('Upgrade').click();
  await expect.poll(softness).toBe(0);
  await expect(cell).not.toHaveAccessibleName(/soft edges/);

  await cell.click();
  await expect(inspector).toContainText('Fitted to the pixel grid.');
  await expect(inspector.getByRole('img', { name: /^(Unf|F)itted$/ })).toHaveCount(2);
  await inspector.getByRole('checkbox', { name: 'Fit this icon' }).click();
  await expect.poll(softness).toBeGreaterThan(0.5);
  expect(saved().icons).toEqual({ frame: { fit: false } });

  await button(/^Undo: Stop fitting/).click();
  await button(/^Undo: Upgrade/).click();
  await expect.poll(() => saved().formatVersion).toBe(1);
  await studio.tab('Compare');
  await studio.choose('Compare', 'Unfitted and fitted');
  await studio.choose('Scale', '125%');
  await expect(page.getByRole('listbox', { name: 'Differences' }).getByRole('option')).toHaveText([
    /frame/,
  ]);
});
