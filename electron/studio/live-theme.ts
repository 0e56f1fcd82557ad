import { ACCEPTED_FILE } from '../../shared/checks/accepted';
import { ArtstackError, describeError, errorCode } from '../../shared/errors';
import type { OpenTheme } from '../../shared/studio/replies';
import { THEME_FILE } from '../../shared/theme/document';
import { ART_FOLDER } from '../../shared/theme/drawing';
import type { Work } from '../../shared/work';
import { FolderWatcher } from '../files/watch';
import { editableFolder } from '../shipped/editable-copy';
import type { Edit } from '../storage/edit';
import { History } from '../storage/history';
import { PRIVATE_FOLDER } from '../storage/journal';
import { openTheme, type Theme, themeFolder } from '../storage/theme';

/** Works out an edit from the theme as it is when its turn comes. */
export type Planner = (theme: Theme) => Edit | Promise<Edit>;

const RETRY_MS = 500;
/** Their names start as those of the folders that are not followed, but they bear on the findings. */
const HEEDED: readonly string[] = [ACCEPTED_FILE, '.gitignore'];

/** A theme that is open for editing: it follows its folder, and saves one edit at a time. */
export class LiveTheme {
  theme!: Theme;
  private readonly history: History;
  private readonly watcher: FolderWatcher;
  private queue: Promise<unknown> = Promise.resolve();
  private unreadable: string | undefined;
  /** Edits that the disk refused, oldest first. */
  private held: Planner[] = [];
  private heldCause = '';
  private retry: NodeJS.Timeout | undefined;
  private isClosed = false;

  private constructor(
    readonly folder: string,
    private readonly onChange: () => Promise<void>,
  ) {
    this.history = new History(folder);
    this.watcher = new FolderWatcher(folder, (paths) => {
      const relevant = paths.filter(
        (path) =>
          HEEDED.includes(path) || !(path.startsWith(PRIVATE_FOLDER) || path.startsWith('.git')),
      );
      if (relevant.length > 0) this.refreshSoon(relevant);
    });
  }

  static async open(
    path: string,
    onChange: () => Promise<void>,
    work: Work = {},
  ): Promise<LiveTheme> {
    const live = new LiveTheme(await editableFolder(themeFolder(path), work), onChange);
    try {
      await live.inTurn(() => live.read(undefined, work));
      return live;
    } catch (error) {
      live.close();
      throw error;
    }
  }

  get view(): OpenTheme {
    const { folder, theme, history, unreadable, held, heldCause } = this;
    const unsaved = held.length > 0 ? { count: held.length, cause: heldCause } : undefined;
    return {
      folder,
      document: theme.document,
      undoLabel: history.undoLabel,
      redoLabel: history.redoLabel,
      unreadable,
      unsaved,
    };
  }

  /** Saves an edit, after any that are held. If the disk refuses, it is held too, and nothing throws. */
  save(planner?: Planner): Promise<void> {
    return this.inTurn(async () => {
      if (planner) this.held.push(planner);
      const touched: string[] = [];
      try {
        for (let next = this.held[0]; next; next = this.held[0]) {
          touched.push(...(await this.history.save(await next(this.theme))));
          this.held.shift();
          if (this.held.length > 0) await this.read([THEME_FILE, ...touched]);
        }
      } catch (error) {
        this.heldCause = describeError(error);
        if (errorCode(error) === 'unwritable') return;
        this.held.shift();
        throw error;
      } finally {
        await this.refresh([THEME_FILE, ...touched]);
      }
    });
  }

  step(direction: 'undo' | 'redo'): Promise<void> {
    return this.inTurn(async () => {
      if (this.held.length > 0)
        throw new ArtstackError('usage', 'Save or discard the unsaved edits first.');
      let touched: string[] = [];
      try {
        touched = await this.history[direction]();
      } finally {
        await this.refresh([THEME_FILE, ...touched]);
      }
    });
  }

  discardHeld(): Promise<void> {
    return this.inTurn(() => {
      this.held = [];
      return this.onChange();
    });
  }

  /** Resolves once nothing is being saved. */
  settled(): Promise<void> {
    return this.inTurn(async () => undefined);
  }

  close(): void {
    this.isClosed = true;
    clearTimeout(this.retry);
    this.watcher.close();
  }

  private inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(task);
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** For changes from outside, where no caller is waiting to hear of a failure. */
  private refreshSoon(paths: readonly string[]): void {
    this.inTurn(() => this.refresh(paths)).catch(console.error);
  }

  /** Reads again what these paths may have changed; everything, if there are none. */
  private async read(paths?: readonly string[], work: Work = {}): Promise<void> {
    const isLocal =
      paths && !this.unreadable && paths.every((path) => path !== '' && path !== ART_FOLDER);
    const changed = new Set(
      paths?.flatMap((path) =>
        path.startsWith(`${ART_FOLDER}/`) ? (path.split('/')[1] ?? []) : [],
      ),
    );
    if (!isLocal) this.watcher.add('');
    this.theme = await openTheme(this.folder, {
      ...work,
      // A theme that loses its theme.json is unreadable, and does not turn into an app.
      savedOnly: this.theme !== undefined && !this.theme.laidOut,
      since: isLocal ? { theme: this.theme, changed } : undefined,
      beforeListing: (path) => this.watcher.add(path),
    });
  }

  private async refresh(paths: readonly string[]): Promise<void> {
    const before = this.unreadable;
    this.unreadable = await this.read(paths).then(() => undefined, describeError);
    // A folder that has gone takes its watch with it, so only asking again can see it come back.
    clearTimeout(this.retry);
    if (this.unreadable && !this.isClosed)
      this.retry = setTimeout(() => this.refreshSoon(['']), RETRY_MS).unref();
    if (paths[0] !== '' || !this.unreadable || this.unreadable !== before) await this.onChange();
  }
}
