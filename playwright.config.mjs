import { defineConfig } from '@playwright/test';
import { launchOptions } from './tools/lib/browser.mjs';

const PORT = process.env.E2E_PORT ?? '4310';
/** They wait out real timeouts, or take a screenshot and run axe-core in every state. */
const SLOW = ['server-rendering.spec.ts', 'tours.spec.ts'];

export default defineConfig({
  testDir: 'e2e',
  outputDir: 'test-results/e2e',
  fullyParallel: true,
  workers: 2,
  forbidOnly: !!process.env.CI,
  reporter: 'dot',
  timeout: 60_000,
  expect: { timeout: 10_000 },
  use: { baseURL: `http://127.0.0.1:${PORT}`, launchOptions: await launchOptions() },
  projects: [
    { name: 'quick', testIgnore: SLOW },
    { name: 'slow', testMatch: SLOW, timeout: 180_000 },
  ],
  // The demo's production build, as `npm run test:e2e` leaves it.
  webServer: { command: 'node dist/demo/server/server.mjs', env: { PORT }, port: Number(PORT) },
});
