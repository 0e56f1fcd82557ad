import { type FSWatcher, watch } from 'node:fs';
import { join } from 'node:path';
import { errorCode } from '../../shared/errors';
import { isAbsence } from './probe';

const SETTLE_MS = 60;
const POLL_MS = 900;

/**
 * Watches chosen folders below a root. It holds one watch per folder: Node's recursive mode, on
 * Linux, holds one per file and stats each synchronously.
 */
export class FolderWatcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private changed = new Set<string>();
  private settling: NodeJS.Timeout | undefined;
  private polling: NodeJS.Timeout | undefined;
  private closed = false;

  /** `onChange` gets relative paths. An empty one means that anything may have changed. */
  constructor(
    private readonly root: string,
    private readonly onChange: (paths: string[]) => void,
  ) {
    this.add('');
  }

  /** Watches a folder afresh, since one that was deleted and made again is a different folder. */
  add(folder: string): void {
    // Elsewhere the system watches a whole tree itself, and a watched folder cannot be renamed.
    const recursive = process.platform !== 'linux';
    if (this.closed || (recursive && folder !== '')) return;
    const earlier = this.watchers.get(folder);
    this.watchers.delete(folder);
    try {
      const watcher = watch(join(this.root, folder), { persistent: false, recursive }, (_, name) =>
        this.note([folder, name?.replaceAll('\\', '/')].filter(Boolean).join('/')),
      );
      this.watchers.set(
        folder,
        watcher.on('error', () => this.note('')),
      );
    } catch (error) {
      // The watch on its parent tells when a folder appears or becomes readable. Any other failure,
      // such as running out of watches, leaves only asking again.
      if (!isAbsence(error) && errorCode(error) !== 'EACCES')
        this.polling ??= setInterval(() => this.note(''), POLL_MS).unref();
    }
    earlier?.close();
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.settling);
    clearInterval(this.polling);
    for (const watcher of this.watchers.values()) watcher.close();
  }

  private note(path: string): void {
    this.changed.add(path);
    this.settling ??= setTimeout(() => {
      const paths = [...this.changed];
      [this.changed, this.settling] = [new Set(), undefined];
      this.onChange(paths);
    }, SETTLE_MS);
  }
}
