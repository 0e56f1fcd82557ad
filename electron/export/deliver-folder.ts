import { mkdir, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { ArtstackError, fileError } from '../../shared/errors';
import { countOf } from '../../shared/text';
import { mapWork, throwIfCancelled, type Work } from '../../shared/work';
import { WriteGuard } from '../files/contain';
import { hashOf } from '../files/hash';
import { isRunning } from '../files/lock';
import { exists, isFolder } from '../files/probe';
import { pruneEmptyFolders, uniqueSuffix } from '../files/write';
import type { PlannedFile } from './format';
import { hashOnDisk, Manifest, versionedKey, type Written, writeManifest } from './manifest';

export interface Delivery extends Work {
  groups: readonly PlannedFile[][];
  manifestName: string;
  /** Replace files that Artstack did not write, or that were changed since. */
  force?: boolean | undefined;
}

const STAGE_NAME = /^\.artstack-partial-(\d+)-[\da-f]{12}$/;

/** Makes each folder once, however many files go into it. */
function folderMaker(): (file: string) => Promise<unknown> {
  const made = new Map<string, Promise<unknown>>();
  return (file) =>
    made.get(dirname(file)) ??
    (made
      .set(dirname(file), mkdir(dirname(file), { recursive: true }))
      .get(dirname(file)) as Promise<unknown>);
}

/** Removes what exports that were killed left half made. */
async function sweepStages(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    const pid = Number(STAGE_NAME.exec(name)?.[1]);
    if (pid && !isRunning(pid))
      await rm(join(folder, name), { recursive: true, force: true }).catch(() => undefined);
  }
}

/** Writes what has changed since the last export into the stage. */
async function stageFiles(
  stage: string,
  earlier: Manifest,
  delivery: Delivery,
): Promise<{ written: Map<string, Written>; staged: string[] }> {
  const written = new Map<string, Written>();
  const staged: string[] = [];
  const makeFolderFor = folderMaker();
  const stageFile = async ({ path, key, make }: PlannedFile, isIntact: boolean): Promise<void> => {
    const known = isIntact ? earlier.files.get(path) : undefined;
    if (known && key !== undefined && known[2] === versionedKey(key))
      return void written.set(path, known);
    const bytes = await make();
    if (!bytes) return;
    const hash = hashOf(bytes);
    written.set(path, [hash, bytes.length, versionedKey(key)]);
    if (known?.[0] === hash) return;
    await makeFolderFor(join(stage, path));
    await writeFile(join(stage, path), bytes);
    staged.push(path);
  };
  await mapWork(
    delivery.groups,
    { ...delivery, label: 'Exporting', concurrency: 12 },
    async (group) => {
      // All are checked first, so that an icon's sizes are then asked for together and drawn in one call.
      const intact = await Promise.all(group.map(({ path }) => earlier.seemsIntact(path)));
      const results = await Promise.allSettled(
        group.map((file, at) => stageFile(file, intact[at] as boolean)),
      );
      for (const result of results) if (result.status === 'rejected') throw result.reason;
    },
  );
  await writeFile(join(stage, delivery.manifestName), writeManifest(written));
  return { written, staged };
}

async function refuseForeign(
  out: string,
  earlier: Manifest,
  staged: readonly string[],
  written: ReadonlyMap<string, Written>,
  force: boolean,
): Promise<void> {
  const foreign = await mapWork(staged, { label: 'Checking' }, async (path) => {
    const target = join(out, path);
    if (!(await exists(target)) || (await earlier.isIntact(path))) return [];
    return (force && !(await isFolder(target))) ||
      (await hashOnDisk(target)) === written.get(path)?.[0]
      ? []
      : [target];
  });
  const [first, ...rest] = foreign.flat().sort();
  if (!first) return;
  const others = rest.length > 0 ? ` and ${countOf(rest.length, 'other file')}` : '';
  throw new ArtstackError(
    'conflict',
    `${first}${others} would be replaced, but Artstack did not write what is there. Nothing was exported. Choose another folder, or force it.`,
  );
}

/** Moves staged files into a folder that holds others, putting everything back if a move fails. */
async function moveInto(
  out: string,
  stage: string,
  incoming: readonly string[],
  outgoing: readonly string[],
): Promise<void> {
  const guard = new WriteGuard(out);
  const makeFolderFor = folderMaker();
  const moves: [from: string, to: string][] = [];
  const move = async (from: string, to: string): Promise<void> => {
    await makeFolderFor(to);
    await rename(from, to);
    moves.unshift([from, to]);
  };
  const arriving = new Set(incoming);
  try {
    await mapWork([...outgoing, ...incoming], { label: 'Moving' }, async (path, at) => {
      const target = await guard.resolve(path);
      if (await exists(target)) await move(target, join(stage, '.replaced', String(at)));
      if (arriving.has(path)) await move(join(stage, path), target);
    });
  } catch (error) {
    for (const [from, to] of moves) await rename(to, from);
    for (const path of incoming) await pruneEmptyFolders(out, path);
    throw error;
  }
  for (const path of outgoing) await pruneEmptyFolders(out, path);
}

/** Writes an export whole or not at all, touching no file that an earlier export did not write. */
export async function deliverFolder(out: string, delivery: Delivery): Promise<string[]> {
  const isNew = !(await exists(out));
  if (!isNew && !(await isFolder(out)))
    throw new ArtstackError('usage', `${out} is a file. Export to a folder, or ask for a zip.`);
  // On the same disk as the destination, so that moving in is a rename.
  const stage = join(
    isNew ? dirname(out) : out,
    `.artstack-partial-${process.pid}-${uniqueSuffix()}`,
  );
  try {
    await mkdir(stage, { recursive: true });
    await sweepStages(dirname(stage));
    const earlier = await Manifest.read(out, basename(delivery.manifestName));
    const { written, staged } = await stageFiles(stage, earlier, delivery);
    throwIfCancelled(delivery);
    if (isNew) {
      await rename(stage, out);
    } else {
      await refuseForeign(out, earlier, staged, written, delivery.force ?? false);
      const dropped = [...earlier.files.keys()].filter((path) => !written.has(path));
      const intact = await mapWork(dropped, { label: 'Checking' }, (path) =>
        earlier.isIntact(path),
      );
      await moveInto(
        out,
        stage,
        [...staged, delivery.manifestName],
        dropped.filter((_, at) => intact[at]),
      );
    }
    return [...written.keys()].sort();
  } catch (error) {
    throw error instanceof ArtstackError ? error : fileError(out, error, 'unwritable');
  } finally {
    await rm(stage, { recursive: true, force: true }).catch(() => undefined);
  }
}
