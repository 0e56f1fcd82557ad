// Usage: node scripts/fitting-picture.mjs   Makes docs/images/fitting.png from the built-in theme in dist/.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';

/** An ordinary toolbar, and not the icons that gain most. */
const IDS = ['NEW', 'FILE_OPEN', 'FILE_SAVE', 'PRINT', 'COPY', 'PASTE', 'UNDO', 'FIND'];
const DESIGN = 16;
const SCALES = [1.25, 1.5];
const ZOOM = 3;
const MARGIN = 20;
const LABEL = 130;
const CELL = DESIGN * Math.max(...SCALES) + 4;
const WIDTH = 2 * MARGIN + LABEL + IDS.length * CELL * (ZOOM + 1) + MARGIN;

const folder = mkdtempSync(join(tmpdir(), 'artstack-fitting-'));

function draw(files, as, size) {
  const out = join(folder, `${as}-${size}`);
  const options = ['--as', as, '--size', String(size), '--out', out, '--json'];
  const printed = execFileSync(process.execPath, ['dist/cli.cjs', 'svg', ...files, ...options]);
  return JSON.parse(printed).files.map((file) => file.out);
}

const text = (x, y, words) =>
  `<text x="${x}" y="${y}" font-family="DejaVu Sans" font-size="13" fill="#30343a">${words}</text>`;

try {
  const files = IDS.map((id) => {
    const file = join(folder, `${id}.svg`);
    copyFileSync(`dist/builtin-theme/art/wxART_${id}/${DESIGN}.svg`, file);
    return file;
  });
  const enlargedLeft = 2 * MARGIN + LABEL + IDS.length * CELL;
  const labels = [
    text(MARGIN + LABEL, MARGIN + 10, `${DESIGN} px icons, actual size`),
    text(enlargedLeft, MARGIN + 10, `The same pixels, enlarged ${ZOOM} times`),
  ];
  const icons = [];
  let top = MARGIN + 24;
  for (const scale of SCALES) {
    const size = DESIGN * scale;
    for (const [as, name] of Object.entries({ reference: 'scaled', fitted: 'fitted' })) {
      const middle = top + (size * ZOOM) / 2;
      labels.push(text(MARGIN, middle + 5, `${scale * 100} %, ${name}`));
      for (const [at, png] of draw(files, as, size).entries()) {
        const enlarged = sharp(png).resize(size * ZOOM, size * ZOOM, { kernel: 'nearest' });
        icons.push(
          { input: png, left: MARGIN + LABEL + at * CELL, top: middle - size / 2 },
          { input: await enlarged.toBuffer(), left: enlargedLeft + at * CELL * ZOOM, top },
        );
      }
      top += size * ZOOM + 4;
    }
    top += MARGIN;
  }

  const page = join(folder, 'page.svg');
  const paper = `<rect width="${WIDTH}" height="${WIDTH}" fill="#fff"/>`;
  writeFileSync(
    page,
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${WIDTH}">${paper}${labels.join('')}</svg>`,
  );
  await sharp(draw([page], 'reference', WIDTH)[0])
    .extract({ left: 0, top: 0, width: WIDTH, height: top })
    .composite(icons)
    .png({ compressionLevel: 9 })
    .toFile('docs/images/fitting.png');
} finally {
  rmSync(folder, { recursive: true });
}
