import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BLUE, CLEAR, centre, pngOf, RED, svgOf } from '../support/art';
import { tempFolder, writeFiles } from '../support/files';
import { askPeer, peerBitmap } from '../support/peers';
import { expect, test } from '../support/studio';
import { snapshot } from '../support/themes';

const MAIN = `import os
import wx

ICONS = os.path.join(os.path.dirname(__file__), "icons")


def load_icon(name):
    return wx.BitmapBundle.FromSVGFile(os.path.join(ICONS, name + ".svg"), (24, 24))


def add_tools(toolbar):
    toolbar.AddTool(wx.ID_ANY, "Brew", load_icon("kettle"))
    toolbar.AddTool(wx.ID_ANY, "Pour", load_icon("cup"))
    toolbar.AddTool(wx.ID_ANY, "Stir", load_icon("spoon"))
    toolbar.AddTool(wx.ID_ANY, "Sweeten", load_icon("sugar"))
`;
const icon = (fill) =>
  svgOf(
    `\n  <title>Kept</title>\n  <rect x="4" y="4" width="16" height="16" ${fill}/>\n`,
    'width="24" height="24" viewBox="0 0 24 24"',
  );
const block = (side, color) =>
  pngOf(side, (x, y) => (Math.min(x, y, side - 1 - x, side - 1 - y) >= 2 ? color : CLEAR));

function teaApp() {
  return tempFolder({
    'main.py': MAIN,
    'icons/kettle.svg': icon('color="#dc1e1e" fill="currentColor"'),
    'icons/cup.svg': icon('fill="#285ae6"'),
    'icons/spoon.svg': icon('fill="#148c3c"'),
    'build/icons/cup.svg': icon('fill="#285ae6"'),
  });
}

test('a maintainer opens an app, sees a grey SVG and a missing icon, and mends the SVG in place', async ({
  launch,
}) => {
  const app = teaApp();
  const before = snapshot(app);
  const inRealWx = () =>
    centre(peerBitmap(askPeer('wx-app.py', [join(app, 'main.py')], ['kettle'])[0]));
  const grey = inRealWx();
  expect(grey).toEqual([128, 128, 128, 255]);

  const studio = await launch();
  const { page, button, inspector, dialog } = studio;
  await studio.answerDialogs(app);
  await button('Open an app').click();
  const cell = studio.cell('kettle', '.*', '100%');
  await cell.click();
  await expect(inspector.getByRole('region', { name: 'Used in' })).toContainText('main.py:12');
  await expect(inspector.getByRole('button', { name: 'Mend the file' })).toBeVisible();
  expect(centre(await studio.pixels(cell))).toEqual(grey);

  await studio.tab('Checks');
  await page.getByRole('option', { name: /sugar/ }).first().click();
  await expect(page.getByRole('main')).toContainText('main.py:15');
  await expect(page.getByRole('option', { name: /kettle/ }).first()).toBeVisible();
  expect(snapshot(app)).toEqual(before);

  await button(/^Fix all/).click();
  await expect(dialog.getByRole('img', { name: 'kettle, after' })).toBeVisible();
  await button(/^Apply/).click();
  await studio.tab('Preview');
  await expect.poll(async () => centre(await studio.pixels(cell))).toEqual(RED);
  expect(inRealWx()).toEqual(RED);
  const after = snapshot(app);
  expect(Object.keys(after).filter((path) => after[path] !== before[path])).toEqual([
    'icons/kettle.svg',
  ]);
  expect(after['icons/kettle.svg']).toContain('\n  <title>Kept</title>\n');

  await button(/^Undo/).click();
  await expect.poll(() => snapshot(app)).toEqual(before);
});

test('a dropped folder opens as an app, whose layout can be corrected and saved', async ({
  launch,
}) => {
  const app = tempFolder({
    'res/pin_16.png': block(16, RED),
    'res/pin_dark_16.png': block(16, BLUE),
    'res/banner.png': pngOf(200, RED, 40),
    'vendor/logo.png': block(16, RED),
  });
  const studio = await launch();
  const { page, button, dialog, matrix } = studio;
  await studio.drop(matrix, [app]);
  await expect(page.getByRole('contentinfo')).toContainText('2 icons in 3 files');
  await expect(studio.cell('banner', '.*', '100%')).toHaveAccessibleName(
    /200×40 px, shown reduced/,
  );
  const pin = async () => centre(await studio.pixels(studio.cell('pin', '.*', '100%')));
  await expect.poll(pin).toEqual(RED);

  await button('Review layout…').click();
  await dialog
    .getByRole('listitem', { name: 'vendor' })
    .getByRole('button', { name: 'Include' })
    .click();
  await expect(dialog).toContainText('3 icons in 4 files');
  await studio.type('Add a pattern', '../{id}.png');
  await expect(dialog.getByRole('alert')).toContainText('stay inside the folder');
  await dialog.getByRole('button', { name: 'Swap light and dark', disabled: false }).click();
  await studio.settled();
  await button('Save as theme.json').click();
  await expect(page.getByRole('region', { name: 'Layout' })).toContainText('Saved');
  await expect.poll(pin).toEqual(BLUE);
  expect(JSON.parse(readFileSync(join(app, 'theme.json'), 'utf8'))).toEqual({
    formatVersion: 2,
    name: expect.any(String),
    layout: { groups: expect.any(Array), include: ['vendor'] },
  });

  writeFiles(app, { 'res/new_16.png': block(16, RED) });
  await expect(page.getByRole('contentinfo')).toContainText('4 icons in 5 files');
  await button(/^Undo/).click();
  await expect(page.getByRole('region', { name: 'Layout' })).toContainText('Inferred');
});

test('an app is compared with a git revision, and exported in its own layout', async ({
  launch,
}) => {
  const app = teaApp();
  for (const command of ['init -q', 'add -A', 'commit -qm First'])
    execFileSync(
      'git',
      ['-c', 'user.name=T', '-c', 'user.email=t@example.org', ...command.split(' ')],
      { cwd: app },
    );
  writeFiles(app, { 'icons/cup.svg': icon('fill="#dc1e1e"') });
  const studio = await launch({ theme: app });
  const { page, button, dialog } = studio;
  await studio.tab('Compare');
  await studio.choose('Compare', 'With a git revision');
  await expect(page.getByRole('listbox', { name: 'Differences' }).getByRole('option')).toHaveText([
    /cup/,
  ]);

  const out = join(tempFolder(), 'out');
  await button('Export…').click();
  await dialog.getByRole('radio', { name: 'An app’s own layout' }).check();
  await studio.type('Sizes', '16, 32');
  await dialog.getByRole('textbox', { name: 'Save to' }).fill(out);
  await dialog.getByRole('button', { name: 'Export', exact: true }).click();
  await expect(button('Show in folder')).toBeVisible();
  expect(Object.keys(snapshot(out))).toEqual(
    expect.arrayContaining(['cup_16.png', 'cup_32.png', 'kettle_32.png']),
  );
});
