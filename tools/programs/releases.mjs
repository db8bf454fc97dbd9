// Runs programs that were written for a release on that release and on today's package, and fails
// for any difference that corrections.mjs does not list. Arguments name the releases.
import { chromium } from '@playwright/test';
import { from, lastValueFrom, mergeMap } from 'rxjs';
import { launchOptions } from '../lib/browser.mjs';
import { choose } from '../lib/choose.mjs';
import { built } from '../lib/pack.mjs';
import { COMMITS, packageOf } from './checkout.mjs';
import { CORRECTIONS } from './corrections.mjs';
import { programsAt, serveProgram, watch } from '../runner/runner.mjs';

/** A program spends most of its time waiting for the page to come to rest. */
const AT_ONCE = 4;

function differences(name, then, now) {
  return Object.keys(then).flatMap((step) =>
    Object.keys(then[step])
      .filter((aspect) => then[step][aspect] !== now[step][aspect])
      .map((aspect) => ({
        where: `${name}, ${step}, ${aspect}`,
        then: then[step][aspect],
        now: now[step][aspect],
      })),
  );
}

/** For each program of a release, what differs on today's package. */
async function compare(browser, version, corrected) {
  const main = `tools/programs/${version}/main.ts`;
  const servers = [
    await serveProgram(`${version}-then`, main, packageOf(version)),
    await serveProgram(`${version}-now`, main, built),
  ];
  const compareOne = async (name) => {
    try {
      const [then, now] = await Promise.all(servers.map(({ url }) => watch(browser, url, name)));
      return differences(name, then, now);
    } catch (error) {
      return [{ where: name, then: 'has to run to its end on both', now: error.message }];
    }
  };
  try {
    const names = await programsAt(browser, servers[0].url);
    const compareAt = async (name, at) => (results[at] = await compareOne(name));
    const results = [];
    await lastValueFrom(from(names).pipe(mergeMap(compareAt, AT_ONCE)));
    // A page that is short of processor time looks as if at rest. A real difference shows alone too.
    for (const [at, name] of names.entries()) {
      const own = [...corrected].filter(([where]) => where.startsWith(`${name},`));
      const isExpected =
        results[at].length === own.length &&
        results[at].every(({ where, now }) => corrected.get(where) === now);
      if (!isExpected) await compareAt(name, at);
    }
    return results;
  } finally {
    for (const server of servers) server.close();
  }
}

const browser = await chromium.launch(await launchOptions());
const problems = [];
let passed = 0;
try {
  for (const version of choose('release', Object.keys(COMMITS))) {
    const unused = new Map(CORRECTIONS[version].flatMap(({ results }) => Object.entries(results)));
    for (const all of await compare(browser, version, unused)) {
      const found = all.filter(
        (one) => !(unused.get(one.where) === one.now && unused.delete(one.where)),
      );
      problems.push(
        ...found.map((one) => `${version}: ${one.where}\n  then: ${one.then}\n  now:  ${one.now}`),
      );
      if (!found.length) passed++;
    }
    problems.push(
      ...[...unused.keys()].map(
        (where) => `${version}: the listed correction "${where}" was not seen.`,
      ),
    );
  }
} finally {
  await browser.close();
}
for (const problem of problems) console.error(problem);
console.log(`releases: ${passed} passed, ${problems.length} failed`);
process.exitCode = problems.length ? 1 : 0;
