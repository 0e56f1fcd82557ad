import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { themeWith } from '../support/art';
import { CLI } from '../support/cli';
import { tempFolder } from '../support/files';
import { themeFiles } from '../support/peers';
import { seeded } from '../support/random';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs the contenders in turn, `runs` times over, so that a busy moment hits them alike. */
export async function medians(runs, ...contenders) {
  const times = contenders.map(() => []);
  for (let run = 0; run < runs; run++)
    for (const [at, contender] of contenders.entries()) times[at].push(await contender(run));
  return times.map(median);
}

/** The resident memory of a process and all below it, in MB. */
export function treeMemory(root) {
  const rows = execFileSync('ps', ['-eo', 'pid=,ppid=,rss='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((row) => row.trim().split(/\s+/).map(Number));
  const family = new Set([root]);
  for (const member of family)
    for (const [pid, parent] of rows) if (parent === member) family.add(pid);
  return rows
    .filter(([pid]) => family.has(pid))
    .reduce((sum, [, , kilobytes]) => sum + kilobytes / 1024, 0);
}

/** A whole process's time in milliseconds. `onMemory` is told its tree's memory twice a second. */
export async function timed(command, args, { input = '', onMemory = undefined, env = {} } = {}) {
  const start = performance.now();
  const child = spawn(command, args, {
    stdio: ['pipe', 'ignore', 'ignore'],
    env: { ...process.env, ...env },
  });
  child.stdin.end(input);
  const watch = onMemory && setInterval(() => onMemory(treeMemory(child.pid)), 500);
  const [code] = await once(child, 'exit');
  clearInterval(watch);
  if (code !== 0 && !(code === 1 && args.includes('check')))
    throw new Error(`${command} ${args.join(' ')} exited with ${code}`);
  return performance.now() - start;
}

/** Its cache is empty unless one is given. */
export const timedArtstack = (args, { cache = tempFolder(), env = {}, ...options } = {}) =>
  timed(process.execPath, [CLI, ...args], { ...options, env: { ...env, ARTSTACK_CACHE: cache } });

export const papirusSample = (count) => seeded(250).sample(themeFiles('Papirus'), count);

export const themeOf = (files) =>
  themeWith(
    Object.fromEntries(files.map((file, at) => [`icon-${at}/any.svg`, readFileSync(file)])),
  );

export const ms = (value) =>
  value < 1000 ? `${Math.round(value)} ms` : `${(value / 1000).toFixed(2)} s`;

export function report(work, ours, peer, result, target, isMet) {
  const verdict = isMet === undefined ? '' : isMet ? 'met' : '**missed**';
  console.log(`| ${[work, ours, peer, result, target, verdict].join(' | ')} |`);
}

export function reportRatio(work, ours, peer, most) {
  report(
    work,
    ms(ours),
    ms(peer),
    `${(ours / peer).toFixed(2)}×`,
    `at most ${most}×`,
    ours / peer <= most,
  );
}

/** Gives `onMemory` for `timed`, and the function that reports the most that it was told. */
export function peakMemory() {
  let peak = 0;
  return {
    onMemory(megabytes) {
      peak = Math.max(peak, megabytes);
    },
    reportPeak: (work) => report(work, `${Math.round(peak)} MB`, '', '', 'under 1 GB', peak < 1024),
  };
}
