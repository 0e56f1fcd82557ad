import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { pngOf, RED } from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { tempFolder } from '../../e2e/support/files';
import { resolverFor } from '../../e2e/support/themes';
import { saveEdit } from '../storage/edit';
import { approveEdit, baselineSide } from './baseline';
import { diffSides } from './diff';
import { resolverSide } from './side';

const MSW = { platform: 'msw', wx: '3.3' };
const GTK = { platform: 'gtk', wx: '3.2' };

function released() {
  const folder = tempFolder();
  cpSync(fileURLToPath(new URL('fixtures/released', import.meta.url)), folder, { recursive: true });
  return folder;
}

const causes = (changes) =>
  [...new Set(changes.map(({ id, correction = 'art' }) => `${id}: ${correction}`))].sort();

async function causesIn(folder, target) {
  const now = resolverSide(await resolverFor(folder, target));
  return causes(await diffSides(await baselineSide(folder, target), now));
}

test('diff names the correction behind each change to a released baseline', () => {
  const folder = released();
  const [report, flags] = [join(tempFolder(), 'report.html'), ['--platform', 'msw', '--wx', '3.3']];
  const { changes, corrections } = artstack(['diff', folder, ...flags, '--json']).json();
  expect(causes(changes)).toEqual([
    'arc-flags: nanosvg-version',
    'glass: msw-premultiplied',
    'rgb-over-255: nanosvg-version',
  ]);
  expect(Object.keys(corrections).sort()).toEqual(['msw-premultiplied', 'nanosvg-version']);

  const { status, stdout } = artstack(['diff', folder, ...flags, '--report', report]);
  expect(status).toBe(1);
  for (const text of [stdout, readFileSync(report, 'utf8')]) {
    expect(text).toMatch(/at 400%.*The cause is a correction to .* wx on Windows rounds/);
    expect(text).toContain('For 3, the only cause is a correction');
  }
});

test('on GTK, the cause is the size that its controls ask for', async () => {
  expect(await causesIn(released(), GTK)).toEqual([
    'glass: gtk-asked-size',
    'rgb-over-255: nanosvg-version',
  ]);
});

test('a change to the art is never put down to a correction', async () => {
  const folder = released();
  writeFileSync(join(folder, 'loose/glass@2x.png'), pngOf(32, RED));
  expect(await causesIn(folder, MSW)).toContain('glass: art');
  expect(await causesIn(folder, MSW)).not.toContain('glass: msw-premultiplied');
});

test('a baseline approved now has no corrections ahead of it', async () => {
  const folder = released();
  // Art that today's model draws just as the uncorrected one drew rgb(300,0,0).
  const path = join(folder, 'loose/rgb-over-255.svg');
  const overflowing = readFileSync(path, 'utf8');
  writeFileSync(path, overflowing.replace('300', '44'));
  const now = resolverSide(await resolverFor(folder, MSW));
  await saveEdit(
    folder,
    await approveEdit(folder, MSW, now, ['arc-flags', 'glass', 'rgb-over-255']),
  );
  expect(await causesIn(folder, MSW)).toEqual([]);
  writeFileSync(path, overflowing);
  expect(await causesIn(folder, MSW)).toEqual(['rgb-over-255: art']);
});
