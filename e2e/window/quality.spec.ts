import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { BLUE, blockSvg, GREEN, pngOf, RED, svgOf, themeWith } from '../support/art';
import { artstack } from '../support/cli';
import { tempFolder, writeFiles } from '../support/files';
import { expect, test } from '../support/studio';
import { snapshot } from '../support/themes';

test('a lone 16 px drawing is reported, an SVG clears it, and the change is approved against the baseline', async ({
  launch,
}) => {
  const theme = themeWith({ 'wxART_COPY/16.png': pngOf(16, RED) });
  const { page, tab, button, drop, inspector, cell } = await launch({ theme });
  await tab('Compare');
  await button('Approve the theme as it is').click();
  await expect(page.getByText('No differences')).toBeVisible();

  await tab('Checks');
  const finding = page.getByRole('region', { name: 'Finding' });
  await page.getByRole('option', { name: /Enlarged at some scales/ }).click();
  await expect(finding).toContainText(/wxART_COPY.*Menu at 200%/);
  await page.getByRole('option', { name: /Padded at some scales/ }).click();
  await expect(finding).toContainText(/wxART_COPY.*Menu at 125%, 150%/);
  await button('Show in preview').click();
  await expect(inspector).toContainText('padded it to 20 px');

  await drop(cell('COPY', 'Menu', '150%'), [
    join(tempFolder({ 'copy.svg': blockSvg() }), 'copy.svg'),
  ]);
  await button('Import 1 drawing').click();
  await tab('Checks');
  await expect(page.getByRole('listbox', { name: 'Rules' }).getByRole('option')).toHaveText([
    /IDs with no art/,
    /Stock art that comes out too large/,
    /Soft at some scales/,
  ]);

  await tab('Compare');
  await expect(page.getByRole('listbox', { name: 'Differences' }).getByRole('option')).toHaveText([
    /COPY.*pixels differ/,
  ]);
  expect(artstack(['diff', theme]).status).toBe(1);
  await button('Approve').click();
  await expect(page.getByText('No differences')).toBeVisible();
  expect(artstack(['diff', theme]).status).toBe(0);
});

test('a fix can be undone, and a finding waived with a reason', async ({ launch }) => {
  const theme = themeWith(
    { 'x/any.svg': blockSvg('#222222') },
    { layers: [{ kind: 'builtin' }], scales: [1] },
  );
  const { page, tab, button, type, choose } = await launch({ theme });
  await tab('Checks');
  await button('Derive a dark variant').click();
  await expect(page.getByText('passes every check')).toBeVisible();
  await page.keyboard.press('Control+z');
  await button('Waive…').click();
  await type('Reason', 'Light only');
  await expect(page.getByRole('region', { name: 'Finding' })).toContainText('Waived: Light only');
  expect(artstack(['check', theme, '--fail-on', 'info']).status).toBe(0);
  await choose('Check', 'Icon theme: Tango');
  await page.getByRole('option', { name: /Parents that are not installed/ }).click();
  await expect(page.getByRole('region', { name: 'Finding' })).toContainText('crystalsvg');
});

test('an app’s findings are listed by cause, with their icons, and are fixed or waived together', async ({
  launch,
}) => {
  const grey = blockSvg('hsl(0,80%,50%)');
  const theme = tempFolder({
    'vector/kettle.svg': grey,
    'vector/teapot.svg': grey.replace('height="12"', 'height="6"'),
    'res/lamp.png': pngOf(24, RED),
    'res/gear.png': pngOf(24, GREEN),
    'screenshots/main.png': pngOf(24, RED),
  });
  const { page, tab, button, type } = await launch({ theme });
  const rules = page.getByRole('listbox', { name: 'Rules' }).getByRole('option');
  const items = page.getByRole('listbox', { name: 'Findings' }).getByRole('option');
  await tab('Checks');
  await expect(rules).toHaveText([/2 files are drawn wrongly by wx/, /2 icons have only a 24 px/]);
  await expect(page.getByText('Passed over screenshots').last()).toBeVisible();
  await expect(items).toHaveText([/vector\/kettle\.svg:1/, /vector\/teapot\.svg:1/]);
  for (const name of ['As wx draws it', 'As designed'])
    await expect(page.getByRole('img', { name })).toBeVisible();
  await expect(button('Fix all…')).toBeVisible();

  await button('Fix these').click();
  await expect(items).toHaveText(['gear', 'lamp']);
  await expect(items.locator('canvas')).toHaveCount(2);
  await button('Waive these…').click();
  await type('Reason', 'Being redrawn');
  await expect(rules).toHaveText([/Waived/]);

  writeFiles(theme, { 'res/plug.png': pngOf(24, BLUE) });
  await button('Accept all').click();
  await expect(rules).toHaveText([/Accepted/, /Waived/]);
  expect(artstack(['check', theme, '--fail-on', 'info']).status).toBe(0);
});

