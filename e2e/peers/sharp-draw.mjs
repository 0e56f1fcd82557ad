// The peer of `npm run bench`: node sharp-draw.mjs OUT FILE… draws SVGs with native sharp.
import sharp from 'sharp';

const [out, ...files] = process.argv.slice(2);
const draw = (file, at, side) => sharp(file).resize(side, side).toFile(`${out}/${at}-${side}.png`);
const sides = [16, 20, 24, 28, 32, 40, 48, 64];
await Promise.all(files.flatMap((file, at) => sides.map((side) => draw(file, at, side))));
process.exitCode = 'emscripten' in sharp.versions ? 2 : 0;
