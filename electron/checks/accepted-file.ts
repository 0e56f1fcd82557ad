import { join } from 'node:path';
import {
  ACCEPTED_FILE,
  acceptedOf,
  applyAccepted,
  parseAccepted,
  writeAccepted,
} from '../../shared/checks/accepted';
import type { CheckResult } from '../../shared/checks/finding';
import { fileError } from '../../shared/errors';
import { decodeUnicode } from '../../shared/text';
import { checkStaysIn } from '../files/contain';
import { entryAt } from '../files/probe';
import { readLimited } from '../files/read';
import { writeOutput } from '../storage/own-files';
import type { Theme } from '../storage/theme';

/** The usual place of the list. A link there, in someone else's repository, must not lead out. */
async function usualFile(folder: string): Promise<{ path: string; isThere: boolean }> {
  const path = join(folder, ACCEPTED_FILE);
  const isThere = Boolean(await entryAt(path));
  if (isThere) await checkStaysIn(folder, path);
  return { path, isThere };
}

/** Sets aside what the folder's list accepts. A list that is `named` has to exist. */
export async function withAccepted(result: CheckResult, named?: string): Promise<CheckResult> {
  const { path, isThere } = named ? { path: named, isThere: true } : await usualFile(result.folder);
  if (!isThere) return result;
  const bytes = await readLimited(path);
  try {
    return applyAccepted(result, parseAccepted(decodeUnicode(bytes)));
  } catch (error) {
    throw fileError(path, error);
  }
}

/** Writes today's findings as the list, in place of an earlier one. */
export async function acceptFindings(
  result: CheckResult,
  theme: Theme | undefined,
  named?: string,
): Promise<{ path: string; result: CheckResult }> {
  const path = named ?? (await usualFile(result.folder)).path;
  const list = acceptedOf([...result.findings, ...(result.accepted ?? [])]);
  await writeOutput(path, writeAccepted(list), theme);
  return { path, result: applyAccepted(result, list) };
}