test('any two scales, ports, versions, appearances, layers or themes compare, in every mode', async ({
  launch,
}) => {
  const theme = themeWith(
    { 'wxART_COPY/any.svg': blockSvg('currentColor') },
    { layers: [{ kind: 'icon-theme', name: 'Papirus' }] },
  );
  const { page, tab, choose, button, answerDialogs, settled, pixels } = await launch({ theme });
  const list = page.getByRole('listbox', { name: 'Differences' });
  await tab('Compare');
  for (const subject of ['Two scales', 'Two ports', 'Two wx versions', 'Two layers']) {
    await choose('Compare', subject);
    if (subject === 'Two ports') await choose('Scale', '250%');
    await settled();
    await expect(list.getByRole('option').first(), subject).toBeVisible();
  }
  const second = await list.getByRole('option').nth(1).locator('.clip').first().innerText();
  await list.press('ArrowDown');
  await expect(page.getByRole('heading', { name: `wxART_${second}`, exact: true })).toBeVisible();

  await choose('Compare', 'Light and dark');
  await expect(list.getByRole('option')).toHaveText([/COPY/]);
  for (const [mode, pictures] of [
    ['Swipe', 2],
    ['Onion skin', 2],
    ['Blink', 1],
    ['Difference', 1],
  ]) {
    await page.getByRole('radio', { name: mode }).check();
    await expect(page.getByRole('figure').getByRole('img')).toHaveCount(pictures);
  }
  expect((await pixels(page.getByRole('figure'))).data.join()).toContain('255,0,140,255');
  await page.getByRole('radio', { name: 'Side by side' }).check();
  await page.getByRole('slider', { name: 'Zoom' }).fill('2');
  for (const name of ['Light', 'Dark'])
    expect((await page.getByRole('img', { name, exact: true }).boundingBox()).width).toBeCloseTo(
      120,
      1,
    );

  await choose('Compare', 'Two themes');
  await answerDialogs(
    themeWith(
      { 'wxART_COPY/any.svg': blockSvg() },
      { layers: [{ kind: 'icon-theme', name: 'Papirus' }] },
    ),
  );
  await button('Choose a theme…').first().click();
  await settled();
  await expect(list.getByRole('option')).toHaveText([/COPY/]);
  const report = join(tempFolder(), 'report.html');
  await answerDialogs(report);
  await button('Save report…').click();
  await expect.poll(() => existsSync(report)).toBe(true);
});

test('in a simulated toolbar, odd icons change the size of the rest', async ({ launch }) => {
  const theme = themeWith(
    { 'wxART_COPY/any.svg': blockSvg() },
    { layers: [{ kind: 'folder', path: 'loose' }] },
  );
  writeFiles(theme, { 'loose/readme.txt': '' });
  const { page, tab } = await launch({ theme });
  await tab('Context');
  await expect(page.getByRole('img', { name: /^Simulated/ })).toHaveCount(24);
  const copy = page
    .getByRole('img', { name: 'Simulated toolbar at 100% on light' })
    .getByTitle(/^wxART_COPY/);
  await expect(copy.locator('canvas')).toHaveAttribute('width', '24');
  writeFiles(
    theme,
    Object.fromEntries(
      ['find', 'new', 'delete'].map((name) => [`loose/${name}.png`, pngOf(40, RED)]),
    ),
  );
  await expect(copy.locator('canvas')).toHaveAttribute('width', '40');
});

test('simulated controls fit a laptop’s window, and art on its way never looks missing', async ({
  launch,
}) => {
  const { page, tab, choose, settled } = await launch({
    theme: themeWith({}, { layers: [{ kind: 'builtin' }] }),
  });
  await page.evaluate(() =>
    new MutationObserver(() => {
      for (const gap of document.querySelectorAll('.sim .missing'))
        window.sawMissing ||= gap.checkVisibility({ visibilityProperty: true });
    }).observe(document.body, { childList: true, subtree: true, attributes: true }),
  );
  await tab('Context');
  for (const port of ['Windows', 'GTK']) {
    await choose('Port', port);
    const note = port === 'GTK' ? 'each tool keeps its own size' : 'wx gives every tool';
    await expect(page.getByText(note)).toHaveCount(3);
    await settled();
    const overflowing = () =>
      [...document.querySelectorAll('.scenes, .sim, .sim-panel, .sim .clip')]
        .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth + 1)
        .map(({ className }) => className);
    await expect.poll(() => page.evaluate(overflowing)).toEqual([]);
  }
  expect(await page.evaluate(() => window.sawMissing)).toBe(false);
});

