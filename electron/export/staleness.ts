// Whether exporting again would change anything, found without writing.
import { ArtstackError } from '../../shared/errors';
import type { StaleFile } from '../../shared/export/options';
import { compareText } from '../../shared/text';
import { targetAt } from '../files/probe';
import { readLimited } from '../files/read';
import { MAX_OUTPUT_BYTES } from '../files/stage';
import { othersNeeds } from './deliver-folder';
import { unpackExport } from './deliver-zip';
import { type Delivery, makeFiles } from './delivery';
import { hasHash, type Manifest, parseManifest, readExported, sameContent } from './manifest';

/** An earlier export as it now lies. */
interface Output {
  earlier: Manifest;
  read(path: string): Promise<Uint8Array | null>;
  /** Whether a file would stay for the sake of another export. */
  isShared(path: string): boolean;
}

const NO_FILES: Manifest = { files: new Map() };

async function findStale(
  delivery: Delivery,
  { earlier, read, isShared }: Output,
): Promise<StaleFile[]> {
  const stale: StaleFile[] = [];
  const isIntact = async (path: string): Promise<boolean> => {
    const bytes = await read(path);
    return bytes !== null && hasHash(bytes, earlier.files.get(path)?.[0]);
  };
  const made = await makeFiles(delivery, {
    earlier,
    isIntact,
    async put(path, bytes) {
      const old = await read(path);
      if (!old || !sameContent(old, bytes)) stale.push({ path, is: old ? 'changed' : 'missing' });
    },
  });
  for (const path of 'stale' in made ? made.stale : [])
    if (!isShared(path) && (await isIntact(path))) stale.push({ path, is: 'left-over' });
  return stale.sort((a, b) => compareText(a.path, b.path));
}

/** The files that an export into a folder would add, change or remove. */
export async function findStaleFolder(out: string, delivery: Delivery): Promise<StaleFile[]> {
  if ((await targetAt(out))?.isDirectory() === false)
    throw new ArtstackError('usage', `${out} is a file. Check a folder, or ask for a zip.`);
  const record = await readExported(out, delivery.manifestName);
  return findStale(delivery, {
    // The record need not have been committed: without it, every file is made and compared.
    earlier: (record && parseManifest(record)) ?? NO_FILES,
    read: (path) => readExported(out, path),
    isShared: await othersNeeds(out, delivery.manifestName),
  });
}

export async function findStaleZip(out: string, delivery: Delivery): Promise<StaleFile[]> {
  const found = (await targetAt(out))
    ? unpackExport(await readLimited(out, MAX_OUTPUT_BYTES), delivery.manifestName)
    : undefined;
  return findStale(delivery, {
    earlier: found?.earlier ?? NO_FILES,
    read: async (path) => found?.contents.get(path) ?? null,
    isShared: () => false,
  });
}
