import { defineConfig } from 'vitest/config';
import { slowTests } from './scripts/quick-tests.mjs';

const BESIDE_CODE = ['shared', 'electron', 'renderer', 'scripts'];
const WINDOWS = 'e2e/windows/**/*.test.ts';
// The raster process and the CLI run from dist/.
const BUILD = 'e2e/support/build-first.ts';

/** What each `--mode` changes. */
const MODES = {
  quick: () => ({ exclude: ['e2e/**', ...slowTests(BESIDE_CODE)] }),
  windows: () => ({
    include: [WINDOWS],
    exclude: [],
    globalSetup: [BUILD, 'e2e/windows/boot.ts'],
    testTimeout: 600_000,
  }),
};

export default defineConfig(({ mode }) => ({
  test: {
    include: [`{${BESIDE_CODE},e2e}/**/*.test.{ts,mjs}`],
    exclude: [WINDOWS],
    globalSetup: [BUILD],
    testTimeout: 120_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    ...MODES[mode]?.(),
  },
}));
