import { join } from 'node:path';
import { ArtstackError, type Problem } from '../../shared/errors';
import type { NamedFile } from '../../shared/layout/name-file';
import { compareText } from '../../shared/text';
import {
  type Drawing,
  drawingPath,
  formatOfPath,
  parseDrawingPath,
  type Slot,
  type Variant,
} from '../../shared/theme/drawing';
import { escapeName, foldName } from '../../shared/theme/file-names';
import { occupantOf } from '../../shared/theme/occupant';
import type { Bitmap } from '../../shared/wx/bitmap';
import { ART_IDS, type ArtId, isStandardId } from '../../shared/wx/ids';
import { type Size, sameSize, sizeOf } from '../../shared/wx/size';
import { readThroughArchives } from '../files/archives';
import { encodeBitmapFor, encodeSvgFor } from '../formats/own-format';
import { renameXpm } from '../formats/write-xpm';
import { type ArtFile, artFileOf } from '../pictures/art-file';
import type { Edit, FileChange } from '../storage/edit';
import type { Theme } from '../storage/theme';
import { placeInApp } from './app-places';
import { carryingRecord } from './painted-over';

export interface DrawingChange extends FileChange {
  /** What the file is afterwards, if that changes. */
  drawing?: Drawing | undefined;
  /** How a new file under a layout got its path. */
  named?: NamedFile | undefined;
  /** What was done to it, in words, where the edit's label does not say. */
  steps?: string[] | undefined;
}

export interface PlannedEdit extends Edit {
  files?: DrawingChange[];
  /** What could not be done. The rest was. */
  problems?: Problem[];
}

/** A theme as it will be once an edit is saved. */
export interface PendingTheme extends Theme {
  /** The new content of files, by path. */
  pending?: ReadonlyMap<string, FileChange> | undefined;
}

interface PutOptions {
  /** The drawing that this one is made from. Under a layout it is named as that is. */
  like?: Drawing | undefined;
  expect?: string | null | undefined;
  isExact?: boolean | undefined;
}

export function checkWritable({ path, isReadOnly }: Drawing): void {
  if (isReadOnly)
    throw new ArtstackError(
      'usage',
      `${path}: it lies in a zip, which Artstack only reads. Change the file that the zip is made from.`,
    );
}

/** Collects one edit's changes to drawings, and finds each new one its path. */
export class DrawingChanges {
  private readonly changes = new Map<string, DrawingChange>();
  private readonly newFolders = new Map<ArtId, string>();
  private readonly taken: Set<string>;

  constructor(private readonly theme: Theme) {
    this.taken = new Set([...ART_IDS, ...theme.idFolders.keys()].map(foldName));
  }

  /** By path, since icons are changed side by side. */
  get files(): DrawingChange[] {
    return [...this.changes.values()].sort((a, b) => compareText(a.path, b.path));
  }

  /** The drawing that a variant would replace. */
  occupant(variant: Variant): Drawing | undefined {
    return occupantOf(this.theme.drawings.get(variant.id) ?? [], variant);
  }

  /** Returns the path. A file that has appeared there since the theme was read is never overwritten. */
  put(variant: Variant, bytes: Uint8Array, { like, expect }: PutOptions = {}): string {
    const occupant = this.occupant(variant);
    const isInPlace = occupant?.format === variant.format && occupant.symbolic === variant.symbolic;
    if (occupant) checkWritable(occupant);
    if (occupant && occupant.format !== variant.format)
      throw new ArtstackError(
        'usage',
        `${occupant.path} is there already, in another format. Replace it in the studio instead.`,
      );
    const place = isInPlace ? { drawing: occupant } : this.placeFor(variant, false, like);
    const { path } = place.drawing;
    if (occupant && !isInPlace)
      this.changes.set(occupant.path, { path: occupant.path, bytes: null, expect });
    const content =
      variant.format === 'xpm'
        ? renameXpm(bytes, path)
        : variant.format === 'svg'
          ? encodeSvgFor(bytes, { path })
          : bytes;
    this.changes.set(path, { ...place, path, bytes: content, expect: isInPlace ? expect : null });
    return path;
  }

  /** Stores pixels in a slot: in the file that is there, in its format, or else in a new one. */
  async putBitmap(slot: Slot, bitmap: Bitmap, options: PutOptions = {}): Promise<DrawingChange> {
    const variant: Variant = { ...slot, format: 'png', symbolic: false };
    const occupant = this.occupant(variant) ?? this.icoFor(variant);
    if (occupant && !occupant.symbolic) return this.putPixels(occupant, bitmap, options);
    if (!this.theme.laidOut) {
      const bytes = encodeBitmapFor(bitmap, { path: 'new.png' });
      return this.changes.get(this.put(variant, bytes, options)) as DrawingChange;
    }
    const { drawing, named } = this.placeFor(variant, true, options.like);
    const { path } = drawing;
    const bytes = encodeBitmapFor(bitmap, { path, isExact: options.isExact });
    return this.set({ path, bytes, expect: null, named, drawing: withSize(drawing, bitmap) });
  }

