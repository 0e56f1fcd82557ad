import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { describeError } from '../../shared/errors';
import { readLimited } from '../files/read';
import { IconCache, SUFFIX_FLAGS } from './icon-cache';
import { passOver, type Report } from './unreadable';

/** Icon names, without their last suffix, with the flags of the suffixes they have. */
export type Listing = Map<string, number>;

const CACHE_NAME = 'icon-theme.cache';
const MAX_CACHE_BYTES = 256 * 2 ** 20;
const FLAG_OF_ENDING: ReadonlyMap<string, number> = new Map(
  Object.entries(SUFFIX_FLAGS).map(([suffix, flag]) => [`.${suffix}`, flag]),
);

/** The icons directly in a folder. One that cannot be read is reported, and has none. */
export async function listIcons(folder: string, report: Report): Promise<Listing> {
  const listing: Listing = new Map();
  for (const file of (await readdir(folder).catch(passOver(folder, report))) ?? []) {
    const flag = FLAG_OF_ENDING.get(file.slice(-4));
    if (!flag) continue;
    const name = file.slice(0, -4);
    listing.set(name, (listing.get(name) ?? 0) | flag);
  }
  return listing;
}

/** Whether a theme folder has a cache, and whether GTK would use it: it compares whole seconds. */
export async function cacheState(
  folder: string,
  report: Report,
): Promise<'none' | 'fresh' | 'stale'> {
  const [top, cache] = await Promise.all(
    [folder, join(folder, CACHE_NAME)].map((path) => stat(path).catch(passOver(path, report))),
  );
  if (!top || !cache) return 'none';
  return Math.floor(cache.mtimeMs / 1000) >= Math.floor(top.mtimeMs / 1000) ? 'fresh' : 'stale';
}

export function readCacheFile(folder: string): Promise<Uint8Array> {
  return readLimited(join(folder, CACHE_NAME), MAX_CACHE_BYTES);
}

/** One theme's folder in one base directory. It answers from a fresh cache, or else from the disk. */
export class ThemeFolder {
  private cache: IconCache | undefined;
  private readonly scans = new Map<string, Promise<void>>();
  private readonly listings: { listing: Listing; subfolders: string[] }[] = [];
  /** Linked folders are read once: Papirus lists 288,000 entries but has 84,000. */
  private readonly byRealPath = new Map<string, string[]>();
  private opened: Promise<Set<string>> | undefined;

  constructor(
    readonly path: string,
    private readonly report: Report,
  ) {}

  get isCached(): boolean {
    return this.cache !== undefined;
  }

  /** Makes `find` and `names` cover these subfolders. */
  async load(subfolders: readonly string[]): Promise<void> {
    this.opened ??= this.open();
    const top = await this.opened;
    if (this.cache) return;
    const present = subfolders.filter((path) =>
      top.has(path.split('/', 1)[0]?.toLowerCase() ?? ''),
    );
    await Promise.all(present.map((path) => this.scan(path)));
  }

  /** Visits each subfolder that has `name`. Throws if the cache proves damaged, and drops it. */
  find(name: string, visit: (subfolder: string, flags: number) => void): void {
    if (this.cache) this.fromCache((cache) => cache.find(name, visit));
    for (const { listing, subfolders } of this.cache ? [] : this.listings) {
      const flags = listing.get(name);
      if (flags) for (const subfolder of subfolders) visit(subfolder, flags);
    }
  }

  /** A text that is the same for two names only if `find` does the same for them. It throws as that does. */
  placement(name: string): string {
    if (this.cache) return this.fromCache((cache) => cache.placement(name));
    return this.listings.map(({ listing }) => listing.get(name) ?? 0).join('');
  }

  /** Groups of names; one name may be in several. */
  names(): Iterable<string>[] {
    if (this.cache) return [this.fromCache((cache) => cache.names())];
    return this.listings.map(({ listing }) => listing.keys());
  }

  private async open(): Promise<Set<string>> {
    if ((await cacheState(this.path, this.report)) === 'fresh') {
      this.cache = await readCacheFile(this.path)
        .then((bytes) => new IconCache(bytes))
        .catch((error: unknown) => this.dropCache(error));
    }
    const entries = (await readdir(this.path).catch(passOver(this.path, this.report))) ?? [];
    return new Set(['', '.', '..', ...entries.map((entry) => entry.toLowerCase())]);
  }

  private scan(subfolder: string): Promise<void> {
    const read = async (): Promise<void> => {
      const path = join(this.path, subfolder);
      const real = await realpath(path).catch(passOver(path, this.report));
      if (!real) return;
      const subfolders = this.byRealPath.get(real) ?? [];
      this.byRealPath.set(real, subfolders);
      if (subfolders.push(subfolder) === 1)
        this.listings.push({ listing: await listIcons(real, this.report), subfolders });
    };
    const scan = this.scans.get(subfolder) ?? read();
    this.scans.set(subfolder, scan);
    return scan;
  }

  private fromCache<Result>(read: (cache: IconCache) => Result): Result {
    try {
      return read(this.cache as IconCache);
    } catch (error) {
      this.dropCache(error);
      throw error;
    }
  }

  private dropCache(error: unknown): undefined {
    this.cache = undefined;
    this.report({
      file: join(this.path, CACHE_NAME),
      message: `${describeError(error)}; reading the folders instead`,
    });
    return undefined;
  }
}
