import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { svgOf, themeWith } from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { tempFolder } from '../../e2e/support/files';
import { oddOnes, plant } from '../../e2e/support/odd-ones';
import { drawn, perform, resolverFor } from '../../e2e/support/themes';
import { ART_IDS } from '../../shared/wx/ids';
import { newTheme } from '../editing/new-theme';
import { checkLook } from './odd-ones';

async function findingsOf(folder) {
  const resolver = await resolverFor(folder);
  return checkLook({ theme: resolver.theme, resolver }, {});
}
const listed = (findings) => findings.map(({ id, rule }) => `${id} ${rule}`).sort();

test.each([
  ['lucide', 2],
  ['tabler', 2],
  ['material-symbols', 2],
  ['fluent', 1.5],
])('%s has no odd ones until some are planted, and their fixes mend them', async (from, width) => {
  const { folder } = (await newTheme(join(tempFolder(), 'theme'), { from })).theme;
  expect(await findingsOf(folder)).toEqual([]);

  const planted = Object.entries(oddOnes(width));
  for (const [id, [, svg]] of planted) plant(folder, id, svg);
  cpSync(join(folder, 'art/wxART_COPY'), join(folder, 'art/copied'), { recursive: true });
  const findings = await findingsOf(folder);
  expect(listed(findings)).toEqual(
    ['copied duplicate-art', ...planted.map(([id, [rule]]) => `${id} ${rule}`)].sort(),
  );
  const { neighbours } = findings.find(({ id }) => id === 'solid');
  expect(neighbours).toHaveLength(8);
  expect(neighbours.filter((id) => id !== 'copied' && !ART_IDS.includes(id))).toEqual([]);

  for (const { fix } of findings) if (fix) await perform(folder, fix.operation);
  const isStroked = from === 'lucide' || from === 'tabler';
  expect(listed(await findingsOf(folder))).toEqual(
    ['solid', ...(isStroked ? [] : ['thick', 'thin'])].map((id) => `${id} odd-weight`),
  );
  const inkOnDark = async (id) => {
    const { data } = (await drawn(folder, id, { appearance: 'dark', scale: 3 })).bitmap;
    const solid = data.findIndex((level, at) => at % 4 === 3 && level === 255);
    return [...data.slice(solid - 3, solid)];
  };
  expect(await inkOnDark('tinted')).toEqual(await inkOnDark('wxART_CUT'));
});

const ring = (radius, more = '') =>
  svgOf(
    `<circle cx="12" cy="12" r="${radius}" fill="none" stroke="#000" stroke-width="2"/>${more}`,
    'viewBox="0 0 24 24"',
  );

test('a duplicate may differ by a hair but by no detail, and IDs that are meant alike are let be', async () => {
  const theme = themeWith(
    {
      'a/any.svg': ring(9),
      'b/any.svg': ring(9.03),
      'c/any.svg': ring(9, '<circle cx="12" cy="12" r="1"/>'),
      'wxART_FILE_SAVE/any.svg': ring(6),
      'wxART_FLOPPY/any.svg': ring(6),
      'broken/any.svg': '<svg',
    },
    { formatVersion: 2, fit: false, aliases: { d: 'a' } },
  );
  expect(await findingsOf(theme)).toMatchObject([
    {
      id: 'b',
      message: 'It shows nearly the same picture as a.',
      neighbours: ['a'],
      fix: undefined,
    },
  ]);
});

test('art that the look pushes out of its frame is a warning', async () => {
  const art = { 'wide/any.svg': ring(10), 'narrow/any.svg': ring(7) };
  const theme = themeWith(art, { formatVersion: 2, look: { strokeWidth: 4 } });
  expect(await findingsOf(theme)).toEqual([]);
  await perform(theme, { type: 'set-look', look: { padding: -1.5 } });
  expect(await findingsOf(theme)).toMatchObject([
    { id: 'wide', rule: 'clipped-art', severity: 'warning' },
  ]);
});

test('the command line shows advice beside its neighbours, fails on none, and fixes it only when asked', () => {
  const theme = themeWith(
    { 'a/any.svg': ring(9), 'b/any.svg': ring(9) },
    {
      formatVersion: 2,
      scales: [2],
      palette: { deriveDark: true },
      waivers: ['missing-id', 'oversized-fallback'].map((rule) => ({ rule, reason: 'Two icons' })),
    },
  );
  const report = join(tempFolder(), 'report.html');
  const { status, stdout } = artstack([
    'check',
    theme,
    '--fail-on',
    'info',
    '--json',
    '--report',
    report,
  ]);
  expect([status, JSON.parse(stdout).findings]).toMatchObject([
    0,
    [{ rule: 'duplicate-art', severity: 'info', id: 'b', neighbours: ['a'] }],
  ]);
  expect(readFileSync(report, 'utf8')).toMatch(/line-up"><figure>.*alt="b".*alt="a"/);
  const aliases = () => JSON.parse(readFileSync(join(theme, 'theme.json'), 'utf8')).aliases;
  artstack(['fix', theme]);
  expect(aliases()).toBeUndefined();
  artstack(['fix', theme, '--rule', 'duplicate-art']);
  expect(aliases()).toEqual({ b: 'a' });
});
