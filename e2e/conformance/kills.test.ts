// Kills the real command at seeded points in its writing. ARTSTACK_KILLS sets how many times.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { approveEdit } from '../../electron/diff/baseline';
import { resolverSide } from '../../electron/diff/side';
import { saveEdit } from '../../electron/storage/edit';
import { openTheme } from '../../electron/storage/theme';
import { EXPORT_FORMATS } from '../../shared/export/options';
import { BLUE, GREEN, pngOf, RED, themeWith } from '../support/art';
import { exportTheme } from '../support/exports';
import { tempFolder, writeFiles } from '../support/files';
import { interrupted } from '../support/interrupted';
import { seeded } from '../support/random';
import { resolverFor, snapshot } from '../support/themes';

const KILLS = Number(process.env.ARTSTACK_KILLS ?? 10);

const themeOf = (colours) =>
  themeWith(
    Object.fromEntries(
      Object.entries(colours).map(([id, rgba]) => [`${id}/16.png`, pngOf(16, rgba)]),
    ),
    { scales: [1] },
  );
// From each to the next, one icon stays, one changes, one goes and one comes.
const first = themeOf({ stays: RED, changes: RED, one: RED });
const second = themeOf({ stays: RED, changes: GREEN, two: GREEN });
const third = themeOf({ stays: RED, changes: BLUE, three: BLUE });

function copyOf(folder) {
  const copy = tempFolder();
  cpSync(folder, copy, { recursive: true });
  return copy;
}
const everythingIn = (folder) => readdirSync(folder, { recursive: true }).sort();

/** After a kill the theme opens as it was or as it would be, and the command then goes through. */
function editCase(start, args) {
  return {
    start,
    args,
    async verify(folder, whole) {
      expect((await openTheme(folder)).problems).toEqual([]);
      expect([snapshot(start), snapshot(whole)]).toContainEqual(snapshot(folder));
      expect(await interrupted(args(folder)).ended).toMatchObject({ status: 0 });
      expect(snapshot(folder)).toEqual(snapshot(whole));
      const kept = Object.values({ ...snapshot(folder), ...snapshot(join(folder, '.artstack')) });
      for (const [path, content] of Object.entries(snapshot(start)))
        if (path.endsWith('.png')) expect(kept).toContain(content);
    },
  };
}

function importCase() {
  const icons = ['changes', 'one', 'new', 'newer'].map((id) => [`${id}.png`, pngOf(16, BLUE)]);
  const source = tempFolder(Object.fromEntries(icons));
  return editCase(first, (folder) => ['import', folder, source]);
}

async function approveCase() {
  const start = copyOf(first);
  const resolver = await resolverFor(start);
  const ids = [...resolver.theme.drawings.keys()];
  await saveEdit(start, await approveEdit(start, resolver.target, resolverSide(resolver), ids));
  rmSync(join(start, 'art'), { recursive: true });
  cpSync(join(second, 'art'), join(start, 'art'), { recursive: true });
  return editCase(start, (folder) => ['diff', folder, '--approve']);
}

/** After a kill every file is whole; then, after a further edit, an export ends as a fresh one would. */
async function exportCase(format, kind) {
  const zip = kind === 'zip';
  const out = (folder) => join(folder, zip ? 'pack.zip' : 'pack');
  const withExport = async (theme) => {
    const folder = tempFolder({ 'notes.txt': 'mine' });
    if (theme) await exportTheme(theme, out(folder), { format, zip });
    if (kind === 'folder') writeFiles(out(folder), { 'notes.txt': 'mine too' });
    return folder;
  };
  const [start, fresh] = [
    await withExport(kind !== 'new folder' && first),
    await withExport(third),
  ];
  return {
    start,
    args: (folder) => ['export', second, '--format', format, '--out', out(folder)],
    async verify(folder, whole) {
      const [before, after] = [snapshot(start), snapshot(whole)];
      const now = Object.keys({ ...before, ...after }).map((path) => [
        path,
        existsSync(join(folder, path)) ? readFileSync(join(folder, path), 'latin1') : undefined,
      ]);
      for (const [path, content] of now) expect([before[path], after[path]]).toContain(content);
      if (kind !== 'folder') expect([before, after]).toContainEqual(Object.fromEntries(now));
      expect((await exportTheme(third, out(folder), { format, zip })).problems).toEqual([]);
      expect(snapshot(folder)).toEqual(snapshot(fresh));
      expect(everythingIn(folder)).toEqual(everythingIn(fresh));
    },
  };
}

function phaseOf(folder) {
  const left = everythingIn(folder);
  if (left.some((path) => path.endsWith('/journal.json'))) return 'moving';
  return left.some((path) => /(stage-\w+\/\d+|\.artstack-partial-[\w-]+)$/.test(path))
    ? 'staged'
    : 'other';
}

test(`${KILLS} kills over import, approve and export lose nothing and need no --force`, {
  timeout: KILLS * 30_000,
}, async () => {
  const random = seeded(9);
  const exports = EXPORT_FORMATS.flatMap((format) =>
    ['folder', 'new folder', 'zip'].map((kind) => [
      `${format} ${kind}`,
      () => exportCase(format, kind),
    ]),
  );
  // A short run has time for only some kinds. Each edit gets twice an export's share.
  const edits = [
    ['import', importCase],
    ['approve', approveCase],
  ];
  const isChosen = ([name]) =>
    KILLS >= 50 || ['png folder', 'wx-python zip', 'sprite new folder'].includes(name);
  const turns = [...edits, ...exports.filter(isChosen), ...(KILLS >= 50 ? edits : [])];
  const prepared = new Map();
  const phases = { moving: 0, staged: 0, other: 0 };
  for (let round = 0; round < KILLS; round++) {
    const [name, prepare] = turns[round % turns.length];
    if (!prepared.has(name)) {
      const one = await prepare();
      const whole = copyOf(one.start);
      const { status, calls } = await interrupted(one.args(whole)).ended;
      expect(status).toBe(0);
      prepared.set(name, { ...one, whole, calls });
    }
    const { start, args, verify, whole, calls } = prepared.get(name);
    // In every other turn the kill comes at a rename, since those are the calls that change the user's files.
    const on = Math.floor(round / turns.length) % 2 ? '^rename ' : '';
    const at = 1 + random.below(calls.filter((call) => new RegExp(on).test(call)).length);
    const folder = copyOf(start);
    const { signal } = await interrupted(args(folder), { signal: 'SIGKILL', on, at }).ended;
    expect(signal, `${name} at ${on}${at}`).toBe('SIGKILL');
    phases[phaseOf(folder)]++;
    await verify(folder, whole).catch((error) => {
      throw Object.assign(error, { message: `${name} at ${on}${at}: ${error.message}` });
    });
  }
  console.log(`Kills by phase: ${JSON.stringify(phases)}`);
  expect(Math.min(phases.moving, phases.staged)).toBeGreaterThan(0);
});
