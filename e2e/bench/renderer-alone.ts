// What a command would take if its own code cost nothing: its calls to the renderer, made again.
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { tempFolder } from '../support/files';
import { inRasterProcess } from '../support/raster-log';
import { timed, timedArtstack } from './measure';

/** It takes sharp from the built raster process, so that it is the same build under the same flags. */
const REPLAY = `
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
await import(${JSON.stringify(resolve('dist/raster-worker.js'))});
const sharp = createRequire(${JSON.stringify(resolve('package.json'))})('sharp');
if (!('emscripten' in sharp.versions)) process.exit(2);
for (const line of readFileSync(process.argv[2], 'utf8').trim().split('\\n'))
  await sharp(Buffer.from(JSON.parse(line)), { unlimited: true }).raw().toBuffer();
process.exit(0);`;

/** Runs a command once, and gives a contender that replays each raster process's calls side by side. */
export async function rendererAlone(args) {
  const [calls, script] = [tempFolder(), join(tempFolder({ 'replay.mjs': REPLAY }), 'replay.mjs')];
  const env = inRasterProcess(`
    const Module = require('node:module');
    const load = Module._load;
    Module._load = (name, ...rest) => {
      const loaded = load(name, ...rest);
      if (name !== 'sharp') return loaded;
      const { toBuffer } = loaded.prototype;
      loaded.prototype.toBuffer = function (...options) {
        const svg = JSON.stringify(Buffer.from(this.options.input.buffer).toString());
        require('node:fs').appendFileSync(${JSON.stringify(calls)} + '/' + process.pid, svg + '\\n');
        return toBuffer.apply(this, options);
      };
      return loaded;
    };`);
  await timedArtstack(args, { env });
  const files = readdirSync(calls).map((name) => join(calls, name));
  if (files.length === 0) throw new Error(`No call to the renderer was seen in: ${args.join(' ')}`);
  return async () =>
    Math.max(...(await Promise.all(files.map((file) => timed(process.execPath, [script, file])))));
}
