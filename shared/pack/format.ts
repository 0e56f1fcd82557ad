// A pack's manifest as data. docs/pack-format.md defines it, and the loaders in resources/templates read it.
import type { Embed } from '../export/options';
import type { ArtClient, ArtId } from '../wx/ids';
import type { Size } from '../wx/size';

export const PACK_VERSION = 1;
export const PACK_MARK = 'artstack-pack';
export const MANIFEST_PATH = 'pack.txt';
export const LICENSE_FOLDER = 'licenses/';

const MIB = 2 ** 20;

/** Every loader refuses a pack past one of these. */
export const PACK_LIMITS = {
  zipBytes: 256 * MIB,
  entryBytes: 64 * MIB,
  /** All entries together, and again all files together, with four bytes for each pixel of a PNG. */
  unpackedBytes: 1024 * MIB,
  side: 16_384,
  pixels: 4096 * 4096,
  /** A size hint or an icon's own size, in DIPs. */
  logicalSide: 512,
  /** Of one `icon` record, and the length of the list of scales. */
  drawings: 1024,
} as const;

export const FILE_KINDS = ['svg', 'indexed', 'png'] as const;
export type FileKind = (typeof FILE_KINDS)[number];

/** A stretch of one of the zip's entries. */
export interface PackFile {
  kind: FileKind;
  /** The entry's name. */
  part: string;
  offset: number;
  length: number;
}

/** A picture that was drawn at export. */
export interface PackCopy extends Size {
  file: PackFile;
}

/** One drawing in one appearance's colours. Its size is a raster's pixels, or a vector's proportions. */
export interface PackArt extends Size {
  isVector: boolean;
  /** Absent where only the copies can show it. */
  file?: PackFile | undefined;
  copies: PackCopy[];
}

export interface PackDrawing<Art = PackArt> {
  /** The longer side that it was drawn for, in DIPs; 0 for any size. */
  size: number;
  scale: number;
  art: Art;
}

/** The art that an icon theme gives from some width in pixels on. */
export interface PackRun<Art = PackArt> {
  from: number;
  /** The longer side that it is loaded at; 0 for the width that was asked for. */
  side: number;
  art: Art;
}

/** How an icon chooses: as format 2, as format 1, as a wx set of bitmaps, or as wxGTK asks an icon theme. */
export const RULES = ['design', 'pixels', 'set', 'lookup'] as const;
export type Rule = (typeof RULES)[number];

export interface PackIcon<Art = PackArt> {
  id: ArtId;
  /** Absent for every client that has no record of its own. */
  client?: ArtClient | undefined;
  dark: boolean;
  rule: Rule;
  /** Its size in DIPs where neither the request nor the client names one. */
  own: Size;
  /** From the most specific. Empty under `lookup`. */
  groups: PackDrawing<Art>[][];
  /** Only under `lookup`. */
  runs: PackRun<Art>[];
}

export interface Manifest {
  name: string;
  embed: Embed;
  /** The window scales at which a size in pixels is taken for its client's own. */
  scales: number[];
  sizeHints: ReadonlyMap<ArtClient, number>;
  icons: PackIcon[];
}

export function artsOf<Art>({ groups, runs }: PackIcon<Art>): Art[] {
  return [...groups.flat(), ...runs].map(({ art }) => art);
}

/** The same record with other arts. A drawing whose art becomes `undefined` is left out. */
export function mapArts<From, To>(
  icon: PackIcon<From>,
  change: (art: From) => To | undefined,
): PackIcon<To> {
  const changed = <Holder extends { art: From }>(
    holder: Holder,
  ): (Omit<Holder, 'art'> & { art: To })[] => {
    const art = change(holder.art);
    return art === undefined ? [] : [{ ...holder, art }];
  };
  return {
    ...icon,
    groups: icon.groups.map((group) => group.flatMap(changed)).filter((group) => group.length > 0),
    runs: icon.runs.flatMap(changed),
  };
}
