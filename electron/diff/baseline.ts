// A baseline is, per target and ID, one PNG of every distinct picture and a JSON index to it. So a
// change to one icon touches two files, reviewers see it as an image, and branches merge by icon.

import { join } from 'node:path';
import * as z from 'zod/mini';
import { ArtstackError, fileError } from '../../shared/errors';
import { parseJson, refuseNewerFormat, validate } from '../../shared/json';
import { Lru, remember } from '../../shared/lru';
import { packSheet } from '../../shared/pixels/shelf';
import { countOf, decodeText, encodeText } from '../../shared/text';
import { scaleSchema, sortedScales } from '../../shared/theme/document';
import { BASELINE_FOLDER } from '../../shared/theme/drawing';
import { escapeName, foldName, unescapeName } from '../../shared/theme/file-names';
import { pixelSideSchema } from '../../shared/theme/operations';
import { mapWork, type Work } from '../../shared/work';
import { type Bitmap, placeBitmap } from '../../shared/wx/bitmap';
import { ART_IDS, type ArtClient, type ArtId, isStandardId } from '../../shared/wx/ids';
import type { Picture } from '../../shared/wx/picture';
import { APPEARANCES } from '../../shared/wx/request';
import type { Target } from '../../shared/wx/target';
import { checkStaysIn } from '../files/contain';
import { hashOf } from '../files/hash';
import { listFolder } from '../files/probe';
import { readLimited } from '../files/read';
import { encodePng } from '../formats/png';
import { artFileOf } from '../pictures/art-file';
import { rasterPicture } from '../pictures/pictures';
import type { Edit, FileChange } from '../storage/edit';
import { clientGroups, type Side } from './side';

const BASELINE_VERSION = 1;
/** Raise it with each of `CORRECTIONS`. An index with no number is from before all of them. */
const MODEL = 2;

const indexSchema = z.object({
  formatVersion: z.literal(BASELINE_VERSION),
  model: z.optional(z.int()),
  scales: z.array(scaleSchema),
  /** x, y, width and height in the PNG. */
  pictures: z.array(z.tuple([z.int(), z.int(), pixelSideSchema, pixelSideSchema])),
  /** For each `appearance client`, the picture at each scale. */
  cells: z.record(z.string(), z.array(z.nullable(z.int()))),
});
type BaselineIndex = z.output<typeof indexSchema>;

function baselineFolder({ platform, wx }: Target): string {
  return `${BASELINE_FOLDER}/${platform}-${wx}`;
}

/** Each approved ID's path in the theme, without its extension. */
async function listBaseline(folder: string, target: Target): Promise<Map<ArtId, string>> {
  const stems = (await listFolder(join(folder, baselineFolder(target))))
    .filter(({ name }) => name.endsWith('.json'))
    .map(({ name }) => name.slice(0, -5));
  return new Map(
    stems.sort().map((stem) => [unescapeName(stem), `${baselineFolder(target)}/${stem}`]),
  );
}

async function readInside(folder: string, path: string): Promise<Uint8Array> {
  await checkStaysIn(folder, path);
  return readLimited(path);
}

async function readIndex(folder: string, path: string): Promise<BaselineIndex> {
  try {
    const text = decodeText(await readInside(folder, path));
    const value = parseJson(text);
    refuseNewerFormat(value, BASELINE_VERSION);
    return validate(indexSchema, value, text);
  } catch (error) {
    throw fileError(path, error);
  }
}

/** The approved pictures of a theme. It has no IDs if nothing was approved for this target. */
export async function baselineSide(folder: string, target: Target): Promise<Side> {
  const stems = await listBaseline(folder, target);
  const indices = new Map(
    await mapWork(
      [...stems],
      { label: 'Reading' },
      async ([id, stem]) => [id, await readIndex(folder, join(folder, `${stem}.json`))] as const,
    ),
  );
  const sheets: Lru<ArtId, Promise<Picture>> = new Lru(24);
  const sheetOf = (id: ArtId): Promise<Picture> =>
    remember(sheets, id, async () => {
      const path = join(folder, `${stems.get(id)}.png`);
      return rasterPicture(artFileOf(path, await readInside(folder, path)), {
        name: path,
        choice: '',
      });
    });
  const all = [...indices.values()];
  return {
    ids: [...stems.keys()],
    clients: [
      ...new Set(
        all.flatMap(({ cells }) =>
          Object.keys(cells).map((key) => key.slice(key.indexOf(' ') + 1)),
        ),
      ),
    ],
    scales: sortedScales(all.flatMap(({ scales }) => scales)),
    problems: [],
    predatesCorrections: (id) => indices.has(id) && indices.get(id)?.model === undefined,
    async cell({ id, client, scale, appearance }) {
      const index = indices.get(id);
      const at = index?.cells[`${appearance} ${client}`]?.[index.scales.indexOf(scale)] ?? -1;
      const [x, y, width, height] = index?.pictures[at] ?? [];
      if (x === undefined || y === undefined || !width || !height) return null;
      const { origin } = await sheetOf(id);
      return {
        key: `${origin.key}:${[x, y, width, height]}`,
        draw: async () => placeBitmap(await origin.draw(), { width, height }, -x, -y),
      };
    },
    signature: async (id, client) =>
      JSON.stringify(
        APPEARANCES.map((appearance) => indices.get(id)?.cells[`${appearance} ${client}`]),
      ),
  };
}

