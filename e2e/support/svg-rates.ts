import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { readLimited } from '../../electron/files/read';
import { decodeRaster } from '../../electron/raster/decode';
import { isSamePicture } from '../../shared/pixels/compare';
import { artstack } from './cli';
import { tempFolder } from './files';
import { askPeer, peerBitmap } from './peers';

/** wxGTK 3.2.2 hands back SVG pixels already premultiplied. */
export function undarken(bitmap) {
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
  const requests = sides.flatMap((side) => files.map((file) => [file, side]));
  return askPeer('wx-svg.py', [], requests).map(peerBitmap);
}

/** Runs `artstack svg` on files, and returns the report and the paths written. */
export function convertSvgs(files, as, ...flags) {
  const folder = tempFolder();
  mkdirSync(join(folder, 'in'));
  const inputs = files.map((file, at) => {
    symlinkSync(file, join(folder, 'in', `${at}.svg`));
    return join(folder, 'in', `${at}.svg`);
  });
  const run = artstack(['svg', ...inputs, '--out', folder, '--as', as, '--json', ...flags]);
  if (run.status !== 0) throw new Error(run.stderr);
  return run.json().files;
}

export async function readPngs(converted) {
  const bitmaps = [];
  for (const { out } of converted)
    bitmaps.push((await decodeRaster(await readLimited(out), true))[0]);
  return bitmaps;
}

/** For each file, which of the pictures that should agree do, at both 32 and 64 px. */
export async function judgeSvgs(files) {
  const repairs = convertSvgs(files, 'repaired');
  const [sides, drawn] = [[32, 64], []];
  const all = drawWithRealWx([...files, ...repairs.map(({ out }) => out)], sides).map(undarken);
  for (const side of sides) {
    const real = all.splice(0, 2 * files.length);
    drawn.push({
      reference: await readPngs(convertSvgs(files, 'reference', '--size', String(side))),
      model: await readPngs(convertSvgs(files, 'wx', '--size', String(side))),
      real,
      repaired: real.slice(files.length),
    });
  }
  return files.map((file, at) => {
    const same = (a, b) => drawn.every((one) => isSamePicture(one[a][at], one[b][at]));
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
