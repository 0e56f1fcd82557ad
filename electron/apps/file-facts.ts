// Small facts about thousands of files. Reading each again would be most of opening an app, so
// they are kept under the files' stamps, a few dozen files to an entry.
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { groupBy } from '../../shared/layout/reading';
import { Lru } from '../../shared/lru';
import { mapWork, throwIfCancelled, type Work } from '../../shared/work';
import { cacheSlot } from '../cache/cache';
import { stampOf } from '../cache/stamp';
import { readThroughArchives } from '../files/archives';
import { targetAt } from '../files/probe';
import { unlessBroken } from '../pictures/faults';

/** A file's share goes by its name, so that one more file changes only one of them. */
const SHARES = 64;

const recent: Lru<string, unknown> = new Lru(100_000);

/** What `learn` makes of each file, in order. Undefined for one that cannot be read, or that it refuses. */
export async function factsOf<Fact>(
  kind: string,
  { root, paths }: { root: string; paths: readonly string[] },
  { label, ...work }: Work & { label: string },
  learn: (bytes: Uint8Array, path: string) => Fact,
): Promise<(Fact | undefined)[]> {
  const facts = new Map<string, Fact | undefined>();
  const learnOf = async (path: string, stamp: string | undefined): Promise<Fact | undefined> => {
    throwIfCancelled(work);
    const key = `${kind} ${root} ${path} ${stamp}`;
    const fact =
      (recent.get(key) as Fact | undefined) ??
      (await readThroughArchives(join(root, path))
        .then((bytes) => learn(bytes, path))
        .catch(unlessBroken));
    if (stamp) recent.set(key, fact);
    return fact;
  };
  const learnShare = async (share: string[]): Promise<void> => {
    const stamps = await Promise.all(
      share.map(async (path) => stampOf(await targetAt(join(root, path)).catch(unlessBroken))),
    );
    const { kept, keep } = await cacheSlot<(Fact | undefined)[]>([kind, root, share, stamps]);
    const found =
      kept?.value ??
      (await mapWork(share, { label, concurrency: 4 }, (path, at) => learnOf(path, stamps[at])));
    if (!kept && !stamps.includes(undefined) && !found.includes(undefined)) keep(found);
    for (const [at, path] of share.entries()) facts.set(path, found[at]);
    work.onProgress?.({ label, done: facts.size, total: paths.length });
  };
  const shares = [...groupBy(paths, (path) => String(crc32(path) % SHARES)).values()];
  await mapWork(shares, { signal: work.signal, label, concurrency: 4 }, learnShare);
  return paths.map((path) => facts.get(path));
}
