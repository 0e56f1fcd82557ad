// Usage: npm run bench [-- SECTION...]   The sections are listed in e2e/bench/main.ts.
import { RUNTIME_PACKAGES, runOnVirtualDisplay, setUp, TEST_PACKAGES } from './setup.mjs';

await setUp([...RUNTIME_PACKAGES, ...TEST_PACKAGES]);
const { build } = await import('esbuild');
await build({
  entryPoints: ['e2e/bench/main.ts'],
  outfile: '.cache/bench/main.mjs',
  bundle: true,
  platform: 'node',
  format: 'esm',
  packages: 'external',
});
// Where it is set, Node spends longer loading certificates than a lookup takes. No peer pays that.
delete process.env.NODE_EXTRA_CA_CERTS;
runOnVirtualDisplay(process.execPath, [
  '--expose-gc',
  '.cache/bench/main.mjs',
  ...process.argv.slice(2),
]);
