// Adds the package to fresh applications outside the checkout, builds them for production and
// watches them in a browser. Arguments name the scenarios to run; the default is all.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { launchOptions } from '../lib/browser.mjs';
import { choose } from '../lib/choose.mjs';
import { pack } from '../lib/pack.mjs';
import { root } from '../lib/run.mjs';
import { serveFolder } from '../lib/serve-folder.mjs';
import { toolchain } from '../lib/toolchain.mjs';
import { forceEveryState } from './devtools.mjs';
import { followGettingStarted } from './getting-started.mjs';
import { watchStates, writeRootComponent } from './page.mjs';
import { runUnitTests } from './unit-tests.mjs';

const LOWEST_RXJS = JSON.parse(
  readFileSync(join(root, 'package.json'), 'utf8'),
).peerDependencies.rxjs.slice(1);

/** With `manual`, Getting started and the README's example are followed in the application. */
const SCENARIOS = {
  plain: {
    major: 21,
    create: ['--no-ssr', '--no-skip-tests'],
    add: [],
    has: ['@angular/cdk'],
    lacks: ['@angular/animations'],
    manual: true,
  },
  'zone-module': {
    major: 21,
    create: ['--no-ssr', '--no-standalone', '--no-zoneless'],
    packages: { '@angular/animations': '*' },
    add: ['--views=custom', '--no-a11y'],
    has: ['zone.js'],
    lacks: ['@angular/cdk'],
  },
  oldest: {
    major: 20,
    create: ['--ssr'],
    packages: { rxjs: LOWEST_RXJS },
    add: [],
    has: ['@angular/cdk', 'zone.js'],
  },
  'next-major': {
    major: 22,
    create: ['--ssr'],
    add: ['--animations=angular'],
    has: ['@angular/animations'],
  },
  // This one installs the last commit, not the working tree.
  git: {
    major: 21,
    create: ['--no-ssr'],
    add: ['--animations=angular'],
    git: true,
    manual: true,
  },
};

const names = choose('scenario', Object.keys(SCENARIOS));

const scratch = mkdtempSync(join(tmpdir(), 'stateful-view-apps-'));
const tarball = pack(scratch);
const browser = await chromium.launch(await launchOptions());

async function play(name, { major, create, packages, add, has = [], lacks = [], git, manual }) {
  const app = toolchain(major, scratch).newApplication(name, create, packages);
  if (git) app.npm('install', `git+${pathToFileURL(root).href.replace(/\/$/, '')}`);
  const said = app.ng('add', git ? 'ngx-stateful-view' : tarball, '--skip-confirmation', ...add);
  assert.match(said, /ngx-stateful-view is set up/);
  for (const dependency of has) assert.ok(app.versionOf(dependency), `${dependency} is missing.`);
  for (const dependency of lacks)
    assert.ok(!app.versionOf(dependency), `${dependency} is installed.`);

  if (manual) await followGettingStarted(browser, app, name);

  writeRootComponent(app.folder, { ngModule: create.includes('--no-standalone'), harness: git });
  app.ng('build');
  const server = await serveFolder(join(app.folder, 'dist', name, 'browser'));
  try {
    const traits = { prerendered: create.includes('--ssr'), announces: !add.includes('--no-a11y') };
    await watchStates(browser, server.url, traits);
  } finally {
    server.close();
  }
  console.log(
    `${name}: every state works on Angular ${app.versionOf('@angular/core')} with RxJS ${app.versionOf('rxjs')}`,
  );
  if (manual) await forceEveryState(browser, app, name);
  if (create.includes('--no-skip-tests')) runUnitTests(app);
}

try {
  for (const name of names) await play(name, SCENARIOS[name]);
  console.log(`package: ${names.length} passed, 0 failed`);
  rmSync(scratch, { recursive: true });
} catch (error) {
  console.error(`The applications are kept in ${scratch}.`);
  throw error;
} finally {
  await browser.close();
}
