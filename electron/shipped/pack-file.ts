import { ArtstackError } from '../../shared/errors';
import { MANIFEST_PATH, PACK_LIMITS, PACK_MARK } from '../../shared/pack/format';
import { decodeText } from '../../shared/text';
import { targetAt } from '../files/probe';
import { readLimited } from '../files/read';
import { readZip, type ZipEntry } from '../formats/zip';

/** Whether a zip's entries are a pack's, sound or not. Other programs have a pack.txt too. */
export async function holdsPack(entries: Iterable<ZipEntry>): Promise<boolean> {
  const manifest = [...entries].find(({ name }) => name === MANIFEST_PATH);
  return manifest !== undefined && decodeText(await manifest.read()).startsWith(`${PACK_MARK} `);
}

export async function isPackZip(bytes: Uint8Array): Promise<boolean> {
  try {
    return await holdsPack(readZip(bytes));
  } catch (error) {
    if (error instanceof ArtstackError) return false;
    throw error;
  }
}

export function readPackFile(path: string): Promise<Uint8Array> {
  return readLimited(path, PACK_LIMITS.zipBytes);
}

async function isFile(path: string): Promise<boolean> {
  return (await targetAt(path))?.isFile() ?? false;
}

export async function isPackFile(path: string): Promise<boolean> {
  return (await isFile(path)) && isPackZip(await readPackFile(path));
}

/** Whether a path given for a theme is meant as a pack. Reading it then says what is wrong with it. */
export function namesPack(path: string): Promise<boolean> {
  return /\.zip$/i.test(path) ? isFile(path) : isPackFile(path);
}
