import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { ArtstackError, describeError, fileError, type Problem } from '../../shared/errors';
import { isTellingFolder } from '../../shared/import/guess';
import { LIMITS } from '../../shared/limits';
import { sniffFormat } from '../../shared/pixels/sniff';
import { compareText } from '../../shared/text';
import { isJunkName } from '../../shared/theme/file-names';
import { throwIfCancelled, type Work } from '../../shared/work';
import { checkStaysIn } from '../files/contain';
import { readLimited } from '../files/read';
import { readZip } from '../formats/zip';
import type { Credit } from '../providers/layer';
import { MAX_SET_BYTES } from '../sets/iconify-file';
import { holdsPack } from '../shipped/pack-file';

/** A path on disk, or content that was pasted. */
export type ImportInput = string | { name: string; bytes: Uint8Array };

export interface ImportSource {
  /** What to call it in a message. */
  label: string;
  /** The folders that may say something about it, then its name. */
  segments: string[];
  /** Whether it was named itself, rather than found in a folder or zip. */
  isNamed: boolean;
  /** Whether `label` is the path of a file. */
  isOnDisk?: boolean;
  /** Set for an icon of a set or a sprite, whose name is exactly what it is called. */
  member?: { name: string; size?: number | undefined; credit: Credit | undefined };
  read(): Promise<Uint8Array>;
}

/** The folders directly above a path that tell its size or appearance, as in `dark/24x24/copy.png`. */
function tellingParents(path: string): string[] {
  const parent = dirname(path);
  return parent !== path && isTellingFolder(basename(parent))
    ? [...tellingParents(parent), basename(parent)]
    : [];
}

/** Expands folders and zips into their files, passing over what file managers leave behind. */
export async function gatherSources(
  inputs: readonly ImportInput[],
  problems: Problem[],
  work: Work,
): Promise<ImportSource[]> {
  const sources: ImportSource[] = [];

  const addZip = async (label: string, segments: string[], bytes: Uint8Array): Promise<void> => {
    const entries = readZip(bytes).sort((a, b) => compareText(a.name, b.name));
    if (await holdsPack(entries))
      throw new ArtstackError(
        'usage',
        'it is an Artstack pack. Open it, or make a theme of it with artstack new FOLDER --from it',
      );
    for (const { name, read } of entries) {
      const inner = name.split('/').filter((part) => !/^\.{0,2}$/.test(part));
      if (!inner.some(isJunkName))
        sources.push({
          label: `${label}/${name}`,
          segments: [...segments.slice(0, -1), ...inner],
          isNamed: false,
          read,
        });
    }
  };

  const addPath = async (path: string, segments: string[], root?: string): Promise<void> => {
    throwIfCancelled(work);
    try {
      if (root) await checkStaysIn(root, path);
      if ((await stat(path)).isDirectory()) {
        for (const entry of (await readdir(path, { withFileTypes: true })).sort((a, b) =>
          compareText(a.name, b.name),
        )) {
          const child = join(path, entry.name);
          // A linked folder repeats another, or leads round in a circle.
          // A link that cannot be followed is reported when it is added.
          const isLinkedFolder =
            entry.isSymbolicLink() && (await stat(child).catch(() => null))?.isDirectory();
          if (!isJunkName(entry.name) && !isLinkedFolder)
            await addPath(child, [...segments, entry.name], root ?? path);
        }
        return;
      }
      const isZipName = /\.zip$/i.test(path);
      const limit = /\.json$/i.test(path) ? MAX_SET_BYTES : LIMITS.fileBytes;
      const bytes =
        isZipName || !root
          ? await readLimited(path, isZipName ? LIMITS.zipUnpackedBytes : limit)
          : undefined;
      if (bytes && sniffFormat(bytes) === 'zip') await addZip(path, segments, bytes);
      else
        sources.push({
          label: path,
          segments,
          isNamed: !root,
          isOnDisk: true,
          read: () => readLimited(path, limit),
        });
    } catch (error) {
      if (work.signal?.aborted) throw error;
      problems.push({ file: path, message: describeError(fileError(path, error)) });
    }
  };

  for (const input of inputs) {
    if (typeof input !== 'string')
      sources.push({
        label: input.name,
        segments: [input.name],
        isNamed: true,
        read: async () => input.bytes,
      });
    else if (!/^(\.DS_Store|Thumbs\.db|__MACOSX|\._.*)$/i.test(basename(input)))
      await addPath(resolve(input), [...tellingParents(resolve(input)), basename(resolve(input))]);
  }
  return sources;
}
