import { join } from 'node:path';
import { ArtstackError } from '../../shared/errors';
import {
  type Drawing,
  drawingPath,
  parseDrawingPath,
  type Variant,
  variantKey,
} from '../../shared/theme/drawing';
import { escapeName, foldName } from '../../shared/theme/file-names';
import { ART_IDS, type ArtId, isStandardId } from '../../shared/wx/ids';
import { readThroughArchives } from '../files/archives';
import { type ArtFile, artFileOf } from '../pictures/art-file';
import type { FileChange } from '../storage/edit';
import type { Theme } from '../storage/theme';

/** Collects one edit's changes to drawings, and finds each new ID a folder that no other has. */
export class DrawingChanges {
  private readonly changes = new Map<string, FileChange>();
  private readonly newFolders = new Map<ArtId, string>();
  private readonly taken: Set<string>;

  constructor(private readonly theme: Theme) {
    this.taken = new Set([...ART_IDS, ...theme.idFolders.keys()].map(foldName));
  }

  get files(): FileChange[] {
    return [...this.changes.values()];
  }

  /** The drawing that a variant would replace. */
  occupant(variant: Variant): Drawing | undefined {
    return this.theme.drawings
      .get(variant.id)
      ?.find((drawing) => variantKey(drawing) === variantKey(variant));
  }

  /** Returns the path. A file that has appeared there since the theme was read is never overwritten. */
  put(variant: Variant, bytes: Uint8Array, expect?: string | null): string {
    const occupant = this.occupant(variant);
    const path =
      occupant?.symbolic === variant.symbolic
        ? occupant.path
        : drawingPath(this.folderFor(variant.id), variant);
    if (!parseDrawingPath(path))
      throw new ArtstackError(
        'usage',
        'A PNG needs a size, and a custom client’s name must end in _C.',
      );
    if (occupant && occupant.path !== path)
      this.changes.set(occupant.path, { path: occupant.path, bytes: null, expect });
    this.changes.set(path, { path, bytes, expect: occupant?.path === path ? expect : null });
    return path;
  }

  /** Does nothing to a path that this edit also writes. */
  remove(drawings: readonly Drawing[]): void {
    for (const { path } of drawings)
      if (!this.changes.has(path)) this.changes.set(path, { path, bytes: null });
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

/** One of the theme's drawings. Paths from the window pass through here, so they name nothing else. */
export function drawingAt(theme: Theme, path: string): Drawing {
  const candidates = theme.laidOut
    ? [...theme.drawings.values()].flat()
    : theme.drawings.get(parseDrawingPath(path)?.id ?? '');
  const drawing = candidates?.find((candidate) => candidate.path === path);
  if (!drawing) throw new ArtstackError('conflict', `${path} is no longer in the theme.`);
  return drawing;
}

export async function readDrawing(theme: Theme, { path }: Drawing): Promise<ArtFile> {
  const file = join(theme.folder, path);
  return artFileOf(file, await readThroughArchives(file));
}
