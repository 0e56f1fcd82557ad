import {
  ART_CLIENTS,
  type ArtClient,
  type ArtId,
  clientLabel,
  clientSlug,
  findStandardClient,
} from '../wx/ids';
import { escapeName, unescapeName } from './file-names';

export const ART_FOLDER = 'art';
export const BASELINE_FOLDER = 'baseline';

/** What a drawing is for. A theme has at most one SVG and one PNG in each slot. */
export interface Slot {
  id: ArtId;
  client?: ArtClient | undefined;
  /** The pixel size that it was drawn for. Only an SVG can do without. */
  size?: number | undefined;
  dark: boolean;
}

export interface Variant extends Slot {
  format: 'svg' | 'png';
  /** A GNOME symbolic icon, which takes its colours from the palette. */
  symbolic: boolean;
}

export interface Drawing extends Variant {
  /** Relative to the theme's folder, with forward slashes. */
  path: string;
}

const FILE_NAME = /^(any|[1-9]\d{0,3})(\.symbolic)?\.(svg|png)$/i;

/** `art/<ID>/[dark/][<client>/]<size or any>[.symbolic].<svg or png>`. */
export function drawingPath(
  idFolder: string,
  { client, size, dark, symbolic, format }: Variant,
): string {
  // A custom client's capitals are escaped, since two clients may differ only in case.
  const custom = (name: string): string =>
    escapeName(name).replace(/%..|[A-Z](?!$)/g, (found) =>
      found.length > 1 ? found : `%${found.charCodeAt(0).toString(16)}`,
    );
  const clientFolder =
    client && (ART_CLIENTS.includes(client) ? clientSlug(client) : custom(client));
  const file = `${size ?? 'any'}${symbolic ? '.symbolic' : ''}.${format}`;
  return [ART_FOLDER, idFolder, dark && 'dark', clientFolder, file].filter(Boolean).join('/');
}

/** The drawing at a path in a theme, if the path is one of a drawing. */
export function parseDrawingPath(path: string): Drawing | undefined {
  const [top, idFolder, ...rest] = path.split('/');
  const [, size, symbolic, extension] = FILE_NAME.exec(rest.pop() ?? '') ?? [];
  if (top !== ART_FOLDER || !idFolder || !size || !extension) return undefined;
  const format = extension.toLowerCase() === 'svg' ? 'svg' : 'png';
  const pixels = Number(size) || undefined;
  const [folder, ...extra] = rest.filter((part) => part !== 'dark');
  const client = folder && (findStandardClient(folder) ?? unescapeName(folder));
  if (extra.length > 0 || (client && !client.endsWith('_C')) || (format === 'png' && !pixels))
    return undefined;
  return {
    id: unescapeName(idFolder),
    client,
    size: pixels,
    dark: rest.includes('dark'),
    format,
    symbolic: Boolean(symbolic),
    path,
  };
}

/** Equal keys mean that one drawing would replace the other. */
export function variantKey({ id, client, size, dark, format }: Variant): string {
  return JSON.stringify([id, client, size, dark, format]);
}

/** "24 px SVG, Toolbar, dark". */
export function describeVariant({ client, size, dark, format }: Variant): string {
  const kind = `${size ? `${size} px` : 'Any-size'} ${format.toUpperCase()}`;
  return [kind, client && clientLabel(client), dark && 'dark'].filter(Boolean).join(', ');
}

export function compareDrawings(a: Drawing, b: Drawing): number {
  const rank = (drawing: Drawing): string =>
    `${Number(drawing.dark)}${drawing.client ?? ''} ${String(drawing.size ?? 0).padStart(4, '0')}${drawing.path}`;
  return rank(a) < rank(b) ? -1 : 1;
}
