// An edit may touch many files, and the process may be killed between any two. So new contents are
// staged first, then a journal is put in place in one step, and whoever finds it finishes the edit.
import { access, constants, lstat, mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import * as z from 'zod/mini';
import { parseJson, validate } from '../../shared/json';
import { decodeText } from '../../shared/text';
import { THEME_FILE } from '../../shared/theme/document';
import { mapWork } from '../../shared/work';
import { checkStaysIn, WriteGuard } from '../files/contain';
import { hashOf } from '../files/hash';
import { withLock } from '../files/lock';
import { exists } from '../files/probe';
import { readLimited } from '../files/read';
import { pruneEmptyFolders, writeAtomically, writeDurably } from '../files/write';

/** Artstack's own files inside a theme. It ignores itself in git. */
export const PRIVATE_FOLDER = '.artstack';
const STAGE = `${PRIVATE_FOLDER}/stage`;
const JOURNAL = `${STAGE}/journal.json`;

/** One file's part in an edit. `null` stands for no file. */
export interface FileSwap {
  path: string;
  before: Uint8Array | null;
  after: Uint8Array | null;
}

const isEditable = (path: string): boolean =>
  path === THEME_FILE || /^(art|baseline|licenses)\//.test(path);
const journalSchema = z.array(
  z.object({
    path: z.string().check(z.refine(isEditable)),
    before: z.nullable(z.string()),
    writes: z.boolean(),
  }),
);

/** A file in a theme, or null if there is none. */
export async function readIfThere(folder: string, path: string): Promise<Uint8Array | null> {
  const file = join(folder, path);
  const stats = await lstat(file).catch(() => null);
  if (stats?.isSymbolicLink()) await checkStaysIn(folder, file);
  return stats && readLimited(file);
}

/** Runs with the theme locked, after finishing any edit that a killed process left half done. */
export async function withThemeLock<Result>(
  folder: string,
  run: () => Promise<Result>,
): Promise<Result> {
  const lock = await new WriteGuard(folder).resolve(`${PRIVATE_FOLDER}/lock`);
  // Not recursive: a theme whose folder has gone must not be made again.
  if (!(await exists(dirname(lock))))
    await mkdir(dirname(lock)).catch(() => access(dirname(lock)).catch(() => mkdir(dirname(lock))));
  return withLock(lock, async () => {
    await writeFile(join(dirname(lock), '.gitignore'), '*\n', { flag: 'wx' }).catch(
      () => undefined,
    );
    await finishJournal(folder);
    return run();
  });
}

export function hasJournal(folder: string): Promise<boolean> {
  return exists(join(folder, JOURNAL));
}

/** Makes all the swaps or none. The theme must be locked. */
export async function commitSwaps(folder: string, swaps: readonly FileSwap[]): Promise<void> {
  const guard = new WriteGuard(folder);
  try {
    await mkdir(dirname(await guard.resolve(JOURNAL)));
    await mapWork(swaps, { label: 'Saving' }, async ({ path, after }, index) => {
      // Whatever could refuse the edit must do so before the journal exists.
      const parent = dirname(await guard.resolve(path));
      await mkdir(parent, { recursive: true });
      await access(parent, constants.W_OK);
      if (after) await writeDurably(join(folder, STAGE, String(index)), after);
    });
    const journal = swaps.map(({ path, before, after }) => ({
      path,
      before: before && hashOf(before),
      writes: after !== null,
    }));
    await writeAtomically(join(folder, JOURNAL), JSON.stringify(validate(journalSchema, journal)));
  } finally {
    await finishJournal(folder);
  }
}

async function finishJournal(folder: string): Promise<void> {
  const guard = new WriteGuard(folder);
  const stage = dirname(await guard.resolve(JOURNAL));
  const text = await readIfThere(folder, JOURNAL);
  const steps = text ? validate(journalSchema, parseJson(decodeText(text))) : [];
  await mapWork(steps, { label: 'Saving' }, async ({ path, before, writes }, index) => {
    const [target, staged] = [await guard.resolve(path), join(stage, String(index))];
    const current = await readIfThere(folder, path);
    // Otherwise this step is done already, or the file has been changed from outside since.
    if ((current && hashOf(current)) !== before) return;
    if (!writes) await rm(target, { force: true });
    else if (await exists(staged))
      await mkdir(dirname(target), { recursive: true }).then(() => rename(staged, target));
  });
  for (const { path, writes } of steps) if (!writes) await pruneEmptyFolders(folder, path);
  await rm(join(folder, JOURNAL), { force: true });
  await rm(stage, { force: true, recursive: true });
}
