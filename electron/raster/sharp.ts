// The one place that loads sharp. It runs only inside the raster process.

import Module, { createRequire } from 'node:module';
import { constants, getPriority, setPriority } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import type Sharp from 'sharp';
import { unpackedPath } from '../paths';

interface ModuleInternals {
  _resolveFilename: (request: string, ...rest: unknown[]) => string;
}

/**
 * sharp prefers its native build and has no switch, so that build is made unresolvable. Native
 * sharp crashes inside Electron on Linux, and it draws SVG edges differently: one build everywhere
 * gives a laptop and CI the same pixels.
 */
function loadWebAssemblyBuild(): typeof Sharp {
  const internals = Module as unknown as ModuleInternals;
  const resolve = internals._resolveFilename;
  internals._resolveFilename = (request, ...rest): string => {
    if (request.endsWith('/sharp.node') && !request.startsWith('@img/sharp-wasm32/')) {
      throw Object.assign(new Error(`${request} is not used`), { code: 'MODULE_NOT_FOUND' });
    }
    return resolve.call(Module, request, ...rest);
  };
  try {
    return createRequire(unpackedPath('package.json'))('sharp') as typeof Sharp;
  } finally {
    internals._resolveFilename = resolve;
  }
}

// In the studio, the window must never wait for a core. This has to come before sharp starts its
// threads, which inherit it.
if (process.versions.electron)
  setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));

// By default V8 spends about a second optimising libvips, which a run of a few hundred icons never
// earns back. With this budget only the hottest functions are optimised.
setFlagsFromString('--wasm-tiering-budget=300000000');
// Most of its functions are never called.
setFlagsFromString('--wasm-lazy-validation');

export const sharp: typeof Sharp = loadWebAssemblyBuild();

if (!('emscripten' in sharp.versions)) {
  throw new Error('Expected the WebAssembly build of sharp, found a native one');
}
sharp.cache(false);
sharp.concurrency(1);
