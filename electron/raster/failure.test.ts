import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { blockSvg, themeWith } from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { tempFolder } from '../../e2e/support/files';
import { inRasterProcess } from '../../e2e/support/raster-log';
import { resolverFor, snapshot } from '../../e2e/support/themes';
import { planExport } from '../export/export';
import { runRasterJob } from './pool';

const art = (tag, length) =>
  Object.fromEntries(
    Array.from({ length }, (_, at) => [
      `i${at}/any.svg`,
      `${blockSvg(`rgb(${at},0,9)`)}<!--${tag}-->`,
    ]),
  );

/** An environment in which `code` runs as a job's input is first read, if the job holds `mark`. */
const duringJob = (mark, code) =>
  inRasterProcess(`
    const { emit } = process;
    process.emit = (event, job, ...rest) => {
      if (event === 'message' && require('node:v8').serialize(job).includes('${mark}'))
        job.input = new Proxy(job.input, { get() { ${code} } });
      return emit.call(process, event, job, ...rest);
    };`);

test('an export comes out whole after the raster process is stopped for 12 seconds', async () => {
  const exportOf = async (tag, onProgress) => {
    const resolver = await resolverFor(themeWith(art(tag, 30)));
    const out = join(tempFolder(), 'out');
    const plan = await planExport(resolver.theme, resolver, { format: 'png' }, { onProgress });
    const { problems } = await plan.write(out);
    const files = Object.entries(snapshot(out)).filter(([name]) => name.endsWith('.png'));
    return { problems, files };
  };
  const { pid } = await runRasterJob('about', null);
  let resumed = Promise.resolve(false);
  const stopped = await exportOf('first', ({ label, done }) => {
    if (label !== 'Exporting' || done !== 2) return;
    process.kill(pid, 'SIGSTOP');
    resumed = sleep(12_000).then(() => process.kill(pid, 'SIGCONT'));
  });
  expect(await resumed).toBe(true);
  expect(stopped.problems).toEqual([]);
  expect(stopped.files).toHaveLength(240);
  expect(stopped).toEqual(await exportOf('second'));
});

test.each([
  [
    'cannot start',
    () => inRasterProcess('process.exit(3)'),
    /cannot start: it ended \(exit code 3\)/,
  ],
  [
    'keeps being killed',
    () => duringJob('<svg', "process.kill(process.pid, 'SIGKILL')"),
    /keeps being lost: it ended \(SIGKILL\)/,
  ],
])('a raster process that %s ends the command, and no file is blamed', (_, envOf, cause) => {
  const theme = themeWith(art('x', 2));
  const out = join(tempFolder(), 'out');
  const exporting = ['export', theme, '--format', 'png', '--out', out];
  expect(artstack(exporting).status).toBe(0);
  const before = snapshot(out);
  writeFileSync(join(theme, 'art/i0/any.svg'), blockSvg('#123'));
  for (const args of [
    exporting,
    ['check', theme],
    ['render', theme, 'i0', '--out', join(out, 'i0.png')],
  ]) {
    const { status, json } = artstack([...args, '--json'], { env: envOf() });
    expect(status).toBe(2);
    expect(json().error.code).toBe('unavailable');
    expect(json().error.message).toMatch(/^The image process /);
    expect(json().error.message).toMatch(cause);
  }
  expect(snapshot(out)).toEqual(before);
});

test.each([
  ['crashes the process', "process.kill(process.pid, 'SIGSEGV')", /crashes the image process/],
  ['holds its main thread', 'for (;;);', /limit of 5 seconds of processor time/],
])('a file that %s is refused by name, and the rest goes on', (_, code, cause) => {
  const env = duringJob('<!--bad-->', code);
  const folder = tempFolder({ 'bad.svg': `${blockSvg()}<!--bad-->`, 'good.svg': blockSvg() });
  const { imported, problems } = artstack(['import', themeWith({}), folder, '--json'], {
    env,
  }).json();
  expect(imported.map(({ id }) => id)).toEqual(['good']);
  expect(problems).toEqual([
    { file: join(folder, 'bad.svg'), message: expect.stringMatching(cause) },
  ]);
});
