import { execFileSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { softnessOfColors } from '../../shared/pixels/softness';
import { square } from '../../shared/wx/size';
import { CLI } from '../support/cli';
import { tempFolder } from '../support/files';
import { designsIn, FIT_SIDES, FOR_DARK, fitRates, THEME_SIDES } from '../support/fit-rates';
import { COLOR_SETS, GLYPH_SETS } from '../support/icon-sets';
import { report, reportRatio } from './measure';

const COUNT = 200;

/** The raster jobs in this process, so that their time is its own. They expect to lie one folder deep. */
async function loadJobs() {
  const outfile = resolve('.cache/raster-jobs.mjs');
  await build({
    entryPoints: ['electron/raster/jobs.ts'],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
  });
  const { jobs } = await import(pathToFileURL(outfile).href);
  return (name, input) => jobs[name](input);
}

/** One figure for each size. */
const listed = (rates, of) => `${rates.map((rate) => (100 * of(rate)).toFixed(1)).join(', ')} %`;

function reportSoftness(name, rates) {
  report(
    `${name}: soft at ${rates.map(({ side }) => side).join(', ')} px`,
    listed(rates, ({ soft }) => soft),
    `unfitted, ${listed(rates, ({ softBefore }) => softBefore)}`,
    `left alone, ${listed(rates, ({ leftAlone }) => leftAlone)}`,
    'at most 2 %',
    rates.every(({ soft }) => soft <= 0.02),
  );
}

function reportGuards(name, rates) {
  const guard = (work, of, least, target) =>
    report(
      `${name}: ${work}`,
      listed(rates, of),
      '',
      '',
      target,
      rates.every((rate) => of(rate) >= least),
    );
  guard('smooth pixels kept', ({ smooth }) => smooth, 0.5, 'at least 50 %');
  guard(
    'pieces and holes right, less unfitted',
    (rate) => rate.shape - rate.shapeBefore,
    -0.0501,
    'at least -5 %',
  );
  guard('nothing moves far', ({ near }) => near, 0.95, 'at least 95 %');
}

/** Processor time, which a busy machine disturbs less than the clock. The two take turns to go first. */
async function reportCost(run, name, icons, sides) {
  const spent = { drawSvg: 0, drawSvgFitted: 0 };
  for (const [at, { bytes }] of icons.entries()) {
    for (const job of at % 2 ? Object.keys(spent) : Object.keys(spent).reverse()) {
      // Another file to the raster jobs, which would otherwise share what they have read and drawn.
      const own = Buffer.concat([bytes, Buffer.from(`<!--${job} ${sides}-->`)]);
      const start = process.cpuUsage();
      await run(job, { bytes: own, sizes: sides.map(square) });
      const { user, system } = process.cpuUsage(start);
      spent[job] += (user + system) / 1000;
    }
  }
  reportRatio(
    `${name}: fitting at ${sides.join(', ')} px`,
    spent.drawSvgFitted,
    spent.drawSvg,
    1.5,
  );
}

export async function fitting() {
  const run = await loadJobs();
  for (const [name, sample] of Object.entries({ ...GLYPH_SETS, ...COLOR_SETS })) {
    const icons = sample(COUNT);
    const isGlyphs = name in GLYPH_SETS;
    const rates = await fitRates(run, icons, FIT_SIDES, isGlyphs ? undefined : softnessOfColors);
    reportSoftness(name, rates);
    if (isGlyphs) reportGuards(name, rates);
    for (const sides of [[30], FIT_SIDES, [200]]) await reportCost(run, name, icons, sides);
  }
  const theme = join(tempFolder(), 'theme');
  execFileSync(process.execPath, [CLI, 'new', theme, '--from', 'breeze'], { stdio: 'pipe' });
  for (const [side, sides] of Object.entries(THEME_SIDES)) {
    for (const recolor of [undefined, FOR_DARK]) {
      const icons = designsIn(theme, side).map((icon) => ({ ...icon, recolor }));
      const name = `A theme from breeze, ${side} px designs on ${recolor ? 'dark' : 'light'}`;
      reportSoftness(name, await fitRates(run, icons, sides));
    }
  }
}
