import { expect, test } from '@playwright/test';
import { isReported, problemsOf } from './problems.mjs';

/**
 * Playwright's `test`, for pages on the server that `serve` starts. A test fails for whatever it
 * leaves in `problems`: uncaught errors, and the console lines that `counts` picks.
 */
export function testServedBy(serve, counts = isReported) {
  return test.extend({
    server: [
      // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it.
      async ({}, use) => {
        const server = await serve();
        await use(server);
        server.close();
      },
      { scope: 'worker', timeout: 600_000 },
    ],
    baseURL: ({ server }, use) => use(server.url),
    problems: [
      async ({ page }, use) => {
        const problems = problemsOf(page, counts);
        await use(problems);
        expect(problems).toEqual([]);
      },
      { auto: true },
    ],
  });
}
