// Compresses a batch of arts together, and remembers the result by its content.
import type { Embed } from '../../shared/export/options';
import { Lru } from '../../shared/lru';
import type { PackArt, PackFile } from '../../shared/pack/format';
import { pictureKey } from '../../shared/wx/picture';
import { sizeOf } from '../../shared/wx/size';
import { cacheSlot } from '../cache/cache';
import type { ExportContext } from '../export/format';
import { hashOf } from '../files/hash';
import { type DrawnArt, drawArt, type LooseFile } from './draw-art';
import { type PackedEntry, packEntry } from './pack-zip';
import type { PlannedArt } from './planned-art';

/** A loader unpacks a whole entry to reach one file in it. */
const USUAL_PART_BYTES = 2 ** 20;
/** On average. Together, icons with few bytes each share their headers and their common text. */
const IDS_IN_BATCH = 16;

export interface PackedBatch {
  entries: PackedEntry[];
  /** In the order given. A broken art is null. */
  arts: (Pick<PackArt, 'file' | 'copies'> | null)[];
}

const batches: Lru<string, PackedBatch> = new Lru(128 * 2 ** 20);

/** Where a batch ends depends only on the ID there, so a change to one icon changes one batch. */
export function inBatches(artsOfIds: readonly PlannedArt[][], embed: Embed): PlannedArt[][] {
  const result: PlannedArt[][] = [[]];
  for (const arts of artsOfIds) {
    result.at(-1)?.push(...arts);
    const isBulky = embed === 'exact' && arts.some(({ isVector }) => isVector);
    const draw = Number.parseInt(hashOf(arts[0]?.id ?? '').slice(0, 4), 16);
    if (isBulky || draw % IDS_IN_BATCH === 0) result.push([]);
  }
  return result.filter((batch) => batch.length > 0);
}

/** Files of one ID and size lie side by side, within deflate's reach of each other. */
function packDrawn(drawn: readonly (DrawnArt | null)[], ids: readonly string[]): PackedBatch {
  const ordered = drawn
    .flatMap((art, at) =>
      [art?.file ?? [], art?.copies ?? []]
        .flat()
        .map((file) => ({ file, turn: ids.indexOf(ids[at] as string) })),
    )
    .sort(
      (a, b) => a.turn - b.turn || a.file.height - b.file.height || a.file.width - b.file.width,
    );
  const places = new Map<LooseFile, PackFile>();
  const known = new Map<string, PackFile>();
  const entries: PackedEntry[] = [];
  let [pending, offset]: [{ bytes: Uint8Array; place: PackFile }[], number] = [[], 0];
  const close = (): void => {
    const bytes = Buffer.concat(pending.map((one) => one.bytes));
    // With the content in the name, any change to a pack shows in its manifest.
    const entry = packEntry(`art/${hashOf(bytes).slice(0, 16)}`, bytes);
    for (const { place } of pending) place.part = entry.name;
    entries.push(entry);
    [pending, offset] = [[], 0];
  };
  for (const { file } of ordered) {
    const { kind, bytes } = file;
    const hash = kind + hashOf(bytes);
    if (!known.has(hash)) {
      if (offset > 0 && offset + bytes.length > USUAL_PART_BYTES) close();
      const place = { kind, part: '', offset, length: bytes.length };
      known.set(hash, place);
      pending.push({ bytes, place });
      offset += bytes.length;
    }
    places.set(file, known.get(hash) as PackFile);
  }
  if (offset > 0) close();
  const placed = (file: LooseFile): PackFile => places.get(file) as PackFile;
  const arts = drawn.map(
    (art) =>
      art && {
        file: art.file && placed(art.file),
        copies: art.copies.map((copy) => ({ ...sizeOf(copy), file: placed(copy) })),
      },
  );
  return { entries, arts };
}

/** Everything that a batch's bytes depend on. */
async function keyOf(
  { resolver }: ExportContext,
  arts: readonly PlannedArt[],
  embed: Embed,
): Promise<string> {
  const describe = async (art: PlannedArt): Promise<unknown> => {
    const shown = [...art.shown.values()];
    // What wx makes of a picture is not the art's own affair, so its key does not cover that.
    const finished = art.isFinished
      ? await Promise.all(shown.map((size) => art.pictureAt(sizeOf(size))))
      : [];
    const isByWx = art.source.origin.source?.drawnByWx;
    return [
      art.id,
      art.key,
      art.side,
      shown,
      finished.map((one) => one && pictureKey(one)),
      isByWx && resolver.target,
    ];
  };
  return hashOf(JSON.stringify([embed, await Promise.all(arts.map(describe))]));
}

function noted(key: string, batch: PackedBatch): PackedBatch {
  const weight = batch.entries.reduce((sum, { deflated }) => sum + deflated.length * 2, 4096);
  batches.set(key, batch, weight);
  return batch;
}

/** A broken art is noted in the context for each ID that shows it. */
export async function packBatch(
  context: ExportContext,
  arts: readonly PlannedArt[],
  embed: Embed,
): Promise<PackedBatch> {
  const key = await keyOf(context, arts, embed);
  const known = batches.get(key);
  if (known) return known;
  const { kept, keep } = await cacheSlot<PackedBatch>(['pack-batch', key]);
  if (kept) return noted(key, kept.value);
  const draw = async (art: PlannedArt): Promise<DrawnArt | null> => {
    const drawing = drawArt(context, art, embed);
    const drawn = await context.guarded(art.id, () => drawing);
    if (drawn) return drawn;
    // Each may have a file of its own with the same content, and must fail under that name.
    // One that does draw is left out all the same, so it gets the first's failure.
    for (const twin of art.sharedBy)
      if (twin !== art)
        await context.guarded(twin.id, () =>
          drawArt(context, { ...twin, shown: art.shown }, embed).then(() => drawing),
        );
    return null;
  };
  const drawn = await Promise.all(arts.map(draw));
  const batch = packDrawn(
    drawn,
    arts.map(({ id }) => id),
  );
  // A broken file has to be reported by every export.
  if (drawn.includes(null)) return batch;
  keep(batch);
  return noted(key, batch);
}
