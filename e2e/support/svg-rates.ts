import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { readLimited } from '../../electron/files/read';
import { decodeRaster } from '../../electron/raster/decode';
import { pictureDistance, SAME_PICTURE } from '../../shared/pixels/compare';
import { artstack } from './cli';
import { tempFolder } from './files';
import { askPeer, peerBitmap } from './peers';

/** wxGTK 3.2.2 hands back SVG pixels already premultiplied. */
function undarken(bitmap) {
  const { data } = bitmap;
  return {
    ...bitmap,
    data: data.map((level, at) =>
      at % 4 === 3 ? level : Math.min(255, Math.round((level * 255) / (data[at | 3] || 255))),
    ),
  };
}

export function drawWithRealWx(files) {
  return askPeer(
    'wx-svg.py',
    [],
    files.map((file) => [file, 32]),
  ).map(peerBitmap);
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

/** For each file, which of the pictures that should agree do, at 32 px. */
export async function judgeSvgs(files) {
  const repairs = convertSvgs(files, 'repaired');
  const [reference, model] = [
    await readPngs(convertSvgs(files, 'reference')),
    await readPngs(convertSvgs(files, 'wx')),
  ];
  const real = drawWithRealWx([...files, ...repairs.map(({ out }) => out)]).map(undarken);
  const same = (a, b) => pictureDistance(a, b) <= SAME_PICTURE;
  return files.map((file, at) => ({
    file,
    isModelled: same(model[at], real[at]),
    wasRight: same(reference[at], real[at]),
    isRepaired: same(reference[at], real[files.length + at]),
    shipsAsSvg: repairs[at].repairable,
    faults: repairs[at].faults,
  }));
}
