// Builds everything that ships into dist/.
import { chmodSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { writeBuiltinTheme } from './builtin-theme.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', { recursive: true, force: true });

const common = { bundle: true, logLevel: 'warning', outdir: 'dist' };

await Promise.all([
  // Chunks stay flat in dist/: electron/paths.ts finds the package root from its own location.
  build({
    ...common,
    entryPoints: {
      cli: 'electron/cli/main.ts',
      library: 'electron/library.ts',
      main: 'electron/main/main.ts',
      'electron-runtime': 'electron/cli/electron-runtime.ts',
      'raster-worker': 'electron/raster/worker.ts',
    },
    platform: 'node',
    target: 'node20',
    format: 'esm',
    splitting: true,
    mainFields: ['module', 'main'],
    external: ['electron', 'sharp'],
    banner: {
      js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
    },
  }),
  // A sandboxed preload must be one CommonJS file.
  build({
    ...common,
    entryPoints: ['electron/preload/preload.ts'],
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
    external: ['electron'],
    minify: true,
  }),
  build({
    ...common,
    entryPoints: ['renderer/index.html', 'renderer/main.tsx'],
    outdir: 'dist/renderer',
    loader: { '.html': 'copy' },
    target: 'chrome130',
    format: 'esm',
    splitting: true,
    minify: true,
    define: { 'process.env.NODE_ENV': '"production"' },
  }),
]);
writeBuiltinTheme('dist/builtin-theme');
chmodSync('dist/cli.js', 0o755);
