import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { tempFolder } from '../support/files';
import { ICONS, peerPath, themeFiles, themeNames } from '../support/peers';
import { seeded } from '../support/random';
import { judgeSvgs } from '../support/svg-rates';
import {
  median,
  medians,
  papirusSample,
  peakMemory,
  report,
  reportRatio,
  themeOf,
  timed,
  timedArtstack,
  treeMemory,
} from './measure';

/** The installed themes as they would be with no icon-theme.cache. */
function baseWithoutCaches() {
  const base = tempFolder();
  for (const theme of ['Papirus', 'breeze', 'Adwaita', 'gnome', 'hicolor']) {
    mkdirSync(join(base, theme));
    for (const entry of readdirSync(join(ICONS, theme)))
      if (entry !== 'icon-theme.cache')
        symlinkSync(join(ICONS, theme, entry), join(base, theme, entry));
  }
  return base;
}

export async function lookup() {
  const [random, names] = [seeded(1000), themeNames('Papirus')];
  const input = JSON.stringify(
    Array.from({ length: 1000 }, () => [
      random.pick(names),
      random.pick([16, 22, 24, 32, 48, 64, 128]),
      1 + random.below(2),
    ]),
  );
  for (const [label, base, most] of [
    ['with caches', ICONS, 1],
    ['without caches', baseWithoutCaches(), 0.6],
  ]) {
    const [ours, gtk] = await medians(
      15,
      () =>
        timedArtstack(['lookup', 'Papirus', '--batch', '--base', base], { input, cache: 'off' }),
      () => timed('/usr/bin/python3', [peerPath('gtk-lookup.py'), 'Papirus', base], { input }),
    );
    reportRatio(`1,000 lookups ${label}`, ours, gtk, most);
  }
}

export async function scaling() {
  const files = papirusSample(5000);
  const themes = [themeOf(files), themeOf(files.slice(0, 500))];
  const { onMemory, reportPeak } = peakMemory();
  const commands = {
    'Open and render one': [
      5,
      (theme) => ['render', theme, 'icon-1', '--out', join(theme, '../one.png')],
    ],
    Check: [1, (theme) => ['check', theme]],
    Export: [
      1,
      (theme) => ['export', theme, '--format', 'png', '--out', join(tempFolder(), 'out')],
    ],
  };
  for (const [label, [runs, args]] of Object.entries(commands)) {
    const [large, small] = await medians(
      runs,
      ...themes.map((theme) => () => timedArtstack(args(theme), { onMemory })),
    );
    reportRatio(`${label}: 5,000 IDs against 500`, large, small, 11);
  }
  reportPeak('Peak memory of those, all processes');
}

export async function memory() {
  const { ArtStack, themeProvider } = await import(
    new URL('../../dist/library.js', import.meta.url).href
  );
  const provider = await themeProvider(themeOf(papirusSample(500)));
  const readings = [];
  // 500 icons at 60 sizes: every render is of a new picture. The first 10,000 fill the caches.
  for (let side = 30; side < 90; side++) {
    const stack = new ArtStack();
    stack.push(provider);
    await Promise.all(
      Array.from({ length: 500 }, (_, at) =>
        stack.getBitmap(`icon-${at}`, undefined, {
          width: 40 + (side % 8),
          height: 40 + (side >> 3),
        }),
      ),
    );
    stack.remove(provider);
    globalThis.gc();
    readings.push(treeMemory(process.pid));
  }
  const [before, after] = [median(readings.slice(18, 23)), median(readings.slice(-5))];
  report(
    'Memory after 20,000 more renders',
    `${Math.round(after)} MB`,
    `${Math.round(before)} MB`,
    `${(after / before).toFixed(2)}×`,
    'at most 1.1×',
    after / before <= 1.1,
  );
}

export async function fidelity() {
  for (const theme of ['Papirus', 'breeze', 'Adwaita', 'Tango']) {
    const judged = await judgeSvgs(
      seeded(97).sample(
        themeFiles(theme).filter((file) => file.endsWith('.svg')),
        600,
      ),
    );
    const count = (test) => judged.filter(test).length;
    const percent = (key) => (100 * count((one) => one[key])) / judged.length;
    const shown = (key) => `${percent(key).toFixed(1)} %`;
    const harm = count(
      ({ wasRight, shipsAsSvg, isRepaired }) => (wasRight || shipsAsSvg) && !isRepaired,
    );
    report(
      `${theme}, ${judged.length} SVGs: modelled`,
      shown('isModelled'),
      '',
      '',
      'at least 97 %',
      percent('isModelled') >= 97,
    );
    const outcome = `${harm} made worse or shipped wrong; ${count(({ shipsAsSvg }) => !shipsAsSvg)} PNG only`;
    report(
      `${theme}: right once repaired`,
      shown('isRepaired'),
      `${shown('wasRight')} unrepaired`,
      outcome,
      'at least 97 %',
      percent('isRepaired') >= 97 && harm === 0,
    );
  }
}
