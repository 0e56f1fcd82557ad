import { ArtstackError } from '../../shared/errors';
import { compareText } from '../../shared/text';
import { mapWork, throwIfCancelled } from '../../shared/work';
import { hashOf } from '../files/hash';
import { exists } from '../files/probe';
import { readLimited } from '../files/read';
import { writeAtomically } from '../files/write';
import { asBuffer } from '../formats/bytes';
import { writeZip } from '../formats/zip';
import type { Delivery } from './deliver-folder';
import { versionedKey, type Written, writeManifest } from './manifest';

/** Writes an export as one zip. It replaces only a zip of the same export. */
export async function deliverZip(out: string, delivery: Delivery): Promise<string[]> {
  if (
    !delivery.force &&
    (await exists(out)) &&
    !asBuffer(await readLimited(out, 2 ** 31)).includes(delivery.manifestName)
  ) {
    throw new ArtstackError(
      'conflict',
      `${out} would be replaced, but it is not this export’s zip. Choose another name, or force it.`,
    );
  }
  const made = await mapWork(
    delivery.groups,
    { ...delivery, label: 'Exporting', concurrency: 12 },
    (group) =>
      Promise.all(group.map(async ({ path, key, make }) => ({ path, key, bytes: await make() }))),
  );
  const files = made
    .flat()
    .flatMap(({ bytes, ...file }) => (bytes ? [{ ...file, bytes }] : []))
    .sort((a, b) => compareText(a.path, b.path));
  // With the manifest inside, an unzipped copy can later be exported over.
  const manifest = writeManifest(
    new Map(
      files.map(({ path, key, bytes }): [string, Written] => [
        path,
        [hashOf(bytes), bytes.length, versionedKey(key)],
      ]),
    ),
  );
  const zip = await writeZip([...files, { path: delivery.manifestName, bytes: manifest }]);
  throwIfCancelled(delivery);
  await writeAtomically(out, zip);
  return files.map(({ path }) => path);
}
