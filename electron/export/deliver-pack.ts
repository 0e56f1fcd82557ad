// `wx-pack` as a zip is the pack itself, with no loader and no record beside it.
import { ArtstackError } from '../../shared/errors';
import { exportedId, type IdSpelling } from '../../shared/export/ids';
import type { StaleFile } from '../../shared/export/options';
import { throwIfCancelled } from '../../shared/work';
import type { ArtId } from '../../shared/wx/ids';
import { targetAt } from '../files/probe';
import { writeAtomically } from '../files/write';
import { asBuffer } from '../formats/bytes';
import { type Pack, readPack } from '../packs/read-pack';
import { readPackFile } from '../shipped/pack-file';
import type { Delivered, Delivery } from './delivery';
import type { ExportContext, PlannedFile } from './format';

/** What is at the path. A pipe or an empty file holds nothing to lose. */
async function readOld(out: string): Promise<Uint8Array | undefined> {
  const there = await targetAt(out);
  return there?.isFile() && there.size > 0 ? readPackFile(out) : undefined;
}

async function makeAlone({ groups }: Delivery): Promise<{ path: string; bytes: Uint8Array }> {
  const { path, make } = groups.flat()[0] as PlannedFile;
  return { path, bytes: (await make()) as Uint8Array };
}

/** The theme's IDs that a pack holds. Those that the theme no longer lists are as the pack spells them. */
function heldIds(pack: Pack, ids: readonly ArtId[], spelling: IdSpelling): ArtId[] {
  const own = new Map(ids.map((id) => [exportedId(id, spelling), id]));
  return [...new Set(pack.icons.map(({ id }) => own.get(id) ?? id))];
}

/** Replaces only a pack of the same name, and not if that has the last good copy of an icon. */
export async function deliverPack(
  out: string,
  delivery: Delivery,
  { name, ids, options }: ExportContext,
): Promise<Delivered> {
  const { path, bytes } = await makeAlone(delivery);
  const old = await readOld(out);
  if (old && asBuffer(old).equals(bytes)) return { files: [path], warnings: [], isChanged: false };
  const earlier =
    old &&
    (await readPack(old, out).catch((error: unknown) => {
      if (!(error instanceof ArtstackError)) throw error;
    }));
  if (old && earlier?.name !== name && !delivery.force)
    throw new ArtstackError(
      'conflict',
      `${out} would be replaced, but it is not a pack of ${name}. Choose another name, or force it.`,
    );
  const reasonToKeep =
    earlier &&
    (await delivery.shortfall.reasonToKeep({
      files: new Map(),
      icons: heldIds(earlier, ids, options),
    }));
  if (reasonToKeep) return { files: [], warnings: [reasonToKeep], isChanged: false };
  throwIfCancelled(delivery);
  await writeAtomically(out, bytes);
  return { files: [path], warnings: [], isChanged: true };
}

export async function findStalePack(out: string, delivery: Delivery): Promise<StaleFile[]> {
  const [{ path, bytes }, old] = [await makeAlone(delivery), await readOld(out)];
  if (old && asBuffer(old).equals(bytes)) return [];
  return [{ path, is: old ? 'changed' : 'missing' }];
}
