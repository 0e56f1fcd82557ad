// Builds everything that ships into dist/.
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { writeBuiltinTheme } from './builtin-theme.mjs';
import { writeFonts } from './fonts.mjs';
import { writeIconSets } from './icon-sets.mjs';
import { writeNotices } from './notices.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
// For `npm run dev`: a window is running from dist/, and only the code has changed.
const isCodeOnly = process.argv.includes('--code-only');
if (!isCodeOnly) rmSync('dist', { recursive: true, force: true });

/** It is copied, not bundled: its loader is CommonJS that looks for its own folder. */
const PATHKIT = 'node_modules/pathkit-wasm/bin/pathkit';

const common = { bundle: true, logLevel: 'warning', outdir: 'dist', metafile: true };

/** Leaves out the other commands, and commander's support for commands that are programs. */
const lookupOnly = {
  name: 'lookup-only',
  setup({ onResolve, onLoad }) {
    const isUnused = (path) => path !== './commands/lookup';
    onResolve({ filter: /^\.\/commands\/|^node:child_process$/ }, ({ path }) =>
      isUnused(path) ? { path, namespace: 'unused' } : undefined,
    );
    onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: '' }));
  },
};

const forNode = {
  ...common,
  platform: 'node',
  target: 'node20',
  format: 'esm',
  mainFields: ['module', 'main'],
  external: ['electron', 'sharp'],
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
};

/** The window needs nearly all the code at once, and loads one file much sooner than fifty chunks. */
const studioApart = {
  name: 'studio-apart',
  setup({ onResolve }) {
    onResolve({ filter: /^\.\/open-studio$/ }, ({ path }) => ({
      path: `${path}.js`,
      external: true,
    }));
  },
};

const results = await Promise.all([
  // Chunks stay flat in dist/: electron/paths.ts finds the package root from its own location.
  build({
    ...forNode,
    entryPoints: {
      'cli-main': 'electron/cli/main.ts',
      library: 'electron/library.ts',
      main: 'electron/main/main.ts',
      'electron-runtime': 'electron/cli/electron-runtime.ts',
      'raster-worker': 'electron/raster/worker.ts',
    },
    splitting: true,
    plugins: [studioApart],
  }),
  build({ ...forNode, entryPoints: ['electron/main/open-studio.ts'] }),
  build({
    ...common,
    entryPoints: { 'cli-lookup': 'electron/cli/main.ts', opentype: 'opentype.js' },
    mainFields: ['module', 'main'],
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
    plugins: [lookupOnly],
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
    minify: true,
    define: { 'process.env.NODE_ENV': '"production"' },
  }),
]);
if (isCodeOnly) process.exit(0);
writeBuiltinTheme('dist/builtin-theme');
writeFonts('dist/fonts');
writeIconSets('dist/sets');
writeNotices(
  [...results.flatMap(({ metafile }) => Object.keys(metafile.inputs)), `${PATHKIT}.js`],
  'dist/THIRD_PARTY_LICENSES.txt',
);
copyFileSync(`${PATHKIT}.js`, 'dist/pathkit.cjs');
copyFileSync(`${PATHKIT}.wasm`, 'dist/pathkit.wasm');
copyFileSync('electron/cli/launcher.cjs', 'dist/cli.cjs');
chmodSync('dist/cli.cjs', 0o755);

// The library's types come from the compiler. Only a package needs them.
if (process.argv.includes('--types')) {
  const tsc = join(
    dirname(createRequire(import.meta.url).resolve('typescript/package.json')),
    'bin/tsc',
  );
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.types.json'], { stdio: 'inherit' });
  // Under Node's own resolution a relative import needs its extension, in declarations too.
  for (const file of readdirSync('dist/types', { recursive: true }).filter((name) =>
    name.endsWith('.d.ts'),
  )) {
    const path = join('dist/types', file);
    writeFileSync(
      path,
      readFileSync(path, 'utf8').replace(/(from |import\()(['"])(\.[^'"]+)\2/g, '$1$2$3.js$2'),
    );
  }
}
