import { join } from 'node:path';
import * as z from 'zod/mini';
import { version } from '../../package.json';
import { EXPORT_FORMATS } from '../../shared/export/options';
import { decodeText } from '../../shared/text';
import { isContainedPath } from '../../shared/theme/file-names';
import type { ArtId } from '../../shared/wx/ids';
import { hashOf } from '../files/hash';
import { entryAt } from '../files/probe';
import { readLimited } from '../files/read';
import { MAX_OUTPUT_BYTES } from '../files/stage';
import { asBuffer } from '../formats/bytes';

/** What an export wrote at one path: its content's hash and length, and the key it was made from. */
export type Written = [hash: string, bytes: number, key: string];

/** The record of an export. It tells Artstack's files from everyone else's. */
export interface Manifest {
  files: ReadonlyMap<string, Written>;
  /** For a format whose icons share files, those that it holds whole. Version 0.1.0 did not say. */
  icons?: readonly ArtId[] | undefined;
}

const CARRIAGE_RETURN = 13;

const manifestSchema = z.object({
  // Not a record, which would lose a file called __proto__.
  files: z.pipe(
    z.transform((files) => (files && typeof files === 'object' ? Object.entries(files) : null)),
    z.array(z.tuple([z.string(), z.tuple([z.string(), z.number(), z.string()])])),
  ),
  icons: z.optional(z.array(z.string())),
});

export function isManifestName(name: string): boolean {
  return EXPORT_FORMATS.some((format) => name.startsWith(`.artstack-${format}-`));
}

/** Whether an export could have written this path. None writes hidden files but its manifest. */
export function isExportPath(path: string): boolean {
  return isContainedPath(path) && !/(^|\/)\./.test(path);
}

/** Nothing if it is damaged, as by a merge conflict. */
export function parseManifest(bytes: Uint8Array): Manifest | undefined {
  try {
    const { data } = manifestSchema.safeParse(JSON.parse(decodeText(bytes)));
    return data && { ...data, files: new Map(data.files.filter(([path]) => isExportPath(path))) };
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

export function writeManifest({ files, icons }: Manifest): Uint8Array {
  const rows = [...files.keys()]
    .sort()
    .map((path) => `${JSON.stringify(path)}: ${JSON.stringify(files.get(path))}`);
  const held = icons ? `, "icons": [\n${icons.map((id) => JSON.stringify(id)).join(',\n')}\n]` : '';
  return Buffer.from(
    `{"about": "The files that Artstack wrote here, and may replace.", "files": {\n${rows.join(',\n')}\n}${held}}\n`,
  );
}

/** Another release may draw the same recipe differently, so its keys must not match. */
export function versionedKey(key: string | undefined): string {
  return key === undefined ? '' : hashOf(`${version} ${key}`).slice(0, 16);
}

export function rowFor(bytes: Uint8Array, key: string | undefined): Written {
  return [hashOf(bytes), bytes.length, versionedKey(key)];
}

/** The hashes of some content as it is and, if it is text, with the line ends that git may give it. */
function hashesOf(bytes: Uint8Array): string[] {
  if (bytes.includes(0)) return [hashOf(bytes)];
  const text = asBuffer(bytes).toString('latin1');
  const withEnds = (end: string): Uint8Array => Buffer.from(text.replace(/\r?\n/g, end), 'latin1');
  return [bytes, withEnds('\n'), withEnds('\r\n')].map(hashOf);
}

/** Whether content is what a manifest recorded, but perhaps for its line ends. */
export function hasHash(bytes: Uint8Array, hash = ''): boolean {
  return hashOf(bytes) === hash || hashesOf(bytes).includes(hash);
}

/** Line ends are git's business: files that differ in nothing else are the same. */
export function sameContent(a: Uint8Array, b: Uint8Array): boolean {
  if (!a.includes(CARRIAGE_RETURN) && !b.includes(CARRIAGE_RETURN)) return asBuffer(a).equals(b);
  const known = hashesOf(a);
  return hashesOf(b).some((hash) => known.includes(hash));
}

/** The regular file at a path in an export's folder, or null if there is none. */
export async function readExported(folder: string, path: string): Promise<Uint8Array | null> {
  const file = join(folder, path);
  return (await entryAt(file))?.isFile() ? readLimited(file, MAX_OUTPUT_BYTES) : null;
}