/** An ID's baseline files as they would be now, or nothing if no cell has a picture. */
async function recordId(
  current: Side,
  id: ArtId,
): Promise<{ json: string; png: Uint8Array } | undefined> {
  const scales = sortedScales(current.scales);
  const rows = (await clientGroups([current], id, current.clients)).flatMap((group) =>
    APPEARANCES.map((appearance) => ({ group, appearance })),
  );
  const cells = await Promise.all(
    rows.map(({ group, appearance }) =>
      Promise.all(
        scales.map((scale) =>
          current.cell({ id, client: group[0] as ArtClient, scale, appearance }),
        ),
      ),
    ),
  );
  const drawn = await Promise.all(cells.map((row) => Promise.all(row.map((cell) => cell?.draw()))));

  const distinct = new Map<string, { at: number; bitmap: Bitmap }>();
  const indexOf = (bitmap: Bitmap | undefined): number | null => {
    if (!bitmap) return null;
    const key = `${bitmap.width} ${hashOf(bitmap.data)}`;
    if (!distinct.has(key)) distinct.set(key, { at: distinct.size, bitmap });
    return distinct.get(key)?.at ?? null;
  };
  const lines = rows.flatMap(({ group, appearance }, row) =>
    group.map(
      (client) =>
        `    ${JSON.stringify(`${appearance} ${client}`)}: ${JSON.stringify(drawn[row]?.map(indexOf))}`,
    ),
  );
  if (distinct.size === 0) return undefined;
  const { sheet, boxes } = packSheet(
    [...distinct.values()].map(({ bitmap }) => bitmap),
    2,
  );
  const pictures = JSON.stringify(boxes.map(({ x, y, width, height }) => [x, y, width, height]));
  const json = `{\n  "formatVersion": ${BASELINE_VERSION},\n  "model": ${MODEL},\n  "scales": ${JSON.stringify(scales)},\n  "pictures": ${pictures},\n  "cells": {\n${lines.sort().join(',\n')}\n  }\n}\n`;
  return { json, png: encodePng(sheet) };
}

/** The edit that makes what these IDs draw now their baseline. */
export async function approveEdit(
  folder: string,
  target: Target,
  current: Side,
  ids: readonly ArtId[],
  work: Work = {},
): Promise<Edit> {
  const stems = await listBaseline(folder, target);
  const taken = new Set(
    [...ART_IDS, ...[...stems.values()].map((stem) => stem.slice(stem.lastIndexOf('/') + 1))].map(
      foldName,
    ),
  );
  const stemFor = (id: ArtId): string => {
    const name = isStandardId(id) ? id : escapeName(id, (folded) => taken.has(folded));
    taken.add(foldName(name));
    return `${baselineFolder(target)}/${name}`;
  };
  const named = ids.map((id) => ({ id, stem: stems.get(id) ?? stemFor(id) }));
  const files = await mapWork(
    named,
    { ...work, label: 'Approving', concurrency: 4 },
    async ({ id, stem }): Promise<FileChange[]> => {
      const record = await recordId(current, id);
      const broken = current.problems.find(({ file }) => file === id);
      if (broken)
        throw new ArtstackError(
          'unreadable',
          `${id} cannot be approved while it is broken. ${broken.message}`,
        );
      const [gap] = current.gaps?.problems ?? [];
      if (gap && (await current.gaps?.mayHide(id)))
        throw new ArtstackError(
          'unreadable',
          `${id} cannot be approved while some of its art may be out of reach. ${fileError(gap.file, gap.message).message}`,
        );
      return [
        { path: `${stem}.json`, bytes: record ? encodeText(record.json) : null },
        { path: `${stem}.png`, bytes: record?.png ?? null },
      ];
    },
  );
  return { label: `Approve ${countOf(ids.length, 'change')}`, files: files.flat() };
}
