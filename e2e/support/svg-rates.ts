import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { readLimited } from '../../electron/files/read';
import { decodeRaster } from '../../electron/raster/decode';
import { isSamePicture } from '../../shared/pixels/compare';
import { VERSION_RULES } from '../../shared/wx/target';
import { artstack } from './cli';
import { tempFolder } from './files';
import { askProgram, peerBitmap, peerPath } from './peers';
import { compileArguments, realTarget } from './real-wx';

const TARGET = realTarget();
let svgPeer = null;

/** wxGTK 3.2.2 hands back SVG pixels already premultiplied. */
export function undarken(bitmap) {
  if (!bitmap || !VERSION_RULES[TARGET.wx].darkensSvgOnGtk) return bitmap;
  const { data } = bitmap;
  return {
    ...bitmap,
    data: data.map((level, at) =>
      at % 4 === 3 ? level : Math.min(255, Math.round((level * 255) / (data[at | 3] || 255))),
    ),
  };
}

/** Every file at the first size, then every file at the next. */
export function drawWithRealWx(files, sides = [32]) {
  if (!svgPeer) {
    const { program, args } = compileArguments([peerPath('wx-svg.cpp')]);
    execFileSync('c++', args);
    svgPeer = program;
  }
  const lines = sides.flatMap((side) => files.map((file) => `${side} ${file}`));
  return askProgram(svgPeer, [], lines).map((answer) => answer && peerBitmap(answer));
}

/** Runs `artstack svg` on files, and returns each one's report, or null where wx would make no bundle. */
export function convertSvgs(files, as, ...flags) {
  const folder = tempFolder();
  mkdirSync(join(folder, 'in'));
  const inputs = files.map((file, at) => {
    symlinkSync(file, join(folder, 'in', `${at}.svg`));
    return join(folder, 'in', `${at}.svg`);
  });
  const run = artstack(['svg', ...inputs, '--out', folder, '--as', as, '--json', ...flags]);
  const { files: written = [], problems = [] } = run.stdout ? run.json() : {};
  const invalid = problems.filter(({ message }) => /makes an invalid bundle/.test(message));
  const isWhole = written.length + invalid.length === files.length;
  if (!isWhole || run.status !== (invalid.length > 0 ? 2 : 0)) throw new Error(run.stderr);
  return inputs.map((input) => written.find(({ file }) => file === input) ?? null);
}

export async function readPngs(converted) {
  const bitmaps = [];
  for (const one of converted)
    bitmaps.push(one && (await decodeRaster(await readLimited(one.out), true))[0]);
  return bitmaps;
}

const isSameOrAbsent = (a, b) => (a && b ? isSamePicture(a, b) : a === b);

/** For each file, which of the pictures that should agree do, at both 32 and 64 px. */
export async function judgeSvgs(files) {
  const repairs = convertSvgs(files, 'repaired', '--wx', TARGET.wx);
  const [sides, drawn] = [[32, 64], []];
  const all = drawWithRealWx([...files, ...repairs.map(({ out }) => out)], sides).map(undarken);
  for (const side of sides) {
    const real = all.splice(0, 2 * files.length);
    drawn.push({
      reference: await readPngs(convertSvgs(files, 'reference', '--size', String(side))),
      model: await readPngs(convertSvgs(files, 'wx', '--wx', TARGET.wx, '--size', String(side))),
      real,
      repaired: real.slice(files.length),
    });
  }
  return files.map((file, at) => {
    const same = (a, b) => drawn.every((one) => isSameOrAbsent(one[a][at], one[b][at]));
    const { out, repairable, damaged, faults, losses } = repairs[at];
    return {
      file,
      repair: out,
      isModelled: same('model', 'real'),
      wasRight: same('reference', 'real'),
      isRepaired: same('reference', 'repaired'),
      shipsAsSvg: repairable,
      damaged,
      faults,
      losses,
    };
  });
}
