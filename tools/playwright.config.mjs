// The tests that build pages of their own against the package in dist/.
import { defineConfig } from '@playwright/test';
import { launchOptions } from './lib/browser.mjs';

export default defineConfig({
  testMatch: '*.spec.mjs',
  outputDir: '../test-results/pages',
  workers: 2,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  timeout: 120_000,
  expect: { timeout: 15_000 },
  use: { actionTimeout: 15_000, launchOptions: await launchOptions() },
});
