// Exporting and checking 250 icons, against a script that only draws them.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { blockSvg } from '../support/art';
import { tempFolder } from '../support/files';
import { peerPath } from '../support/peers';
import {
  medians,
  ms,
  papirusSample,
  report,
  reportRatio,
  themeOf,
  timed,
  timedArtstack,
} from './measure';
import { rendererAlone } from './renderer-alone';

const RUNS = 5;
const exporting = (format) => (theme, out) => ['export', theme, '--format', format, '--out', out];

/** Each command with its targets: from an empty cache, and after one icon changes. */
const COMMANDS = [
  { label: '`export --format png`', args: exporting('png'), targets: [1, 0.35] },
  { label: '`export --format wx-cpp`', args: exporting('wx-cpp'), targets: [2, 0.5] },
  { label: '`check`', args: (theme) => ['check', theme], targets: [1.2, 0.4] },
];

const newOut = () => join(tempFolder(), 'out');

export async function drawing() {
  const files = papirusSample(250);
  const floors = [];
  for (const { args } of COMMANDS) floors.push(await rendererAlone(args(themeOf(files), newOut())));
  const contenders = COMMANDS.flatMap(({ args }, at) => {
    let last = { theme: '', command: [], cache: '' };
    const first = () => {
      const theme = themeOf(files);
      last = { theme, command: args(theme, newOut()), cache: tempFolder() };
      return timedArtstack(last.command, { cache: last.cache });
    };
    const again = () => {
      writeFileSync(join(last.theme, 'art/icon-125/any.svg'), blockSvg());
      return timedArtstack(last.command, { cache: last.cache });
    };
    return [first, again, floors[at]];
  });
  const script = () =>
    timed(process.execPath, [peerPath('sharp-draw.mjs'), tempFolder(), ...files]);
  const [peer, ...times] = await medians(RUNS, script, ...contenders);
  for (const [at, { label, targets }] of COMMANDS.entries()) {
    const [first, again, floor] = times.slice(at * 3);
    reportRatio(label, first, peer, targets[0]);
    reportRatio('The same after one icon changes', again, peer, targets[1]);
    const share = `${(floor / peer).toFixed(2)}×`;
    report('Its calls to the renderer alone', ms(floor), ms(peer), share, '', undefined);
  }
}

export async function pool() {
  const theme = themeOf(papirusSample(250));
  for (const { label, args } of [COMMANDS[0], COMMANDS[2]]) {
    const [one, two] = await medians(
      RUNS,
      ...['1', '2'].map((jobs) => () => timedArtstack([...args(theme, newOut()), '--jobs', jobs])),
    );
    const speedUp = `${(one / two).toFixed(2)}× faster`;
    report(
      `${label}: two raster processes against one`,
      ms(two),
      ms(one),
      speedUp,
      'faster',
      two < one,
    );
  }
}
