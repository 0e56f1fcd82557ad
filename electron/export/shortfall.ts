import type { Problem } from '../../shared/errors';
import { listOf } from '../../shared/text';
import type { ArtId } from '../../shared/wx/ids';
import type { Picture } from '../../shared/wx/picture';
import type { ArtRequest } from '../../shared/wx/request';
import type { Size } from '../../shared/wx/size';
import { Gaps } from '../providers/gaps';
import { ExportContext } from './format';
import type { Manifest } from './manifest';

const LISTED_IDS = 3;

/** Notes every ID that fails. `problems` names a broken file once, however many IDs draw from it. */
export class WatchedContext extends ExportContext {
  readonly brokenIds: Set<ArtId> = new Set();

  override async shown(request: ArtRequest, imposed?: Size): Promise<Picture | null> {
    const picture = await super.shown(request, imposed);
    if (!picture && (await this.resolver.resolve(request, imposed)).recipe.status === 'broken')
      this.brokenIds.add(request.id);
    return picture;
  }

  override guarded<Result>(id: ArtId, step: () => Promise<Result>): Promise<Result | null> {
    return super.guarded(id, () =>
      step().catch((error: unknown) => {
        this.brokenIds.add(id);
        throw error;
      }),
    );
  }
}

/**
 * What an export lacks because it could not be read or drawn, and so what it must leave of an earlier
 * one. A broken file may come to light only on drawing it, so ask after making the files in question.
 */
export class Shortfall {
  private readonly gaps: Gaps;

  /** In a pack the icons share their files. Otherwise each has a group of its own, in order. */
  constructor(
    private readonly context: WatchedContext,
    private readonly isPack: boolean,
  ) {
    this.gaps = new Gaps(context.resolver);
  }

  get problems(): Problem[] {
    const named = this.gaps.problems.map(({ file, message }) => ({
      file,
      message: message.startsWith(file) ? message : `${file}: ${message}`,
    }));
    return [...named, ...this.context.problems];
  }

  /** Whether a group's files may be worse than the last ones, which must then stay. */
  async doubtsGroup(index: number): Promise<boolean> {
    const id = this.isPack ? undefined : this.context.ids[index];
    return id !== undefined && this.doubts(id);
  }

  /** For a pack's manifest, the icons that it holds whole. */
  async soundIcons(): Promise<ArtId[] | undefined> {
    if (!this.isPack) return undefined;
    const sound: ArtId[] = [];
    for (const id of this.context.ids) if (!(await this.doubts(id))) sound.push(id);
    return sound;
  }

  /** Why an earlier pack must stay as it is, if replacing it would lose the last good copy of an icon. */
  async reasonToKeep(earlier: Manifest): Promise<string | undefined> {
    if (!this.isPack || this.problems.length === 0) return undefined;
    const lost: ArtId[] = [];
    for (const id of earlier.icons ?? []) if (await this.doubts(id)) lost.push(id);
    if (earlier.icons && lost.length === 0) return undefined;
    const more = lost.length > LISTED_IDS ? [`${lost.length - LISTED_IDS} more`] : [];
    const what = earlier.icons
      ? `has the last good copy of ${listOf([...lost.slice(0, LISTED_IDS), ...more])}`
      : 'may have the last good copy of what is left out';
    return `Nothing was exported: the earlier pack ${what}. Mend that, or delete the pack to export without it.`;
  }

  private async doubts(id: ArtId): Promise<boolean> {
    return this.context.brokenIds.has(id) || this.gaps.mayHide(id);
  }
}
