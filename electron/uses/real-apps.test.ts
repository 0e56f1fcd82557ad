import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEBIAN_APPS, debianApp } from '../../e2e/support/debian-apps';
import { openTheme } from '../storage/theme';
import { findUses } from './find-uses';

function linesOf({ folder }, uses) {
  return uses.map(
    ({ file, line }) => readFileSync(join(folder, file), 'utf8').split('\n')[line - 1],
  );
}

test('GRASS’s wrapper is learnt, and an icon that is taken away is missed at each of its uses', async () => {
  const theme = await openTheme(debianApp(DEBIAN_APPS.GRASS));
  const { byId, missing, unused } = await findUses(theme);
  expect(byId.size).toBeGreaterThan(150);
  // An old start-up window still asks for its banners.
  expect(missing.map(({ id }) => id)).toEqual(['startup_banner_isis', 'startup_banner']);
  expect(unused).toContain('line-split');
  expect(unused.length).toBeLessThan(30);
  const uses = byId.get('layer-remove');
  expect(uses.length).toBeGreaterThan(1);
  for (const line of linesOf(theme, uses)) expect(line).toContain('img="layer-remove"');

  const drawings = new Map([...theme.drawings].filter(([id]) => id !== 'layer-remove'));
  const after = await findUses({ ...theme, drawings });
  expect(after.missing.filter(({ id }) => !id.startsWith('startup_'))).toEqual(
    uses.map((use) => ({ id: 'layer-remove', ...use })),
  );
});

test('the wx samples’ includes, macros and XRC are uses, and none is missing', async () => {
  const theme = await openTheme(debianApp(DEBIAN_APPS['the wx samples']));
  const { byId, missing, standard } = await findUses(theme);
  expect(byId.size).toBeGreaterThan(150);
  expect(missing).toEqual([]);
  expect(standard.map(({ id }) => id)).toContain('wxART_FILE_OPEN');
  const lines = linesOf(theme, [...byId.values()].flat()).map((line) => line.trim());
  expect(lines).toContain('SetIcon(wxICON(sample));');
  expect(lines).toContain('#include "bitmaps/save.xpm"');
  expect(lines).toContain('<bitmap>custclas.xpm</bitmap>');
});

test('Code::Blocks’ data, without its program, has nothing missing or unused', async () => {
  const uses = await findUses(await openTheme(debianApp(DEBIAN_APPS['Code::Blocks'])));
  expect(uses).toMatchObject({ missing: [], unused: [], problems: [] });
  expect(uses.codeFiles).toBeGreaterThan(0);
});
