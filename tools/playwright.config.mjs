// The tests that build pages of their own against the package in dist/.
import { defineConfig } from '@playwright/test';
import { launchOptions } from './lib/browser.mjs';

export default defineConfig({
  outputDir: '../test-results/pages',
  workers: 2,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  timeout: 120_000,
  expect: { timeout: 15_000 },
  use: {
    actionTimeout: 15_000,
    screenshot: 'only-on-failure',
    launchOptions: await launchOptions(),
  },
  projects: [
    { name: 'kits-build', testMatch: 'kits/build.setup.mjs', timeout: 900_000 },
    {
      name: 'kits',
      testMatch: 'kits/*.spec.mjs',
      dependencies: ['kits-build'],
      fullyParallel: true,
    },
    // A file stays in one worker, which builds its application once.
    { name: 'programs', testMatch: '*.spec.mjs', testIgnore: 'kits/**' },
  ],
});
