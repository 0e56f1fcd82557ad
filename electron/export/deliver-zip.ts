import { dirname } from 'node:path';
import { unzipSync } from 'fflate';
import { ArtstackError } from '../../shared/errors';
import { throwIfCancelled } from '../../shared/work';
import { destinationOf } from '../files/contain';
import { hashOf } from '../files/hash';
import { sweepPartials } from '../files/partial';
import { targetAt } from '../files/probe';
import { readLimited } from '../files/read';
import { MAX_OUTPUT_BYTES } from '../files/stage';
import { writeAtomically } from '../files/write';
import { writeZip } from '../formats/zip';
import { type Delivered, type Delivery, makeFiles } from './delivery';
import { type Manifest, parseManifest, writeManifest } from './manifest';

const MAX_MANIFEST_BYTES = 64 * 2 ** 20;

export interface EarlierZip {
  earlier: Manifest;
  contents: Map<string, Uint8Array>;
}

function unpack(zip: Uint8Array, manifestName: string): EarlierZip | undefined {
  const record = unzipSync(zip, {
    filter: ({ name, originalSize }) => name === manifestName && originalSize < MAX_MANIFEST_BYTES,
  })[manifestName];
  const earlier = record && parseManifest(record);
  if (!earlier) return undefined;
  let [isPure, room] = [true, MAX_OUTPUT_BYTES];
  const unpacked = unzipSync(zip, {
    filter({ name, originalSize }) {
      if (name === manifestName || name.endsWith('/')) return false;
      room -= originalSize;
      isPure &&= room >= 0 && earlier.files.get(name)?.[1] === originalSize;
      return isPure;
    },
  });
  const contents = new Map(Object.entries(unpacked));
  isPure &&= [...contents].every(([path, bytes]) => earlier.files.get(path)?.[0] === hashOf(bytes));
  return isPure ? { earlier, contents } : undefined;
}

/** What a zip holds, if that is an export's manifest, files just as it lists them, and nothing else. */
export function unpackExport(zip: Uint8Array, manifestName: string): EarlierZip | undefined {
  try {
    return unpack(zip, manifestName);
  } catch {
    // What does not unpack is no export of ours.
    return undefined;
  }
}

/** The export that the zip would replace. Anything else that would be lost is refused, unless forced. */
async function readEarlier(out: string, { manifestName, force }: Delivery): Promise<EarlierZip> {
  const none = { earlier: { files: new Map() }, contents: new Map() };
  const there = await targetAt(out);
  if (!there?.isFile() || there.size === 0) return none;
  const zip = there.size > MAX_OUTPUT_BYTES ? undefined : await readLimited(out, MAX_OUTPUT_BYTES);
  const found = zip && unpackExport(zip, manifestName);
  if (found || force) return found ?? none;
  throw new ArtstackError(
    'conflict',
    `${out} would be replaced, but it is not this export’s zip, or has been changed since. Choose another name, or force it.`,
  );
}

/** Writes an export as one zip. It replaces only a zip of the same export. */
export async function deliverZip(out: string, delivery: Delivery): Promise<Delivered> {
  const changedMs = (await targetAt(out))?.ctimeMs;
  const { earlier, contents } = await readEarlier(out, delivery);
  const made = await makeFiles(delivery, {
    earlier,
    isIntact: async (path) => hashOf(contents.get(path) ?? '') === earlier.files.get(path)?.[0],
    put: async (path, bytes) => void contents.set(path, bytes),
  });
  if ('reasonToKeep' in made) return { files: [], warnings: [made.reasonToKeep], isChanged: false };
  const files = [...made.manifest.files.keys()].sort();
  const zip = await writeZip([
    ...files.map((path) => ({ path, bytes: contents.get(path) as Uint8Array })),
    // With the manifest inside, an unzipped copy can later be exported over.
    { path: delivery.manifestName, bytes: writeManifest(made.manifest) },
  ]);
  // Drawing takes long enough for something else to have taken the name.
  if ((await targetAt(out))?.ctimeMs !== changedMs) await readEarlier(out, delivery);
  await sweepPartials(dirname(await destinationOf(out)));
  throwIfCancelled(delivery);
  await writeAtomically(out, zip);
  return { files, warnings: made.warnings, isChanged: true };
}
