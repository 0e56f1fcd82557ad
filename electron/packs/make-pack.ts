import { ArtstackError } from '../../shared/errors';
import {
  artsOf,
  LICENSE_FOLDER,
  MANIFEST_PATH,
  mapArts,
  PACK_LIMITS,
  type PackArt,
} from '../../shared/pack/format';
import { writeManifest } from '../../shared/pack/write-manifest';
import { mapWork } from '../../shared/work';
import type { ExportContext } from '../export/format';
import { portableName } from '../export/names';
import { inBatches, packBatch } from './pack-arts';
import { joinZip, type PackedEntry, packEntry } from './pack-zip';
import { type PackPlan, planPack } from './plan-pack';
import type { PlannedArt } from './planned-art';

/** A pack that no loader would take from a file is not written. One that is compiled in is not measured. */
function checkLimits({ options }: ExportContext, entries: PackedEntry[], zip: Uint8Array): void {
  const unpacked = entries.reduce((sum, { size }) => sum + size, 0);
  const isPast =
    entries.length >= 0xffff ||
    entries.some(({ size }) => size > PACK_LIMITS.entryBytes) ||
    (options.format !== 'wx-cpp' &&
      options.format !== 'wx-python' &&
      (zip.length > PACK_LIMITS.zipBytes || unpacked > PACK_LIMITS.unpackedBytes));
  if (!isPast) return;
  throw new ArtstackError(
    'limit',
    'This pack would be larger than a loader accepts. Make it lean, or narrow it to fewer clients, ports or scales.',
  );
}

/** Draws a plan, and gives the zip. Icons that an earlier call packed are not drawn again. */
export async function drawPack(context: ExportContext, plan: PackPlan): Promise<Uint8Array> {
  const { embed = 'exact' } = context.options;
  const drawn = new Map<PlannedArt, PackArt>();
  const work = { ...context.work, label: 'Drawing icons' };
  const parts = await mapWork(inBatches(plan.arts, embed), work, async (arts) => {
    const batch = await packBatch(context, arts, embed);
    for (const [at, art] of arts.entries()) {
      const { isVector, width, height } = art;
      const files = batch.arts[at];
      if (files && (files.file || files.copies[0]))
        drawn.set(art, { isVector, width, height, ...files });
    }
    return batch.entries;
  });
  const manifest = writeManifest({
    name: context.name,
    embed,
    scales: plan.scales,
    sizeHints: new Map(Object.entries(context.theme.document.sizeHints)),
    icons: plan.icons
      .map((icon) => mapArts(icon, (art) => drawn.get(art)))
      .filter((icon) => artsOf(icon).length > 0),
  });
  const licenses = (await context.credits()).flatMap(({ name, text }) =>
    text ? packEntry(`${LICENSE_FOLDER}${portableName(name)}.txt`, text) : [],
  );
  // The manifest is last, since a loader that watches a file looks only at its end.
  const all = [...parts.flat(), ...licenses, packEntry(MANIFEST_PATH, manifest)];
  const entries = [...new Map(all.map((entry) => [entry.name, entry])).values()];
  const zip = joinZip(entries);
  checkLimits(context, entries, zip);
  return zip;
}

/** The zip for an export's context. Broken icons are left out, and are then among its `problems`. */
export async function makePack(context: ExportContext): Promise<Uint8Array> {
  return drawPack(context, await planPack(context));
}
