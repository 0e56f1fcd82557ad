// The tables that the C++ and Python providers are both written from.

import { asciiWords, fillTemplate } from '../../shared/export/literals';
import { decodeText } from '../../shared/text';
import { ownValue, sortedScales } from '../../shared/theme/document';
import { windowScaleFor } from '../../shared/wx/display';
import { ART_CLIENTS, type ArtClient, type ArtId, isStandardId } from '../../shared/wx/ids';
import type { Picture } from '../../shared/wx/picture';
import { APPEARANCES, type Appearance } from '../../shared/wx/request';
import { formatSize, type Size, sameSize, scaleSize, sizeOf, square } from '../../shared/wx/size';
import { PLATFORMS, PORT_RULES } from '../../shared/wx/target';
import { readLimited } from '../files/read';
import { encodePng } from '../formats/png';
import { unpackedPath } from '../paths';
import { framesOf } from '../providers/drawing-files';
import { drawingsFor } from '../providers/theme-provider';
import { type ExportContext, keyOfAll } from './format';
import { assignNames } from './names';

/** A size that differs from the logical size times the scale. Scale 0 gives the default size. */
export interface SizeRule extends Size {
  /** In DIPs; 0 where neither the request nor the client names a size. */
  logical: number;
  scale: number;
}

export interface PackImage extends Size {
  /** Indices into `blobs`. `svg` is -1 where wx could not draw the source rightly. */
  png: number;
  svg: number;
}

export interface PackArt {
  id: ArtId;
  /** Empty for every client that has no art of its own. */
  client: ArtClient;
  dark: boolean;
  /** The size in DIPs whose design it holds. 0×0 where, as in format 1, one art serves every size. */
  design: Size;
  rules: SizeRule[];
  /** Smallest first. */
  images: PackImage[];
}

export interface WxPack {
  arts: PackArt[];
  /** PNG and SVG files in base64, each once. */
  blobs: string[];
}

interface ArtPlan extends Omit<PackArt, 'images'> {
  pictures: Picture[];
}

/** No theme has art for this client, so asking for it gives the art that all clients share. */
const NO_CLIENT = 'artstack_none_C';
const MAX_DRAWN_SIDE = 256;

/** The logical sizes that these clients have on any port: a pack may be built for all three. */
function logicalSizes({ theme }: ExportContext, clients: readonly ArtClient[]): number[] {
  const sizes = clients.flatMap((client) =>
    PLATFORMS.map(
      (port) =>
        ownValue(theme.document.sizeHints, client) ?? PORT_RULES[port].sizeHints.get(client) ?? 0,
    ),
  );
  return [...new Set([0, ...sizes])].sort((a, b) => a - b);
}

/** One art for each size in DIPs, the icon's own first. In format 1 they are all one. */
async function planArts(
  context: ExportContext,
  id: ArtId,
  client: ArtClient,
  appearance: Appearance,
): Promise<ArtPlan[]> {
  const { resolver, theme } = context;
  const windowScales = PLATFORMS.flatMap((platform) =>
    context.scales.map((scale) => windowScaleFor({ ...resolver.target, platform }, scale)),
  );
  const byDesign = theme.document.formatVersion > 1;
  const hinted = logicalSizes(
    context,
    client ? [client] : [...ART_CLIENTS, ...Object.keys(theme.document.sizeHints)],
  );
  // Sizes that the designer drew are kept too, for apps that ask for them by name.
  const drawn = framesOf(drawingsFor(theme, id)).filter(
    ({ size }) => size && size <= MAX_DRAWN_SIDE,
  );
  const arts = new Map<
    string,
    { design: Size; rules: SizeRule[]; pictures: Map<string, Picture> }
  >();

  for (const logical of new Set([
    ...hinted,
    ...(byDesign ? drawn.map(({ size = 0 }) => size) : []),
  ])) {
    const found = await resolver.bundle({
      id,
      client: client || NO_CLIENT,
      size: logical || undefined,
      appearance,
    });
    if (!found) continue;
    const { bundle, entry } = found;
    const base = bundle.getDefaultSize();
    const design = byDesign && logical ? square(logical) : byDesign ? base : square(0);
    const art = arts.get(formatSize(design)) ?? {
      design,
      rules: [] as SizeRule[],
      pictures: new Map<string, Picture>(),
    };
    arts.set(formatSize(design), art);
    if (!sameSize(base, square(logical))) art.rules.push({ logical, scale: 0, ...base });
    const ownScales = drawn.flatMap(({ size, scale }) => (size === logical && scale) || []);
    const sizes = sortedScales([
      1,
      ...ownScales,
      ...(hinted.includes(logical) ? windowScales : []),
    ]).map((scale) => {
      const preferred = bundle.getPreferredBitmapSizeAtScale(scale);
      if (!sameSize(preferred, scaleSize(base, scale)))
        art.rules.push({ logical, scale, ...preferred });
      return preferred;
    });
    for (const size of [
      ...sizes,
      ...(byDesign ? [] : drawn.map(({ size: side = 0 }) => square(side))),
    ]) {
      const picture = art.pictures.get(formatSize(size)) ?? (await bundle.getPicture(size));
      if (!picture) continue;
      art.pictures.set(formatSize(size), picture);
      context.noteUse(entry.index, picture.origin.source?.path ?? '');
    }
  }
  return [...arts.values()].map(({ pictures, ...art }) => ({
    id,
    client,
    dark: appearance === 'dark',
    ...art,
    pictures: [...pictures.values()].sort((a, b) => a.height - b.height || a.width - b.width),
  }));
}