  /** Gives a drawing new pixels. Of an ICO, they replace only their own size. */
  async putPixels(
    drawing: Drawing,
    bitmap: Bitmap,
    { expect, isExact }: PutOptions = {},
  ): Promise<DrawingChange> {
    checkWritable(drawing);
    const { path } = drawing;
    const file = this.changes.get(path)?.bytes ? undefined : await readDrawing(this.theme, drawing);
    const earlier = this.changes.get(path);
    const old = earlier?.bytes ?? (file as ArtFile).bytes;
    return this.set({
      path,
      expect: expect === undefined ? file?.hash : expect,
      ...earlier,
      bytes: carryingRecord(old, encodeBitmapFor(bitmap, { path, old, isExact })),
      drawing: withSize(earlier?.drawing ?? drawing, bitmap),
    });
  }

  /** Gives an SVG drawing new source. An SVGZ stays compressed. */
  putSource(drawing: Drawing, old: ArtFile, svg: Uint8Array): DrawingChange {
    checkWritable(drawing);
    const { path } = drawing;
    return this.set({ path, bytes: encodeSvgFor(svg, { path, old: old.bytes }), expect: old.hash });
  }

  set(change: DrawingChange): DrawingChange {
    this.changes.set(change.path, change);
    return change;
  }

  /** Does nothing to a path that this edit also writes. */
  remove(drawings: readonly Drawing[]): void {
    for (const drawing of drawings) {
      checkWritable(drawing);
      const { path } = drawing;
      if (!this.changes.has(path)) this.changes.set(path, { path, bytes: null });
    }
  }

  /** An icon that is an ICO and no other bitmap keeps all its sizes in that. */
  private icoFor({ id, dark }: Variant): Drawing | undefined {
    const added = [...this.changes.values()].flatMap(({ drawing }) =>
      drawing?.id === id ? drawing : [],
    );
    const bitmaps = [...(this.theme.drawings.get(id) ?? []), ...added].filter(
      (drawing) => drawing.dark === dark && drawing.format !== 'svg',
    );
    return bitmaps.every(({ format }) => format === 'ico') ? bitmaps[0] : undefined;
  }

  private placeFor(
    variant: Variant,
    isAnyBitmap: boolean,
    like: Drawing | undefined,
  ): { drawing: Drawing; named?: NamedFile } {
    if (this.theme.laidOut) {
      const alsoTaken = [...this.changes.values()];
      const named = placeInApp(this.theme, variant, { like, isAnyBitmap, alsoTaken });
      const { path, facts, placed } = named;
      const drawing: Drawing = {
        id: variant.id,
        size: facts.size ?? (variant.format === 'svg' ? undefined : variant.size),
        scale: facts.scale,
        dark: variant.dark,
        format: formatOfPath(path) ?? variant.format,
        symbolic: false,
        path,
        placed: { ...placed, sizes: isAnyBitmap ? [] : (like?.placed?.sizes ?? []) },
      };
      return { drawing, named };
    }
    if (variant.scale && this.theme.document.formatVersion === 1)
      throw new ArtstackError('usage', 'A format 1 theme has no drawings for a scale.');
    const drawing = parseDrawingPath(drawingPath(this.folderFor(variant.id), variant));
    if (!drawing)
      throw new ArtstackError(
        'usage',
        'A PNG needs a size, and a custom client’s name must end in _C.',
      );
    return { drawing };
  }

  private folderFor(id: ArtId): string {
    const known = this.theme.drawings.get(id)?.[0]?.path.split('/')[1] ?? this.newFolders.get(id);
    if (known) return known;
    const folder = isStandardId(id) ? id : escapeName(id, (folded) => this.taken.has(folded));
    this.taken.add(foldName(folder));
    this.newFolders.set(id, folder);
    return folder;
  }
}

function withSize(drawing: Drawing, size: Size): Drawing {
  const { placed, format } = drawing;
  if (!placed) return drawing;
  const others = format === 'ico' ? placed.sizes.filter((other) => !sameSize(other, size)) : [];
  const sizes = [...others, sizeOf(size)].sort((a, b) => a.height - b.height);
  return { ...drawing, placed: { ...placed, sizes } };
}

const indices: WeakMap<Theme['drawings'], Map<string, Drawing>> = new WeakMap();

/** A theme's drawings by path. */
export function drawingsByPath({ drawings }: Theme): ReadonlyMap<string, Drawing> {
  const index =
    indices.get(drawings) ??
    new Map([...drawings.values()].flat().map((drawing) => [drawing.path, drawing]));
  indices.set(drawings, index);
  return index;
}

/** One of the theme's drawings. Paths from the window pass through here, so they name nothing else. */
export function drawingAt(theme: Theme, path: string): Drawing {
  const drawing = drawingsByPath(theme).get(path);
  if (!drawing) throw new ArtstackError('conflict', `${path} is no longer in the theme.`);
  return drawing;
}

export async function readDrawing(theme: PendingTheme, { path }: Drawing): Promise<ArtFile> {
  const file = join(theme.folder, path);
  return artFileOf(file, theme.pending?.get(path)?.bytes ?? (await readThroughArchives(file)));
}
