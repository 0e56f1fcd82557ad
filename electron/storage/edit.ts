import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { ArtstackError, describeError, errorCode, fileError } from '../../shared/errors';
import { decodeUnicode, encodeText } from '../../shared/text';
import { THEME_FILE, type ThemeDocument } from '../../shared/theme/document';
import { applyPatch, type Patch, parseDocument, valueAt } from '../../shared/theme/document-text';
import { mapWork, type Work } from '../../shared/work';
import { hashOf } from '../files/hash';
import { changedMeanwhile } from '../files/stage';
import type { Transaction } from '../files/transaction';
import { type FileSwap, readIfThere, withThemeLock } from './journal';
import { keepInTrash } from './trash';

export interface FileChange {
  /** Relative to the theme's folder. */
  path: string;
  /** Null deletes the file. */
  bytes: Uint8Array | null;
  /** The hash that the file must have now, or null if it must not exist. Absent, anything goes. */
  expect?: string | null | undefined;
}

/** A patch that may insist on what it replaces. */
export interface GuardedPatch extends Patch {
  expect?: { value: unknown };
}

/** One gesture's changes to a theme: made whole or not at all, and undone as one. */
export interface Edit {
  /** Such as "Delete 2 drawings". */
  label: string;
  files?: FileChange[];
  /** Given theme.json as it is on disk at the moment of saving, so that no one else's edit is lost. */
  patch?: (document: ThemeDocument) => GuardedPatch[];
}

/** The edit that reverses a saved one. It refuses to run if what it would reverse has changed. */
export interface Reversal extends Edit {
  files: FileChange[];
}

async function patchDocument(
  folder: string,
  edit: Edit,
): Promise<{ swaps: FileSwap[]; reverse: GuardedPatch[] }> {
  if (!edit.patch) return { swaps: [], reverse: [] };
  const before = (await readIfThere(folder, THEME_FILE)) ?? new Uint8Array();
  const inFile = <Result>(read: () => Result): Result => {
    try {
      return read();
    } catch (error) {
      throw fileError(join(folder, THEME_FILE), error);
    }
  };
  let text = inFile(() => decodeUnicode(before));
  const parse = (): ThemeDocument => inFile(() => parseDocument(text));
  const reverse: GuardedPatch[] = [];
  for (const { path, value, expect } of edit.patch(parse())) {
    const old = valueAt(text, path);
    if (expect && !isDeepStrictEqual(old, expect.value)) throw changedMeanwhile(THEME_FILE);
    const patched = applyPatch(text, { path, value });
    if (patched !== text)
      reverse.unshift({ path, value: old, expect: { value: valueAt(patched, path) } });
    text = patched;
  }
  parse();
  return {
    swaps: reverse.length > 0 ? [{ path: THEME_FILE, before, after: encodeText(text) }] : [],
    reverse,
  };
}

/** Saves an edit. Returns its reversal, or nothing if it changed nothing. */
export async function saveEdit(
  folder: string,
  edit: Edit,
  work: Work = {},
): Promise<Reversal | undefined> {
  const saving = { ...work, label: 'Saving' };
  const save = async (transaction: Transaction): Promise<Reversal | undefined> => {
    const { swaps: documentSwaps, reverse } = await patchDocument(folder, edit);
    const read = await mapWork(
      edit.files ?? [],
      saving,
      async ({ path, bytes, expect }): Promise<FileSwap[]> => {
        const before = await readIfThere(folder, path);
        const hash = before && hashOf(before);
        if (hash === (bytes && hashOf(bytes))) return [];
        if (expect !== undefined && expect !== hash) throw changedMeanwhile(path);
        return [{ path, before, after: bytes }];
      },
    );
    const swaps = read.flat();
    if (swaps.length + documentSwaps.length === 0) return undefined;
    await mapWork([...swaps, ...documentSwaps], saving, ({ path, before, after }) =>
      transaction.change(path, before && hashOf(before), after),
    );
    await keepInTrash(folder, swaps);
    await transaction.commit();
    return {
      label: edit.label,
      files: swaps.map(({ path, before, after }) => ({
        path,
        bytes: before,
        expect: after && hashOf(after),
      })),
      patch: reverse.length > 0 ? () => reverse : undefined,
    };
  };
  try {
    return await withThemeLock(folder, save, work);
  } catch (error) {
    if (error instanceof ArtstackError || !errorCode(error)) throw error;
    throw new ArtstackError('unwritable', `Could not save to ${folder}: ${describeError(error)}.`);
  }
}
