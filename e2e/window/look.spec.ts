import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { svgOf } from '../support/art';
import { artstack } from '../support/cli';
import { tempFolder } from '../support/files';
import { oddOnes, plant } from '../support/odd-ones';
import { expect, test } from '../support/studio';

const TWO_GREENS = svgOf(
  '<path d="M2 2h12v6H2z" fill="#2f9e44"/><path d="M2 8h12v6H2z" fill="#8ce99a"/>',
);

test('a set gets one look: stroke width, padding, accent, a family of colours and its odd ones', async ({
  launch,
}) => {
  const theme = join(tempFolder(), 'theme');
  artstack(['new', theme, '--from', 'lucide']);
  for (const id of ['solid', 'shifted']) plant(theme, id, oddOnes(2)[id][1]);
  plant(theme, 'logo', TWO_GREENS);
  const { page, tab, button, type, pixels, settled } = await launch({ theme });
  const saved = () => JSON.parse(readFileSync(join(theme, 'theme.json'), 'utf8'));
  const onDisk = (read) => expect.poll(() => read(saved()));
  await page.evaluate(axe.source);
  const faults = async () => {
    await settled();
    const { violations } = await page.evaluate(() => window.axe.run());
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes }) => `${id} at ${nodes[0].html}`);
  };

  await tab('Palette');
  await expect(button('56 of 58 icons are stroke-based')).toBeVisible();
  const icons = page.getByRole('listbox', { name: 'Icons on light' });
  const chosen = page.getByRole('region', { name: 'Chosen icon' }).getByRole('figure').last();
  const ink = async (element) =>
    (await pixels(element)).data.reduce((sum, level, at) => sum + (at % 4 === 3 ? level : 0), 0);
  const drawnInk = await ink(chosen);
  const inkShare = () => expect.poll(async () => (await ink(chosen)) / drawnInk);

  await test.step('a drag is previewed as it goes, and is one step of undo', async () => {
    const slider = page.getByRole('slider', { name: 'Stroke width' });
    const { x, y, width, height } = await slider.boundingBox();
    await page.mouse.move(x + width * 0.45, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width, y + height / 2, { steps: 5 });
    await inkShare().toBeGreaterThan(1.7);
    expect(saved().look).toBeUndefined();
    await page.mouse.up();
    await onDisk(({ look }) => look).toEqual({ strokeWidth: 4 });
    await button(/^Undo: Change stroke width/).click();
    await onDisk(({ look }) => look).toBeUndefined();
    await inkShare().toBe(1);
    await expect(button(/^Undo/)).toBeDisabled();
  });

  await test.step('by keyboard, with one icon kept as drawn', async () => {
    await page.getByRole('slider', { name: 'Padding' }).press('ArrowRight');
    await onDisk(({ look }) => look).toEqual({ padding: 0.25 });
    await type('Stroke width', '40');
    await expect(page.getByText('Stroke width must be a number from 0.25 to 6.')).toBeVisible();
    await type('Stroke width', '1');
    await onDisk(({ look }) => look).toEqual({ padding: 0.25, strokeWidth: 1 });
    await inkShare().toBeLessThan(0.6);
    await page.getByRole('checkbox', { name: 'Follow stroke width and padding' }).press('Space');
    await inkShare().toBe(1);
    await expect(button('1 kept as drawn')).toBeVisible();
  });

  await test.step('the accent, on light and dark at once, and given to another icon', async () => {
    await button('Purple accent').press('Enter');
    await onDisk(({ palette }) => palette.roles.accent).toEqual({
      light: '#8e35c9',
      dark: '#cc8fff',
    });
    await icons.press('ArrowRight');
    await page
      .getByRole('combobox', { name: /in place of the foreground/ })
      .selectOption({ label: 'accent' });
    await expect
      .poll(async () =>
        (await pixels(icons.getByRole('option', { name: 'DEL_BOOKMARK' }))).data.join(),
      )
      .toContain('142,53,201,255');
  });

  await test.step('a family moves as one, and opens to its colours', async () => {
    await type('Greens near #2f9e44 on light', '#c0392b');
    await onDisk(({ palette }) => palette.colors['#2f9e44']).toEqual({ light: '#c0392b' });
    const { light } = saved().palette.colors['#8ce99a'];
    expect(light).toMatch(/^#[ef]/);
    await button('Greens 2').press('Enter');
    await expect(page.getByRole('textbox', { name: '#8ce99a on light', exact: true })).toHaveValue(
      light,
    );
    expect(await faults()).toEqual([]);
    await page.getByRole('searchbox', { name: 'Find a colour' }).fill('8CE');
    await expect(page.getByRole('list', { name: 'Colours' }).getByRole('listitem')).toHaveCount(1);
    await page.getByRole('radio', { name: 'Dark' }).check();
    expect(await faults()).toEqual([]);
  });

  await test.step('an odd one is shown amid its neighbours, and mended', async () => {
    await tab('Checks');
    const finding = (text) => page.getByRole('option').filter({ hasText: text });
    await finding('It is heavier').click();
    const lineUp = page.getByRole('list', { name: 'Beside its neighbours' });
    await expect(lineUp.locator('canvas')).toHaveCount(9);
    await expect(lineUp.locator('[aria-current="true"]')).toHaveText('solid');
    expect(await faults()).toEqual([]);
    await finding('right of the centre').click();
    await button('Centre it').click();
    await expect(finding('right of the centre')).toHaveCount(0);
  });
});
