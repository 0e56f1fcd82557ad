import { execFileSync } from 'node:child_process';
import { readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import {
  bitmapOf,
  blockSvg,
  centre,
  pngOf,
  RED,
  readImage,
  themeWith,
  worstDifference,
} from '../support/art';
import { seriousFaults } from '../support/axe';
import { tempFolder } from '../support/files';
import { worstOnScreen } from '../support/screen';
import { expect, test } from '../support/studio';

const LONG = 'zone_fill_with_thermal_reliefs_and_rounded_corners_outline';
const nameOf = (number) => `tool_${String(number).padStart(3, '0')}`;
const colorOf = (number) => [number % 256, 100 + (number >> 8) * 50, 200, 255];

/** 300 icons, each of its own colour, in two folders. */
function largeApp() {
  const tools = Array.from({ length: 300 }, (_, number) => [
    `res/${number % 3 ? 'edit' : 'draw'}/${nameOf(number)}.png`,
    pngOf(24, colorOf(number)),
  ]);
  return tempFolder({ ...Object.fromEntries(tools), [`res/draw/${LONG}.png`]: pngOf(16, RED) });
}

function driveGallery({ page }) {
  const gallery = page.getByRole('listbox', { name: 'Gallery' });
  const idsOf = (tiles) =>
    tiles.evaluateAll((all) => all.map((tile) => tile.ariaLabel.split(',')[0]));
  return {
    gallery,
    tile: (id) => gallery.getByRole('option', { name: new RegExp(`^${id}(,|$)`) }),
    listed: () => idsOf(gallery.getByRole('option')),
    selected: () => idsOf(gallery.getByRole('option', { selected: true })),
    groups: () => idsOf(gallery.getByRole('group')),
    /** The tiles that are wholly in view, with the pixel at the centre of each. */
    inView: () =>
      gallery.evaluate((list) => {
        const { top, bottom } = list.getBoundingClientRect();
        return [...list.querySelectorAll('[role=option]')].flatMap((tile) => {
          const box = tile.getBoundingClientRect();
          const context = tile.querySelector('canvas').getContext('2d');
          const color = [...context.getImageData(8, 8, 1, 1).data];
          return box.top >= top && box.bottom <= bottom ? [{ name: tile.ariaLabel, color }] : [];
        });
      }),
  };
}

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

test('a large app opens on the gallery, where icons are selected, tagged, grouped and sorted', async ({
  launch,
}) => {
  const app = largeApp();
  const studio = await launch({ theme: app });
  const { page, inspector, dialog, button, choose, search, settled } = studio;
  const { gallery, tile, listed, selected, groups, inView } = driveGallery(studio);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  await test.step('it shows over 100 icons, each with its own pixels', async () => {
    await tile('tool_000').waitFor();
    await settled();
    const shown = await inView();
    expect(shown.length).toBeGreaterThanOrEqual(100);
    expect(shown.map(({ color }) => color)).toEqual(shown.map((_, number) => colorOf(number)));
    expect((await listed()).length).toBeLessThan(300);
  });

  const perRow = await gallery
    .getByRole('option')
    .evaluateAll((tiles) => tiles.findIndex(({ offsetTop }) => offsetTop > tiles[0].offsetTop));
  const block = [1, 2, perRow + 1, perRow + 2].map(nameOf);
  await test.step('a rubber band selects, Shift adds, and Escape calls one off', async () => {
    const band = async (from, to) => {
      await page.mouse.move(...(await middleOf(tile(from))));
      await page.mouse.down();
      await page.mouse.move(...(await middleOf(tile(to))), { steps: 3 });
    };
    await band(block[0], block[3]);
    await page.mouse.up();
    await expect.poll(selected).toEqual(block);
    await page.keyboard.down('Shift');
    await band('tool_005', 'tool_006');
    await expect.poll(selected).toEqual([...block, 'tool_005', 'tool_006'].sort());
    await page.keyboard.up('Shift');
    await press('Escape');
    await page.mouse.up();
    await expect.poll(selected).toEqual(block);
    await expect(inspector).toContainText('4 icons selected');
  });

  await test.step('the selection is tagged from its menu, in one step of undo', async () => {
    await tile(block[1]).click({ button: 'right' });
    await page.getByRole('menuitem', { name: /^Tags…/ }).click();
    await dialog.getByRole('textbox').fill('pens, old');
    expect(await seriousFaults(page)).toEqual([]);
    await press('Enter');
    await expect(dialog).toBeHidden();
    const saved = () => JSON.parse(readFileSync(join(app, 'theme.json'), 'utf8')).icons;
    expect(saved()).toEqual(Object.fromEntries(block.map((id) => [id, { tags: ['old', 'pens'] }])));

    await tile('tool_000').click({ modifiers: ['Control'] });
    await press('Control+t');
    await expect(dialog.getByRole('checkbox', { name: 'old' })).toBeChecked({
      indeterminate: true,
    });
    await dialog.getByRole('checkbox', { name: 'pens' }).click();
    await button('Apply').click();
    await expect.poll(() => saved().tool_000).toEqual({ tags: ['pens'] });
    await expect(dialog).toBeHidden();
    await press('Control+z');
    await expect.poll(() => Object.keys(saved())).toEqual(block);

    await choose('Group', 'By tag');
    await expect.poll(groups).toEqual(['old', 'pens', 'No tag']);
    expect((await listed()).slice(0, 9)).toEqual([...block, ...block, 'tool_000']);
    await search('pens');
    await expect.poll(groups).toEqual(['old', 'pens']);
    await search('');
    await choose('Group', 'No groups');
    await choose('Show', 'Tagged old');
    await expect.poll(listed).toEqual(block);
    await choose('Show', 'All icons');
  });

  await test.step('the keys move, extend, toggle and reach the end', async () => {
    await gallery.focus();
    await press('Home', 'ArrowRight', 'Shift+ArrowRight', 'Control+ArrowDown', 'Space');
    await expect.poll(selected).toEqual([block[0], block[1], block[3]]);
    await press('End');
    await expect(tile(LONG)).toBeInViewport({ ratio: 1 });
    const title = inspector.getByRole('heading', { name: LONG });
    expect(await title.evaluate((one) => one.scrollWidth - one.clientWidth)).toBe(0);
    await press('Control+a');
    await expect(inspector).toContainText('301 icons selected');
    await search('tool_01');
    await expect(inspector).toContainText('13 icons selected');
    await gallery.press('Shift+F10');
    await page.getByRole('menuitem', { name: /^Delete/ }).click();
    await expect(page.getByText('No ID matches')).toBeVisible();
    await button(/^Undo/).click();
    await expect(tile('tool_010')).toBeVisible();
    await search('');
  });

  await test.step('it groups by folder, and sorts by size and time', async () => {
    await choose('Group', 'By folder');
    await expect.poll(groups).toEqual(['res/draw', 'res/edit']);
    await gallery.getByText('res/draw').click();
    await expect(inspector).toContainText('101 icons selected');
    await choose('Sort', 'Smallest first');
    await expect
      .poll(async () => (await listed()).slice(0, 3))
      .toEqual([LONG, 'tool_000', 'tool_003']);
    const later = new Date(Date.now() + 60_000);
    utimesSync(join(app, 'res/draw/tool_009.png'), later, later);
    await choose('Sort', 'Newest first');
    await expect.poll(async () => (await listed())[0]).toBe('tool_009');
    await choose('Sort', 'Usual order');
  });

  await test.step('Enter goes to the matrix, which keeps a long ID whole', async () => {
    await tile(LONG).click();
    await press('Enter');
    await expect(studio.matrix).toBeFocused();
    const name = studio.matrix.getByRole('rowheader').getByText(LONG);
    await expect(name).toBeInViewport();
    expect(await name.evaluate((one) => one.scrollHeight - one.clientHeight)).toBe(0);
    await press('Control+Shift+g');
    await expect(gallery).toBeFocused();
  });
});

test('a theme’s own icons come first, wear their findings, and are copied and dragged out', async ({
  launch,
}) => {
  const noise = (x, y) => [(x * 97 + y * 31) % 256, ((x + y) % 2) * 255, (y * 53) % 256, 255];
  const theme = themeWith(
    {
      'pen/any.svg': blockSvg('currentColor'),
      'photo/36.png': pngOf(36, noise),
      'torn/any.svg': '<svg',
    },
    {
      formatVersion: 2,
      layers: [{ kind: 'builtin' }],
      scales: [1, 1.5, 4],
      palette: { roles: { foreground: { light: '#102030', dark: '#e0d0c0' } } },
    },
  );
  const studio = await launch({ theme, scale: 1.5, size: [1281, 801] });
  const { page, app, matrix, inspector, button, pixels, settled } = studio;
  const { gallery, tile, listed, groups } = driveGallery(studio);

  await test.step('the matrix hides scales and makes rows compact', async () => {
    await expect(matrix.getByRole('rowheader').first()).toHaveText('pen');
    const rowHeight = async () => (await matrix.getByRole('row').nth(1).boundingBox()).height;
    const tall = await rowHeight();
    await matrix.getByRole('columnheader', { name: /^400%/ }).click({ button: 'right' });
    await page.getByRole('menuitemcheckbox', { name: '400%' }).click();
    await expect(matrix).toHaveAttribute('aria-colcount', '3');
    await expect.poll(rowHeight).toBeLessThan(tall);
    await button('More view options').click();
    await page.getByRole('menuitemcheckbox', { name: 'Compact rows' }).click();
    await expect.poll(rowHeight).toBeLessThan(30);
    await expect(studio.cell('pen', 'Toolbar', '150%')).toHaveAccessibleName(/shown reduced/);
    await expect(matrix.getByRole('rowheader', { name: 'torn' })).toHaveAccessibleDescription(
      /1 error/,
    );
  });

  await test.step('the screen holds a tile’s bitmap pixel for pixel, on both grounds', async () => {
    await page.getByRole('radio', { name: 'Gallery' }).check();
    await expect.poll(groups).toEqual(['Not in this theme']);
    expect((await listed()).slice(0, 4)).toEqual(['pen', 'photo', 'torn', 'ADD_BOOKMARK']);
    await button('On light and dark').click();
    const onDark = gallery.locator('[data-scheme=dark] [role=option]');
    expect(centre(await pixels(onDark.first()))).toEqual([0xe0, 0xd0, 0xc0, 255]);
    expect(centre(await pixels(tile('pen')))).toEqual([0x10, 0x20, 0x30, 255]);
    await tile('photo').click();
    const differences = async () => {
      const shot = await studio.capture();
      const boxes = [tile('photo'), onDark.nth(1)].map((one) =>
        one.locator('canvas').boundingBox(),
      );
      return (await Promise.all(boxes)).map((box) =>
        worstOnScreen(shot, box, 1.5, bitmapOf(36, noise)),
      );
    };
    await expect.poll(differences).toEqual([0, 0]);
  });

  await test.step('a badge leads to the findings, even from a folded inspector', async () => {
    await button('Names').click();
    await page.keyboard.press('Control+]');
    await expect(tile('torn')).toHaveAccessibleName(/broken, 1 error/);
    await tile('torn').locator('.badge').click();
    const findings = inspector.getByRole('region', { name: 'Findings' });
    await expect(findings).toBeFocused();
    await expect(findings).toContainText('any.svg');
    for (const appearance of ['Dark', 'Light']) {
      await page.getByRole('radio', { name: appearance }).check();
      await settled();
      expect(await seriousFaults(page)).toEqual([]);
    }
    await studio.choose('Sort', 'Worst first');
    await expect.poll(async () => (await listed())[0]).toBe('torn');
    await studio.choose('Show', 'With findings');
    await expect.poll(listed).toContain('torn');
    expect(await listed()).not.toContain('ADD_BOOKMARK');
    await studio.choose('Show', 'All icons');
  });

  const out = tempFolder();
  await test.step('Copy gives an SVG in the theme’s colours, or the previewed pixels', async () => {
    await tile('pen').click();
    await page.keyboard.press('Control+c');
    await expect(page.getByText('Copied pen as SVG.')).toBeVisible();
    writeFileSync(
      join(out, 'pen.svg'),
      await app.evaluate(({ clipboard }) => clipboard.readText()),
    );
    execFileSync('rsvg-convert', ['-o', join(out, 'pen.png'), join(out, 'pen.svg')]);
    expect(centre(readImage(join(out, 'pen.png')))).toEqual([0x10, 0x20, 0x30, 255]);

    await tile('photo').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Copy as SVG' }).click();
    await expect(page.getByText('photo has only bitmaps.')).toBeVisible();
    await page.keyboard.press('Control+Shift+c');
    await expect(page.getByText('Copied photo as PNG.')).toBeVisible();
    const png = await app.evaluate(async ({ clipboard }) => [
      ...(clipboard.readImage?.().toPNG() ??
        new Uint8Array(
          await (await (await clipboard.read())[0].getType('image/png')).arrayBuffer(),
        )),
    ]);
    writeFileSync(join(out, 'photo.png'), new Uint8Array(png));
    expect(worstDifference(readImage(join(out, 'photo.png')), bitmapOf(36, noise))).toBe(0);
  });

  await test.step('a drag hands the system a file for each icon that has a picture', async () => {
    // The system's own drag would wait for a real pointer.
    await app.evaluate(({ BrowserWindow }) => {
      BrowserWindow.getAllWindows()[0].webContents.startDrag = ({ files, icon }) => {
        globalThis.dragged = icon.isEmpty() ? [] : files;
      };
    });
    await gallery.focus();
    await page.keyboard.press('Home');
    await tile('pen').click({ modifiers: ['Control'] });
    await tile('photo').click({ modifiers: ['Control'] });
    const [x, y] = await middleOf(tile('pen'));
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 20, y + 60, { steps: 3 });
    await page.mouse.up();
    await expect(page.getByText(/1 icon left out.*torn/)).toBeVisible();
    const files = await app.evaluate(() => globalThis.dragged);
    expect(files.map((file) => basename(file))).toEqual(['pen.svg', 'photo.png']);
    expect(readFileSync(files[0], 'utf8')).toBe(readFileSync(join(out, 'pen.svg'), 'utf8'));
    expect(worstDifference(readImage(files[1]), bitmapOf(36, noise))).toBe(0);
  });

  await test.step('panels resize and fold, and the next start finds everything as it was', async () => {
    const widthOf = async (of) => Math.round((await of.inspector.boundingBox()).width);
    const [before, edge] = [await widthOf(studio), page.getByRole('separator', { name: /right/ })];
    const [x, y] = await middleOf(edge);
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x - 100, y, { steps: 3 });
    await page.mouse.up();
    await expect.poll(() => widthOf(studio)).toBe(before + 100);
    await button('Fold the left panel').click();
    await expect.poll(async () => (await gallery.boundingBox()).x).toBeLessThan(2);
    await app.close();

    const again = await launch({ home: studio.home, scale: 1.5, size: null });
    await expect(again.button('Names')).toHaveAttribute('aria-pressed', 'true');
    expect(await widthOf(again)).toBe(before + 100);
    await again.button('Unfold the left panel').click();
    await expect(again.page.getByRole('region', { name: 'Provider stack' })).toBeInViewport();
    await again.page.getByRole('radio', { name: 'Matrix' }).check();
    await expect(again.matrix).toHaveAttribute('aria-colcount', '3');
  });
});