test('an export is summarised, saved as a preset, written, and can be cancelled', async ({
  launch,
}) => {
  const theme = themeWith(
    { 'Logo/any.svg': blockSvg(), '%6Cogo/any.svg': blockSvg('#000') },
    { layers: [{ kind: 'builtin' }] },
  );
  const { page, button, dialog, type, choose } = await launch({ theme });
  const summary = page.getByRole('region', { name: 'Summary' });
  const parent = tempFolder();
  await button('Export…').click();
  await dialog.getByRole('radio', { name: 'macOS ICNS' }).check();
  await expect(summary).toContainText(/Will write 60 icons.*would collide with "Logo".*Fluent/);
  await dialog.getByRole('textbox', { name: 'Save to' }).fill(join(parent, 'big'));
  await button('Export').click();
  await expect(dialog.getByRole('progressbar')).toBeVisible();
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await expect(button('Export')).toBeEnabled();
  expect(readdirSync(parent)).toEqual([]);

  await dialog.getByRole('radio', { name: 'PNG files' }).check();
  await dialog.getByRole('checkbox', { name: /Include art from the layers/ }).uncheck();
  await type('Save as a preset', 'Web');
  await dialog.getByRole('radio', { name: 'Sprite sheets' }).check();
  await choose('Preset', 'Web');
  await dialog.getByRole('textbox', { name: 'Save to' }).fill(join(parent, 'window'));
  await button('Export').click();
  await expect(summary).toContainText('Exported 2 icons as 16 files');
  artstack(['export', theme, '--preset', 'Web', '--out', join(parent, 'command')]);
  expect(snapshot(join(parent, 'window'))).toEqual(snapshot(join(parent, 'command')));
});

test('reports and sprite CSS work in Chromium, and hostile names stay text', async ({ launch }) => {
  const name =
    '</title><img src=x onerror="document.title=1"><script>document.title=1</script> */ } &amp;';
  const folder = encodeURIComponent(name).replace('*', '%2A');
  const theme = themeWith(
    { [`${folder}/16.png`]: pngOf(16, RED), 'blank/any.svg': svgOf('') },
    { name, scales: [1, 2] },
  );
  const out = tempFolder();
  artstack(['check', theme, '--report', join(out, 'check.html')]);
  artstack([
    'diff',
    themeWith({ [`${folder}/any.svg`]: blockSvg() }, { scales: [1] }),
    theme,
    '--report',
    join(out, 'diff.html'),
  ]);
  const { files } = artstack([
    'export',
    theme,
    '--format',
    'sprite',
    '--name',
    '9 "lives"',
    '--out',
    out,
    '--json',
  ]).json();
  const { classes } = JSON.parse(snapshot(out)[files.find((file) => file.endsWith('.json'))]);
  writeFiles(out, {
    'sprite.html': `<link rel="stylesheet" href="9-lives.css"><i class="_9-lives ${classes[name]}"></i>`,
  });

  const { app } = await launch();
  const open = async (file) => {
    const opening = app.waitForEvent('window');
    await app.evaluate(
      ({ BrowserWindow }, url) =>
        new BrowserWindow({ webPreferences: { partition: 'reports' } }).loadURL(url),
      pathToFileURL(join(out, file)).href,
    );
    return opening;
  };
  for (const file of ['check.html', 'diff.html']) {
    const report = await open(file);
    expect(await report.title()).toContain(name);
    await expect(
      report.getByRole('heading', { level: 3 }).filter({ hasText: name }).first(),
    ).toBeVisible();
    const images = await report.evaluate(() =>
      [...document.images].map(
        ({ src, naturalWidth }) => src.startsWith('data:') && naturalWidth > 0,
      ),
    );
    expect([
      images.length > 2,
      images.every(Boolean),
      await report.locator('script').count(),
    ]).toEqual([true, true, 0]);
  }
  const icon = (await open('sprite.html')).locator('i');
  await expect(icon).toHaveCSS('width', '16px');
  await expect(icon).toHaveCSS('background-image', /9-lives@1x\.png/);
});
