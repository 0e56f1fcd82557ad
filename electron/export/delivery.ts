// What a folder and a zip share: which files to make, and which of an earlier export's to keep.
import { countOf } from '../../shared/text';
import { mapWork, type Work } from '../../shared/work';
import type { OwnFiles } from '../storage/own-files';
import type { PlannedFile } from './format';
import { type Manifest, rowFor, versionedKey, type Written } from './manifest';
import type { Shortfall } from './shortfall';

export interface Delivery extends Work {
  groups: readonly PlannedFile[][];
  manifestName: string;
  /** Replace files that Artstack did not write, or that were changed since. */
  force?: boolean | undefined;
  shortfall: Shortfall;
  ownFiles: OwnFiles;
  /** Licences that are due but were not found. An earlier copy stays. */
  missingLicences: ReadonlySet<string>;
}

export interface Delivered {
  /** The export's files as they now are; none if an earlier pack had to stay. */
  files: string[];
  warnings: string[];
  isChanged: boolean;
}

/** Where files are going, with what an earlier export left there. */
export interface Destination {
  earlier: Manifest;
  /** Whether a file is still what the earlier export wrote. */
  isIntact(path: string): Promise<boolean>;
  put(path: string, bytes: Uint8Array): Promise<void>;
}

export interface Made {
  manifest: Manifest;
  /** The earlier export's files that this one has no use for. */
  stale: string[];
  warnings: string[];
}

/** Makes the files that have changed. Gives a reason instead if the earlier export must stay whole. */
export async function makeFiles(
  delivery: Delivery,
  { earlier, isIntact, put }: Destination,
): Promise<Made | { reasonToKeep: string }> {
  const { shortfall } = delivery;
  const files = new Map<string, Written>();
  const unwanted = new Set<string>();
  const intactRow = async (path: string): Promise<Written | undefined> =>
    earlier.files.has(path) && (await isIntact(path)) ? earlier.files.get(path) : undefined;

  const makeGroup = async (group: readonly PlannedFile[], index: number): Promise<void> => {
    // All are checked first, so that an icon's sizes are then asked for together and drawn in one call.
    const rows = await Promise.all(group.map(({ path }) => intactRow(path)));
    const contents = await Promise.all(
      group.map(({ key, make }, at) =>
        key !== undefined && rows[at]?.[2] === versionedKey(key) ? undefined : make(),
      ),
    );
    const isInDoubt = await shortfall.doubtsGroup(index);
    await mapWork(group, { label: 'Exporting' }, async ({ path, key }, at) => {
      const [row, bytes] = [rows[at], contents[at]];
      if (row && (isInDoubt || bytes === undefined)) files.set(path, row);
      else if (bytes) {
        // Without its key, a file that may lack something is made again next time.
        files.set(path, rowFor(bytes, isInDoubt ? undefined : key));
        await put(path, bytes);
      } else unwanted.add(path);
    });
  };
  await mapWork(delivery.groups, { ...delivery, label: 'Exporting' }, makeGroup);

  const reasonToKeep = await shortfall.reasonToKeep(earlier);
  if (reasonToKeep) {
    const pack = [...earlier.files.keys()].filter((path) => !path.startsWith('licenses/'));
    if ((await Promise.all(pack.map(isIntact))).some(Boolean)) return { reasonToKeep };
  }

  // A manifest does not say whose each file was, so while anything is lacking none can be called stale.
  const isLacking = shortfall.problems.length > 0;
  const stale: string[] = [];
  let kept = 0;
  for (const path of [...earlier.files.keys()].filter((one) => !files.has(one))) {
    const mustStay = delivery.missingLicences.has(path) || (isLacking && !unwanted.has(path));
    const row = mustStay && (await intactRow(path));
    if (row) {
      files.set(path, row);
      kept++;
    } else if (!mustStay) stale.push(path);
  }
  return {
    manifest: { files, icons: await shortfall.soundIcons() },
    stale,
    warnings:
      kept > 0
        ? [
            `Kept ${countOf(kept, 'file')} of the earlier export, since some could not be made again.`,
          ]
        : [],
  };
}
