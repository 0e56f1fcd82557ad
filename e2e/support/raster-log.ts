import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempFolder } from './files';

/** An environment in which every raster process runs `code` before anything else. */
export function inRasterProcess(code) {
  const folder = tempFolder({
    'first.cjs': `if (process.send && require('node:worker_threads').isMainThread) { ${code} }`,
  });
  return { NODE_OPTIONS: `--require ${JSON.stringify(join(folder, 'first.cjs'))}` };
}

/** An environment that notes each raster process and job. `take` gives those since it was last called. */
export function rasterLog() {
  const log = join(tempFolder({ log: '' }), 'log');
  const env = inRasterProcess(`
    const note = (line) => require('node:fs').appendFileSync(${JSON.stringify(log)}, JSON.stringify(line) + '\\n');
    note({ pid: process.pid });
    const { emit } = process;
    process.emit = (event, job, ...rest) => {
      if (event === 'message') note({ pid: process.pid, name: job.name, sizes: job.input?.sizes });
      return emit.call(process, event, job, ...rest);
    };`);
  const take = () => {
    const lines = readFileSync(log, 'utf8')
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
    writeFileSync(log, '');
    const jobs = lines.filter(({ name }) => name);
    return { processes: lines.length - jobs.length, jobs };
  };
  return { env, take };
}
