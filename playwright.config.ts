import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  globalSetup: './e2e/support/build-first.ts',
  timeout: 90_000,
  expect: { timeout: 20_000 },
  // Windows on one display share its focus and clipboard.
  workers: 1,
  reporter: 'list',
  forbidOnly: true,
  projects: [
    { name: 'window', testIgnore: '**/e2e/install/**', outputDir: 'test-results/window' },
    {
      name: 'install',
      testDir: 'e2e/install',
      expect: { timeout: 180_000 },
      outputDir: 'test-results/install',
    },
  ],
});
