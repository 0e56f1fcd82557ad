import { relative, sep } from 'node:path';
import type { Problem } from '../../shared/errors';
import type { ThemeDocument } from '../../shared/theme/document';
import { applyPatch, type Patch, parseDocument } from '../../shared/theme/document-text';
import { compareDrawings, parseDrawingPath } from '../../shared/theme/drawing';
import { hashOf } from '../files/hash';
import { changedMeanwhile } from '../files/stage';
import { type ArtFile, ArtReader, artFileOf } from '../pictures/art-file';
import type { Edit } from '../storage/edit';
import { type DrawingChange, drawingsByPath, type PendingTheme, type PlannedEdit } from './changes';

function patched(document: ThemeDocument, patches: readonly Patch[]): ThemeDocument {
  return patches.length === 0
    ? document
    : parseDocument(patches.reduce(applyPatch, JSON.stringify(document)));
}

/** Reads a theme's files as they will be. */
export class PendingReader extends ArtReader {
  constructor(private readonly theme: PendingTheme) {
    super();
  }

  override async read(path: string): Promise<ArtFile> {
    const { folder, pending } = this.theme;
    const bytes = pending?.get(relative(folder, path).replaceAll(sep, '/'))?.bytes;
    return bytes ? artFileOf(path, bytes) : super.read(path);
  }
}

/** Edits that will be saved as one. Each is planned on `theme`, which shows those before it as made. */
export class Draft {
  readonly problems: Problem[] = [];
  private readonly files = new Map<string, DrawingChange>();
  private readonly patches: NonNullable<Edit['patch']>[] = [];

  constructor(public theme: PendingTheme) {}

  /** Returns the changes that make a difference. It refuses an edit that would undo an earlier one unseen. */
  add({ files = [], patch, problems = [] }: PlannedEdit): {
    files: DrawingChange[];
    isPatched: boolean;
  } {
    const hashOfChange = ({ bytes }: DrawingChange): string | null => bytes && hashOf(bytes);
    for (const { path, expect } of files) {
      const earlier = this.files.get(path);
      if (earlier && expect !== undefined && expect !== hashOfChange(earlier))
        throw changedMeanwhile(path);
    }
    const { theme } = this;
    const document = patched(theme.document, patch?.(theme.document) ?? []);
    const isPatched =
      document !== theme.document && JSON.stringify(document) !== JSON.stringify(theme.document);
    if (patch && isPatched) this.patches.push(patch);
    this.problems.push(...problems);
    const changed = files.filter((file) => {
      const earlier = this.files.get(file.path);
      return hashOfChange(file) !== (earlier ? hashOfChange(earlier) : file.expect);
    });
    if (changed.length === 0 && !isPatched) return { files: [], isPatched };

    const [pending, drawings] = [new Map(theme.pending), new Map(theme.drawings)];
    for (const change of changed) {
      const { path, bytes } = change;
      const earlier = this.files.get(path);
      // What is on the disk is still what the first change expected.
      this.files.set(path, {
        ...earlier,
        ...change,
        named: change.named ?? earlier?.named,
        expect: (earlier ?? change).expect,
      });
      pending.set(path, change);
      const known = drawingsByPath(theme).get(path);
      const drawing =
        change.drawing ?? known ?? (theme.laidOut ? undefined : parseDrawingPath(path));
      if (!drawing) continue;
      const others = (drawings.get(drawing.id) ?? []).filter((other) => other.path !== path);
      const own = bytes ? [...others, drawing].sort(compareDrawings) : others;
      if (own.length > 0) drawings.set(drawing.id, own);
      else drawings.delete(drawing.id);
    }
    this.theme = { ...theme, document, drawings, pending };
    return { files: changed, isPatched };
  }

  edit(label: string): PlannedEdit {
    const patches = [...this.patches];
    const patch = (start: ThemeDocument): Patch[] => {
      let document = start;
      return patches.flatMap((next) => {
        const own = next(document);
        document = patched(document, own);
        return own;
      });
    };
    return {
      label,
      files: [...this.files.values()],
      patch: patches.length > 0 ? patch : undefined,
      problems: [...this.problems],
    };
  }
}