/** Lists an ID's art: shared and per client, on light and, where it differs, on dark. */
async function planId(context: ExportContext, id: ArtId): Promise<ArtPlan[]> {
  const plans: ArtPlan[] = [];
  for (const client of new Set([
    '',
    ...drawingsFor(context.theme, id).map((drawing) => drawing.client ?? ''),
  ])) {
    for (const appearance of APPEARANCES)
      plans.push(...(await planArts(context, id, client, appearance)));
  }
  const keysOn = (dark: boolean, client: ArtClient): string =>
    keyOfAll(
      plans
        .filter((plan) => plan.dark === dark && plan.client === client)
        .flatMap(({ pictures }) => pictures),
    );
  const hasDark = plans.some(({ client }) => keysOn(true, client) !== keysOn(false, client));
  return plans.filter(({ dark, pictures }) => pictures.length > 0 && (hasDark || !dark));
}

/** Resolves every picture, and returns the function that draws them all. */
export async function planPack(context: ExportContext): Promise<() => Promise<WxPack>> {
  await context.eachId(
    'Listing icons',
    async (id) => void (await context.guarded(id, () => planId(context, id))),
  );
  return async () => {
    const drawn = await context.eachId('Drawing icons', async (id) => {
      const encode = async (
        picture: Picture,
      ): Promise<(Size & { png: string; svg: string | null })[]> => {
        const [bitmap, svg] = await Promise.all([
          context.pixels(id, picture),
          context.repairedSvg(id, picture),
        ]);
        return bitmap
          ? [{ ...sizeOf(bitmap), png: toBase64(encodePng(bitmap)), svg: svg && toBase64(svg) }]
          : [];
      };
      const plans = (await context.guarded(id, () => planId(context, id))) ?? [];
      return Promise.all(
        plans.map(async ({ pictures, ...art }) => ({
          ...art,
          images: (await Promise.all(pictures.map(encode))).flat(),
        })),
      );
    });
    const blobs = new Map<string, number>();
    const indexOf = (blob: string | null): number =>
      blob === null ? -1 : (blobs.get(blob) ?? blobs.set(blob, blobs.size).size - 1);
    const arts = drawn.flat().map((art) => ({
      ...art,
      images: art.images.map((image) => ({
        ...image,
        png: indexOf(image.png),
        svg: indexOf(image.svg),
      })),
    }));
    return { arts: arts.filter(({ images }) => images.length > 0), blobs: [...blobs.keys()] };
  };
}

function toBase64(content: Uint8Array | string): string {
  return Buffer.from(content).toString('base64');
}

/** The constant for each custom ID, such as `ART_ROCKET`. */
export function constantNames({ ids }: ExportContext): [ArtId, string][] {
  const spell = (id: ArtId): string =>
    `ART_${asciiWords(id).join('_').toUpperCase().slice(0, 80) || 'ICON'}`;
  return [
    ...assignNames(
      ids.filter((id) => !isStandardId(id)),
      spell,
    ),
  ];
}

export async function fromTemplate(
  file: string,
  values: Record<string, string>,
): Promise<Uint8Array> {
  return Buffer.from(
    fillTemplate(
      decodeText(await readLimited(unpackedPath('resources', 'templates', file))),
      values,
    ),
  );
}
