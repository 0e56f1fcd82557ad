import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { bitmapOf, pngOf, readImage, themeWith } from '../support/art';
import { tempFolder } from '../support/files';
import { worstOnScreen } from '../support/screen';
import { expect, test } from '../support/studio';

test('pushing Papirus changes a cell’s provider, the recipe says why, and removing it changes the cell back', async ({
  launch,
}) => {
  const { page, app, cell, choose, search, menu, button, inspector, pixels } = await launch();
  await choose('Port', 'Windows');
  await search('copy');
  const copy = cell('COPY', 'Toolbar', '100%');
  await expect(copy).toHaveAccessibleName(/from Adwaita/);
  const before = await pixels(copy);

  await menu('Add layer', /^Papirus$/);
  await expect(copy).toHaveAccessibleName(/from Papirus/);
  await expect(page.getByRole('listitem', { name: 'Papirus' })).toContainText('52');
  expect(await pixels(copy)).not.toEqual(before);
  await copy.click();
  await expect(inspector).toContainText(
    /Asked for 24 px\. Papirus has 16, 18, 22 and 24; took 24x24\/actions\/edit-copy\.svg/,
  );
  await expect(inspector.getByRole('listitem').filter({ hasText: 'Shadowed' })).toHaveText([
    /Adwaita would give 24x24\/legacy\/edit-copy\.png/,
    /Built-in would give/,
  ]);
  await expect(inspector.getByRole('region', { name: 'This SVG in wx' })).toContainText(
    /<path>: "currentColor" is not a colour/,
  );
  await button('Copy Python').click();
  await expect
    .poll(() => app.evaluate(({ clipboard }) => clipboard.readText()))
    .toBe('wx.ArtProvider.GetBitmapBundle(wx.ART_COPY, wx.ART_TOOLBAR)');

  await menu('Actions for Papirus', 'Move down');
  await expect(copy).toHaveAccessibleName(/from Adwaita/);
  await page.getByRole('checkbox', { name: 'Use Adwaita' }).click();
  await expect(copy).toHaveAccessibleName(/from Papirus/);
  await page.getByRole('checkbox', { name: 'Use Adwaita' }).click();
  await page
    .getByRole('listitem', { name: 'Papirus' })
    .dragTo(page.getByRole('listitem', { name: 'Adwaita' }));
  await expect(copy).toHaveAccessibleName(/from Papirus/);
  await menu('Actions for Papirus', 'Remove');
  await expect(copy).toHaveAccessibleName(/from Adwaita/);
  expect(await pixels(copy)).toEqual(before);
});

test('the matrix reaches every ID, client and scale by keyboard, filters, and remembers its settings', async ({
  launch,
}) => {
  const { page, app, home, matrix, cell, choose, search, menu, type, button, inspector } =
    await launch({ size: [1200, 700] });
  await button('Fold the ways to start').click();
  await choose('Port', 'Windows');
  await choose('Columns', 'Everything');
  await expect(matrix).toHaveAttribute('aria-rowcount', '59');
  await expect(matrix).toHaveAttribute('aria-colcount', '73');
  await matrix.focus();
  for (const key of ['End', ...Array(71).fill('ArrowRight')]) await page.keyboard.press(key);
  await expect(cell('STOP', 'Other', '400%')).toBeInViewport();
  await expect(inspector).toContainText('Other · 400%');
  expect(await matrix.getByRole('gridcell').count()).toBeLessThan(120);

  await choose('Columns', 'By scale');
  await choose('Show', 'From Built-in');
  await expect(matrix).toHaveAttribute('aria-rowcount', '9');
  await choose('Show', 'Missing');
  await expect(page.getByText('None here')).toBeVisible();
  await choose('Show', 'Blurry');
  await search('copy');
  await expect(cell('COPY', 'Toolbar', '400%')).toHaveAccessibleName(/enlarged/);
  await expect(cell('COPY', 'Toolbar', '300%')).toHaveAccessibleName(/padded/);
  await expect(cell('COPY', 'Toolbar', '150%')).toHaveAccessibleName(/too small/);
  await choose('Port', 'GTK');
  await expect(cell('COPY', 'Toolbar', '150%')).toHaveAccessibleName(/shrunk/);

  await search('gtk-cdrom');
  await button('Add it as a custom ID').click();
  await menu('More view options', 'Add a custom scale…');
  await type('Scale', '110');
  await type('Size', '40');
  await expect(cell('gtk-cdrom', 'Toolbar', '110%').locator('canvas')).toHaveAttribute(
    'width',
    '44',
  );
  await button('Apparent size').click();
  for (const scale of ['100%', '110%', '200%'])
    await expect(cell('gtk-cdrom', 'Toolbar', scale).locator('canvas')).toHaveAttribute(
      'width',
      '80',
    );
  await app.close();

  const again = await launch({ home, size: null });
  await again.search('gtk-cdrom');
  await expect(again.cell('gtk-cdrom', 'Toolbar', '110%')).toHaveAccessibleName(/from Adwaita/);
  await expect(again.page.getByRole('combobox', { name: 'Port' })).toHaveValue('"gtk"');
  expect(await again.page.evaluate(() => innerWidth)).toBe(1200);
});

