// The flags of every command that may draw. They set the environment, which the studio inherits.
import type { Command } from 'commander';
import { flushCache, switchCacheOn } from '../../cache/cache';
import { setRasterPoolSize } from '../../raster/pool';
import { MAX_POOL_SIZE } from '../../raster/pool-size';
import { tuneForShortRun } from '../../raster/short-run';
import { wholeNumberUpTo } from '../options';

/** Returns what to await when the command has ended. */
export function addSpeedFlags(program: Command): () => Promise<void> {
  for (const command of program.commands.filter((one) => one.name() !== 'lookup')) {
    command
      .option('--no-cache', 'draw everything afresh, and keep nothing')
      .option(
        '--jobs <count>',
        'the most image processes to run (default: by cores and memory)',
        wholeNumberUpTo(MAX_POOL_SIZE),
      )
      .hook('preAction', () => {
        const { cache, jobs } = command.opts<{ cache: boolean; jobs?: number }>();
        if (!cache) process.env.ARTSTACK_CACHE = 'off';
        if (jobs) process.env.ARTSTACK_JOBS = String(jobs);
        setRasterPoolSize();
        switchCacheOn();
        tuneForShortRun();
      });
  }
  return flushCache;
}
