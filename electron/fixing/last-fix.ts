// The reversal of the last `artstack fix`, kept in the theme's private folder between runs.
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import * as z from 'zod/mini';
import { ArtstackError, errorCode, fileError } from '../../shared/errors';
import { parseJson, refuseNewerFormat, validate } from '../../shared/json';
import { LIMITS } from '../../shared/limits';
import { decodeUnicode } from '../../shared/text';
import { THEME_FILE } from '../../shared/theme/document';
import type { Work } from '../../shared/work';
import { checkStaysIn } from '../files/contain';
import { hashOf } from '../files/hash';
import { exists } from '../files/probe';
import { readLimited } from '../files/read';
import { writeAtomically } from '../files/write';
import { type Edit, type FileChange, saveEdit } from '../storage/edit';
import { PRIVATE_FOLDER, readIfThere } from '../storage/journal';
import type { Theme } from '../storage/theme';

const RECORD_VERSION = 1;

const recordSchema = z.object({
  formatVersion: z.literal(RECORD_VERSION),
  files: z.array(
    z.object({ path: z.string(), base64: z.nullable(z.string()), expect: z.nullable(z.string()) }),
  ),
});

const recordIn = (folder: string): string => join(folder, PRIVATE_FOLDER, 'last-fix.json');

function recordOf(files: readonly FileChange[]): string {
  return JSON.stringify({
    formatVersion: RECORD_VERSION,
    files: files.map(({ path, bytes, expect = null }) => ({
      path,
      base64: bytes && Buffer.from(bytes).toString('base64'),
      expect,
    })),
  });
}

/** Saves a fix, and what undoes it. One that changes nothing leaves the earlier one to undo. */
export async function saveFix({ folder }: Theme, edit: Edit, work: Work): Promise<void> {
  if (!edit.files?.length && !edit.patch) return;
  const before = await readIfThere(folder, THEME_FILE);
  const reversal = await saveEdit(folder, edit, work);
  if (!reversal) return;
  // Kept whole, so that undoing leaves no trace in a diff.
  const after = reversal.patch && (await readIfThere(folder, THEME_FILE));
  const document = after ? [{ path: THEME_FILE, bytes: before, expect: hashOf(after) }] : [];
  await writeAtomically(recordIn(folder), recordOf([...reversal.files, ...document]));
}

async function readRecord(folder: string): Promise<z.output<typeof recordSchema>> {
  const file = recordIn(folder);
  if (!(await exists(file)))
    throw new ArtstackError('usage', `${folder}: there is no fix to undo.`);
  try {
    await checkStaysIn(folder, file);
    const value = parseJson(decodeUnicode(await readLimited(file, LIMITS.zipUnpackedBytes)));
    refuseNewerFormat(value, RECORD_VERSION);
    return validate(recordSchema, value);
  } catch (error) {
    throw fileError(file, error);
  }
}

/** Reverses the last fix, whole or not at all. Returns the paths that it puts back or removes. */
export async function undoFix(folder: string, isDryRun: boolean, work: Work): Promise<string[]> {
  const record = await readRecord(folder);
  const files = record.files.map(({ path, base64, expect }) => ({
    path,
    bytes: base64 === null ? null : Buffer.from(base64, 'base64'),
    expect,
  }));
  if (!isDryRun) {
    await saveEdit(folder, { label: 'Undo fix', files }, work).catch((error: unknown) => {
      if (errorCode(error) !== 'conflict') throw error;
      throw new ArtstackError('conflict', `Nothing was undone. ${(error as Error).message}`);
    });
    await rm(recordIn(folder));
  }
  return files.map(({ path }) => path).sort();
}