for (const scale of [1, 1.5, 2]) {
  test(`on a host at ${scale * 100}%, a screenshot holds each bitmap pixel for pixel`, async ({
    launch,
  }) => {
    // Every pixel differs from its neighbours, so any resampling shows.
    const noise = (x, y) => [(x * 97 + y * 31) % 256, ((x + y) % 2) * 255, (y * 53) % 256, 255];
    const sides = { '100%': 16, '125%': 20, '175%': 28, '250%': 40 };
    const art = Object.values(sides).flatMap((side) =>
      ['wxART_ADD_BOOKMARK', 'wxART_STOP'].map((id) => [`${id}/${side}.png`, pngOf(side, noise)]),
    );
    const { page, capture, cell, choose, settled } = await launch({
      theme: themeWith(Object.fromEntries(art)),
      scale,
      size: [1201, 701],
    });
    await choose('Client', 'Menu');
    for (const id of ['ADD_BOOKMARK', 'STOP']) {
      await cell('ADD_BOOKMARK', 'Menu', '400%').click();
      if (id === 'STOP') await page.keyboard.press('End');
      await expect(cell(id, 'Menu', '250%').locator('canvas')).toHaveAttribute('width', '40');
      await settled();
      const shown = async () => {
        const shot = await capture();
        const differences = [];
        for (const [label, side] of Object.entries(sides)) {
          const box = await cell(id, 'Menu', label).locator('canvas').boundingBox();
          differences.push(worstOnScreen(shot, box, scale, bitmapOf(side, noise)));
        }
        return differences;
      };
      await expect.poll(shown).toEqual([0, 0, 0, 0]);
    }
  });
}

test('the window is sandboxed, its messages are checked, and it outlives its raster process', async ({
  launch,
}) => {
  const { page, app, cell, type, answerDialogs, menu } = await launch();
  const ask = (name, payload) =>
    page.evaluate(([channel, value]) => window.artstack[channel](value), [name, payload]);
  expect(
    await page.evaluate(() => [
      typeof require,
      typeof process,
      'ipcRenderer' in window.artstack,
      location.protocol,
      window.open('about:blank'),
    ]),
  ).toEqual(['undefined', 'undefined', false, 'artstack:', null]);
  const preferences = await app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
  });
  const served = (url) =>
    app.evaluate(
      ({ net }, address) =>
        net
          .fetch(address)
          .then((reply) => [reply.status, reply.headers.get('content-security-policy')]),
      url,
    );
  expect(await served('artstack://studio/index.html')).toEqual([
    200,
    expect.stringContaining("default-src 'none'; script-src 'self'"),
  ]);
  expect(await served('artstack://studio/..%2Fmain.js')).toEqual([404, null]);
  expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied');
  expect(await ask('getPictures', [{ kind: 'cell', request: { id: 7 } }])).toMatchObject({
    ok: false,
    message: expect.stringMatching(/request\.id/),
  });

  const { pid, versions } = (await ask('about')).value;
  expect(versions).toHaveProperty('emscripten');
  process.kill(pid, 'SIGKILL');
  await type('Size', '37');
  await expect(cell('HELP_SIDE_PANEL', 'Toolbar', '100%').locator('canvas')).toHaveAttribute(
    'width',
    '37',
  );

  await app.evaluate(({ Menu }) =>
    Menu.getApplicationMenu().getMenuItemById('toggle-dark').click(),
  );
  await expect(page.getByRole('radio', { name: 'Dark' })).toBeChecked();
  await page.getByRole('searchbox').fill('go');
  const sheet = join(tempFolder(), 'sheet.png');
  await answerDialogs(sheet);
  await menu('More view options', 'Save contact sheet…');
  await expect.poll(() => existsSync(sheet)).toBe(true);
  expect(new Set(readImage(sheet).data).size).toBeGreaterThan(200);
});
