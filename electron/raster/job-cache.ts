// A raster job's output follows from its input alone, so it is kept on disk under that.
import { longerSide, type Size } from '../../shared/wx/size';
import { cached, cacheSlot, digestOf } from '../cache/cache';
import type { jobs } from './jobs';

type JobName = keyof typeof jobs;

/** These give one output for each of their `sizes`, which is the same whatever it is drawn with. */
const BY_SIZE: readonly JobName[] = ['drawSvg', 'drawSvgFitted'];

/**
 * Only a pack asks for so many sizes at once, and it keeps what it makes of them. Its larger
 * pictures, at half a megabyte an icon, would push everything else out of the cache.
 */
const BULK = { leastSizes: 13, mostKeptSide: 64 };

async function runBySize(
  name: JobName,
  { sizes, ...art }: { sizes: Size[] },
  run: (input: unknown) => Promise<unknown>,
): Promise<unknown[]> {
  const digest = digestOf(art);
  const slots = await Promise.all(
    sizes.map(({ width, height }) => cacheSlot([name, digest, width, height])),
  );
  const lacking = sizes.filter((_, at) => !slots[at]?.kept);
  const drawn = lacking.length > 0 ? ((await run({ ...art, sizes: lacking })) as unknown[]) : [];
  return slots.map(({ kept, keep }, at) => {
    if (kept) return kept.value;
    const output = drawn.shift();
    if (sizes.length < BULK.leastSizes || longerSide(sizes[at] as Size) <= BULK.mostKeptSide)
      keep(output);
    return output;
  });
}

/** Calls `run` only for what is not in the cache. */
export function runUnlessCached(
  name: JobName,
  input: unknown,
  run: (input: unknown) => Promise<unknown>,
): Promise<unknown> {
  if (name === 'about') return run(input);
  if (BY_SIZE.includes(name)) return runBySize(name, input as { sizes: Size[] }, run);
  return cached([name, input], () => run(input));
}
