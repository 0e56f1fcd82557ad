import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pngOf, RED, themeWith } from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { tempFolder } from '../../e2e/support/files';
import { resolverFor } from '../../e2e/support/themes';
import { itemsOf } from '../../shared/checks/finding';
import { checkTheme } from './check-theme';

async function found(folder, rule, target) {
  const resolver = await resolverFor(folder, target);
  return itemsOf((await checkTheme(resolver.theme, resolver)).findings).filter(
    (one) => one.rule === rule,
  );
}

const app = () =>
  tempFolder({
    'res/open.png': pngOf(24, RED),
    'main.cpp': `auto open = wxBitmap("res/open.png");
      bar->SetToolBitmapSize(FromDIP(wxSize(24, 24)));
      wxArtProvider::GetBitmapBundle(wxART_TIP, wxART_TOOLBAR);
      wxArtProvider::GetBitmapBundle(wxART_COPY, wxART_TOOLBAR);
      wxArtProvider::GetBitmapBundle(wxART_EDIT, wxART_TOOLBAR, wxSize(24, 24));`,
    'tool.py': 'bar.SetToolBitmapSize(size)',
    'ui.xrc': '<object class="wxToolBar">\n<bitmapsize>16,16</bitmapsize></object>',
  });
const places = (items) => items.map(({ file, line }) => `${file}:${line}`);

test('scan and check warn of a fixed tool size in C++, Python and XRC', async () => {
  const folder = app();
  const { warnings } = artstack(['scan', folder]).json();
  expect(places(warnings)).toEqual(['main.cpp:2', 'tool.py:1', 'ui.xrc:2']);
  expect(warnings[0].message).toMatch(/SetToolBitmapSize.* 24, 24, 24, 48 and 48 px at 100%/);
  expect(await found(folder, 'fixed-tool-size')).toMatchObject(warnings);
  expect(await found(folder, 'fixed-tool-size', { platform: 'gtk' })).toEqual([]);
});

test('an app is warned of standard art only where it asks with no size', async () => {
  expect(await found(app(), 'oversized-fallback')).toMatchObject([
    { id: 'wxART_TIP', file: 'main.cpp', line: 3 },
  ]);
});

test('a theme is warned of each ID that it leaves to double-size art, on Windows alone', async () => {
  const theme = themeWith({}, { layers: [], scales: [1, 1.5, 1.75, 2] });
  const findings = await found(theme, 'oversized-fallback');
  expect(findings).toHaveLength(16);
  expect(findings[0]).toMatchObject({
    scales: [1.75, 2],
    message: expect.stringMatching(/Toolbar at 200% gets wx’s standard art at 96 px/),
    fix: { label: 'Use the built-in icon' },
  });
  expect(await found(theme, 'oversized-fallback', { platform: 'gtk' })).toEqual([]);
});

test('a waiver of the missing art covers its size too', async () => {
  const theme = themeWith(
    {},
    { layers: [], waivers: [{ rule: 'missing-id', reason: 'Stock art will do.' }] },
  );
  expect(await found(theme, 'oversized-fallback')).toEqual([]);
});

test('render says what an app falls back on, and writes nothing', () => {
  const [theme, out] = [themeWith({}, { layers: [] }), join(tempFolder(), 'out.png')];
  const render = (id) =>
    artstack(['render', theme, id, '--client', 'toolbar', '--scale', '2', '--out', out, '--json']);
  const tip = render('wxART_TIP');
  expect(tip.status).toBe(1);
  expect(tip.json()).toMatchObject({
    out: null,
    recipe: { status: 'missing' },
    fallback: { source: 'standard', size: { width: 96 }, wanted: { width: 48 }, isOversized: true },
  });
  expect(render('mine').json()).toMatchObject({
    fallback: null,
    explanation: expect.stringContaining('draws nothing'),
  });
});
