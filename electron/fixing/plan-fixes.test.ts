import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blockSvg, centre, svgOf, themeWith } from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { tempFolder } from '../../e2e/support/files';
import { resolverFor, snapshot } from '../../e2e/support/themes';
import { picturesOf } from './fix-pictures';
import { fixHtml } from './fix-report';
import { saveFix, undoFix } from './last-fix';
import { planFixes } from './plan-fixes';

const STYLED = svgOf(
  '<style>.a{fill:#e04040}</style><rect class="a" x="2" y="2" width="12" height="12"/>',
);

async function planFor(folder, options = {}) {
  const resolver = await resolverFor(folder);
  return planFixes(resolver.theme, resolver, options);
}

async function fix(folder, options = {}) {
  const plan = await planFor(folder, options);
  await saveFix(plan.before.theme, plan.edit, {});
  return plan;
}

test('a dry run shows an app’s fixes before and after, and writes nothing', async () => {
  const app = tempFolder({ 'res/<b>.svg': STYLED, 'res/sound.svg': blockSvg('#e04040') });
  const plan = await planFor(app);
  expect(plan.fixes).toMatchObject([
    { rule: 'nanosvg-damage', id: '<b>', files: [{ path: 'res/<b>.svg', action: 'change' }] },
  ]);
  const { before, after } = await picturesOf(plan, plan.fixes[0], 32);
  expect([centre(before), centre(after)]).toEqual([
    [0, 0, 0, 255],
    [224, 64, 64, 255],
  ]);
  const page = await fixHtml('App', plan, true, {});
  expect([page.match(/<img /g).length, page.includes('<b>')]).toEqual([2, false]);
  expect([snapshot(app)['res/<b>.svg'], existsSync(join(app, '.artstack'))]).toEqual([
    STYLED,
    false,
  ]);
});

test('a second fix changes nothing, and undo reverses the first unless its files have changed', async () => {
  const app = tempFolder({
    'one.svg': STYLED,
    'two.svg': STYLED,
    'sound.svg': blockSvg('#e04040'),
  });
  const before = snapshot(app);
  await fix(app);
  const fixed = snapshot(app);
  expect(Object.keys(fixed).filter((path) => fixed[path] !== before[path])).toEqual([
    'one.svg',
    'two.svg',
  ]);
  expect((await fix(app)).fixes).toEqual([]);
  expect(snapshot(app)).toEqual(fixed);
  await undoFix(app, false, {});
  expect(snapshot(app)).toEqual(before);
  await expect(undoFix(app, false, {})).rejects.toThrow(/no fix to undo/);

  await fix(app);
  appendFileSync(join(app, 'two.svg'), '\n');
  await expect(undoFix(app, false, {})).rejects.toThrow(/Nothing was undone.*two\.svg/);
  expect(snapshot(app)['one.svg']).toBe(fixed['one.svg']);
});

test('--id narrows, a deletion waits for its rule to be named, and undo covers theme.json', async () => {
  const art = {
    'one/any.svg': STYLED,
    'two/any.svg': STYLED,
    'blank/any.svg': svgOf(''),
    'ink/any.svg': blockSvg('#282828'),
  };
  const theme = themeWith(art);
  const before = snapshot(theme);
  const pathsIn = ({ fixes }) => fixes.flatMap(({ files }) => files.map(({ path }) => path));
  expect(pathsIn(await planFor(theme, { ids: ['two', 'ink'] }))).toEqual(['art/two/any.svg']);
  const plan = await fix(theme);
  expect(pathsIn(plan).sort()).toEqual(['art/one/any.svg', 'art/two/any.svg', 'theme.json']);
  expect(plan.withheld).toContainEqual(expect.objectContaining({ rule: 'empty-art', id: 'blank' }));
  await undoFix(theme, false, {});
  expect(snapshot(theme)).toEqual(before);
  await fix(theme, { rules: ['empty-art'] });
  expect(Object.keys(before).filter((path) => !(path in snapshot(theme)))).toEqual([
    'art/blank/any.svg',
  ]);
});

test('the command reports in text, JSON and HTML, exits 1 for what it cannot fix, and undoes', () => {
  const app = tempFolder({
    'pin.svg': STYLED,
    'blurred.svg': svgOf(
      '<filter id="f"><feGaussianBlur stdDeviation="2"/></filter><rect x="4" y="4" width="8" height="8" fill="#e04040" filter="url(#f)"/>',
    ),
  });
  const [before, report] = [snapshot(app), join(tempFolder(), 'fixes.html')];
  const dry = artstack(['fix', app, '--id', 'pin', '--dry-run', '--json', '--report', report]);
  expect([dry.status, dry.json().fixes.length]).toEqual([0, 1]);
  expect(readFileSync(report, 'utf8')).toContain('Changes pin.svg');
  expect(snapshot(app)).toEqual(before);
  expect(artstack(['fix', app, '--id', 'pni'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no icon "pni"/),
  });

  const made = artstack(['fix', app]);
  expect([made.status, made.stdout, made.stderr]).toEqual([
    1,
    expect.stringContaining('Made 1 fix in 1 file.'),
    expect.stringContaining('blurred.svg: it was not rewritten'),
  ]);
  expect(artstack(['fix', app, '--undo']).status).toBe(0);
  expect(snapshot(app)).toEqual(before);
});

test('art that many fixes copy from one source is credited once', async () => {
  const folder = themeWith({}, { formatVersion: 2, layers: [] });
  const ids = ['wxART_COPY', 'wxART_CUT', 'wxART_PASTE'];
  const { fixes } = await fix(folder, { rules: ['missing-id'], ids });
  const { sources } = JSON.parse(readFileSync(join(folder, 'theme.json'), 'utf8'));
  expect(sources).toHaveLength(1);
  const bringLicence = fixes.filter(({ files }) =>
    files.some(({ path }) => path === sources[0].license),
  );
  expect([fixes.map(({ id }) => id), bringLicence.length]).toEqual([ids, 1]);
});
