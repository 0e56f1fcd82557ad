import { defineConfig } from 'vitest/config';

const WINDOWS = 'e2e/windows/**/*.test.ts';
// The raster process and the CLI run from dist/.
const BUILD = 'e2e/support/build-first.ts';

/** What each `--mode` changes. */
const MODES = {
  windows: () => ({
    include: [WINDOWS],
    exclude: [],
    globalSetup: [BUILD, 'e2e/windows/boot.ts'],
    testTimeout: 600_000,
  }),
};

export default defineConfig(({ mode }) => ({
  test: {
    include: ['{shared,electron,renderer,scripts,e2e}/**/*.test.{ts,mjs}'],
    exclude: [WINDOWS],
    globalSetup: [BUILD],
    testTimeout: 120_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    ...MODES[mode]?.(),
  },
}));
