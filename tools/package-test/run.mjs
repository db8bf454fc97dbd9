// Adds the package to fresh applications outside the checkout, builds them for production and
// watches them in a browser. Arguments name the scenarios to run; the default is all.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { launchOptions } from '../lib/browser.mjs';
import { choose } from '../lib/choose.mjs';
import { pack } from '../lib/pack.mjs';
import { root } from '../lib/run.mjs';
import { serveFolder } from '../lib/serve-folder.mjs';
import { editJson, toolchain } from '../lib/toolchain.mjs';
import { forceEveryState } from './devtools.mjs';
import { followGettingStarted } from './getting-started.mjs';
import { watchStates, writeRootComponent } from './page.mjs';
import { runUnitTests } from './unit-tests.mjs';

const LOWEST_RXJS = JSON.parse(
  readFileSync(join(root, 'package.json'), 'utf8'),
).peerDependencies.rxjs.slice(1);

/** `prepare` changes the application after `ng add`. `more` are the checks that follow its states. */
const SCENARIOS = {
  plain: {
    major: 21,
    create: ['--no-ssr', '--no-skip-tests'],
    lacks: ['@angular/animations', '@angular/cdk'],
    more: [followGettingStarted, forceEveryState, runUnitTests],
  },
  // This one installs the last commit, not the working tree.
  'git-zone-module': {
    major: 21,
    create: ['--no-ssr', '--no-standalone', '--no-zoneless'],
    git: true,
    add: ['--views=custom'],
    has: ['zone.js'],
  },
  oldest: {
    major: 20,
    create: ['--ssr'],
    packages: { rxjs: LOWEST_RXJS },
    has: ['zone.js'],
    prepare: resolveAsNode,
  },
  'next-major': {
    major: 22,
    create: ['--ssr'],
    add: ['--animations=angular'],
    has: ['@angular/animations'],
    prepare: namespaceCssProperties,
  },
};

/** An application that has been updated from an old Angular may still ignore `exports`. */
function resolveAsNode(app) {
  editJson(join(app.folder, 'tsconfig.json'), ({ compilerOptions }) =>
    Object.assign(compilerOptions, {
      module: 'ES2022',
      moduleResolution: 'node',
      esModuleInterop: true,
    }),
  );
}

function namespaceCssProperties(app) {
  const file = join(app.folder, 'src/app/app.config.ts');
  const config = readFileSync(file, 'utf8').replace(
    'providers: [',
    '$&provideCssVarNamespacing(),',
  );
  writeFileSync(
    file,
    `import { provideCssVarNamespacing } from '@angular/platform-browser';${config}`,
  );
}

const names = choose('scenario', Object.keys(SCENARIOS));

const scratch = mkdtempSync(join(tmpdir(), 'stateful-view-apps-'));
const tarball = pack(scratch);
const browser = await chromium.launch(await launchOptions());

async function play(name, scenario) {
  const { major, create, packages, git, add = [], has = [], lacks = [], more = [] } = scenario;
  const app = toolchain(major, scratch).newApplication(name, create, packages);
  if (git) app.npm('install', `git+${pathToFileURL(root).href.replace(/\/$/, '')}`);
  const said = app.ng('add', git ? 'ngx-stateful-view' : tarball, '--skip-confirmation', ...add);
  assert.match(said, /ngx-stateful-view is set up/);
  for (const dependency of has) assert.ok(app.versionOf(dependency), `${dependency} is missing.`);
  for (const dependency of lacks)
    assert.ok(!app.versionOf(dependency), `${dependency} is installed.`);

  scenario.prepare?.(app);
  const original = readFileSync(join(app.folder, 'src/app/app.ts'));
  writeRootComponent(app.folder, create.includes('--no-standalone'));
  app.ng('build');
  const server = await serveFolder(app.output);
  try {
    const traits = {
      prerendered: create.includes('--ssr'),
      builtIn: !add.includes('--views=custom'),
    };
    await watchStates(browser, server.url, traits);
  } finally {
    server.close();
  }
  console.log(
    `${name}: every state works on Angular ${app.versionOf('@angular/core')} with RxJS ${app.versionOf('rxjs')}`,
  );
  writeFileSync(join(app.folder, 'src/app/app.ts'), original);
  for (const check of more) await check(app, browser);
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
