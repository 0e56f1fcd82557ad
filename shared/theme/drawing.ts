import type { Loader } from '../layout/layout';
import {
  ART_CLIENTS,
  type ArtClient,
  type ArtId,
  clientLabel,
  clientSlug,
  findStandardClient,
} from '../wx/ids';
import { formatScale, MAX_SCALE, MIN_SCALE } from '../wx/request';
import type { Size } from '../wx/size';
import { escapeName, unescapeName } from './file-names';

export const ART_FOLDER = 'art';
export const BASELINE_FOLDER = 'baseline';

/** What a drawing is for. A theme has at most one SVG and one PNG in each slot. */
export interface Slot {
  id: ArtId;
  client?: ArtClient | undefined;
  /** The longer side that it was drawn for, in DIPs. Only an SVG can do without. */
  size?: number | undefined;
  /** The display scale that it was drawn for, unless that is 1. Format 1 has none. */
  scale?: number | undefined;
  dark: boolean;
}

/** Only an app's own files are in the formats after the first two. */
export type DrawingFormat = 'svg' | 'png' | 'xpm' | 'ico' | 'bmp' | 'gif';

export interface Variant extends Slot {
  format: DrawingFormat;
  /** A GNOME symbolic icon, which takes its colours from the palette. */
  symbolic: boolean;
}

export interface Drawing extends Variant {
  /** Relative to the theme's folder, with forward slashes. */
  path: string;
  /** Only under a layout of the theme's own. */
  placed?: Placement | undefined;
  /** Whether it lies in a zip. */
  isReadOnly?: boolean | undefined;
}

/** How a layout reads a file. */
export interface Placement {
  /** What the app calls the icon: its ID without the folders that tell namesakes apart. */
  name: string;
  /** Its group in the layout, with that group's loader, and the pattern that matched. */
  group: number;
  loader: Loader;
  pattern: string;
  /** What the pattern's `{folder}` or `{theme}` stands for. */
  folder?: string | undefined;
  /** What the file states, smallest first: an ICO has several. None if it cannot be read. */
  sizes: readonly Size[];
}

/** The format that a file's name gives, if it is one that a drawing can have. */
export function formatOfPath(path: string): DrawingFormat | undefined {
  return /[^/]\.(svg(?=z?$)|(?:png|xpm|ico|bmp|gif)$)/i.exec(path)?.[1]?.toLowerCase() as
    | DrawingFormat
    | undefined;
}

const FILE_NAME = /^(any|[1-9]\d{0,3}(?:@(\d(?:\.\d{1,2})?)x)?)(\.symbolic)?\.(svg|png)$/i;

/** `art/<ID>/[dark/][<client>/]<size[@<scale>x] or any>[.symbolic].<svg or png>`. */
export function drawingPath(
  idFolder: string,
  { client, size, scale = 1, dark, symbolic, format }: Variant,
): string {
  // A custom client's capitals are escaped, since two clients may differ only in case.
  const custom = (name: string): string =>
    escapeName(name).replace(/%..|[A-Z](?!$)/g, (found) =>
      found.length > 1 ? found : `%${found.charCodeAt(0).toString(16)}`,
    );
  const clientFolder =
    client && (ART_CLIENTS.includes(client) ? clientSlug(client) : custom(client));
  const file = `${size ?? 'any'}${size && scale !== 1 ? `@${scale}x` : ''}${symbolic ? '.symbolic' : ''}.${format}`;
  return [ART_FOLDER, idFolder, dark && 'dark', clientFolder, file].filter(Boolean).join('/');
}

/** The drawing at a path in a theme, if the path is one of a drawing. */
export function parseDrawingPath(path: string): Drawing | undefined {
  const [top, idFolder, ...rest] = path.split('/');
  const [, size, scale = '1', symbolic, extension] = FILE_NAME.exec(rest.pop() ?? '') ?? [];
  if (top !== ART_FOLDER || !idFolder || !size || !extension) return undefined;
  const format = extension.toLowerCase() === 'svg' ? 'svg' : 'png';
  const pixels = Number.parseInt(size, 10) || undefined;
  if (Number(scale) < MIN_SCALE || Number(scale) > MAX_SCALE) return undefined;
  const [folder, ...extra] = rest.filter((part) => part !== 'dark');
  const client = folder && (findStandardClient(folder) ?? unescapeName(folder));
  if (extra.length > 0 || (client && !client.endsWith('_C')) || (format === 'png' && !pixels))
    return undefined;
  return {
    id: unescapeName(idFolder),
    client,
    size: pixels,
    ...(Number(scale) !== 1 && { scale: Number(scale) }),
    dark: rest.includes('dark'),
    format,
    symbolic: Boolean(symbolic),
    path,
  };
}

/** Equal keys mean that one drawing would replace the other. */
export function variantKey({ id, client, size, scale = 1, dark, format }: Variant): string {
  return JSON.stringify([id, client, size, scale, dark, format]);
}

/** "24 px SVG, Toolbar, dark". */
export function describeVariant({ client, size, scale = 1, dark, format }: Variant): string {
  const kind = `${size ? `${size} px` : 'Any-size'} ${format.toUpperCase()}`;
  return [
    kind,
    scale !== 1 && `for ${formatScale(scale)}`,
    client && clientLabel(client),
    dark && 'dark',
  ]
    .filter(Boolean)
    .join(', ');
}

export function compareDrawings(a: Drawing, b: Drawing): number {
  const rank = (drawing: Drawing): string =>
    `${Number(drawing.dark)}${drawing.client ?? ''} ${String(drawing.size ?? 0).padStart(4, '0')}${drawing.path}`;
  return rank(a) < rank(b) ? -1 : 1;
}
