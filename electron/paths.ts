import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

// This file is one folder below the package root both as source and as a chunk in dist/.
const packageRoot: string = fileURLToPath(new URL('..', import.meta.url));

/** The absolute path of code that ships with Artstack, such as `dist/raster-worker.js`. */
export function shippedPath(...segments: string[]): string {
  return join(packageRoot, ...segments);
}

/** The same for data and for sharp, which a packaged app keeps beside its archive as real files. */
export function unpackedPath(...segments: string[]): string {
  return join(packageRoot.replace(/app\.asar(?=[/\\]?$)/, 'app.asar.unpacked'), ...segments);
}
