import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import { Tree } from '@angular-devkit/schematics';
import { SchematicTestRunner } from '@angular-devkit/schematics/testing/index.js';

const { resolve } = createRequire(import.meta.url);
const angular = new SchematicTestRunner(
  'angular',
  resolve('../../../../node_modules/@schematics/angular/collection.json'),
);
const CONFIG = '/projects/a/src/app/app.config.ts';
const MAIN = '/projects/a/src/main.ts';

/** A workspace as the CLI makes it. Each project is `[schematic, options]`. */
async function workspace(...projects) {
  const options = { name: 'w', version: '21.2.0', newProjectRoot: 'projects' };
  let tree = await angular.runSchematic('workspace', options);
  for (const [kind, project] of projects.length ? projects : [['application', { name: 'a' }]]) {
    tree = await angular.runSchematic(kind, project, tree);
  }
  return tree;
}

function snapshot(tree) {
  const files = new Map();
  tree.visit((path, entry) => files.set(path, entry.content.toString()));
  return files;
}

async function add(tree, options = {}) {
  const collection = resolve('../../../../dist/ngx-stateful-view/schematics/collection.json');
  const runner = new SchematicTestRunner('ngx-stateful-view', collection);
  const [before, log] = [snapshot(tree), []];
  runner.logger.subscribe(({ message }) => log.push(message));
  const result = await runner.runSchematic('ng-add', options, tree);
  const after = snapshot(result);
  return {
    tree: result,
    changed: [...after.keys()].filter((path) => after.get(path) !== before.get(path)).sort(),
    read: (path) => after.get(path),
    dependencies: result.exists('/package.json') && result.readJson('/package.json').dependencies,
    installs: runner.tasks.length,
    log: log.join('\n'),
  };
}

function edit(tree, path, change) {
  tree.overwrite(path, change(tree.read(path).toString()));
  return tree;
}

const withAnimationsPackage = (tree) =>
  edit(tree, '/package.json', (text) =>
    text.replace('"rxjs"', '"@angular/animations": "^21.2.0", "rxjs"'),
  );

describe('ng add', () => {
  it('writes the stock setup', async () => {
    const { changed, read, installs } = await add(await workspace());
    assert.deepEqual([changed, installs], [[CONFIG], 0]);
    assert.match(
      read(CONFIG).replace(/\s+/g, ' '),
      /provideStatefulView\( \{ loading: \{ after: 200 \} \}, withDefaultViews\(\), withFade\(\), withScope\(\), withAccessibility\(\), \)/,
    );
    assert.match(read(CONFIG), /import \{ withAccessibility \} from 'ngx-stateful-view\/a11y'/);
  });

  const withKits = (tree, ...kits) =>
    edit(tree, '/package.json', (text) =>
      text.replace('"rxjs"', `${kits.map((kit) => `"${kit}": "*",`).join('')} "rxjs"`),
    );
  const STYLES = '/projects/a/src/styles.css';

  for (const [kits, colour] of [
    [
      ['@angular/material'],
      'var(--mat-sys-primary, var(--mat-progress-spinner-active-indicator-color))',
    ],
    [['bootstrap'], 'var(--bs-primary)'],
    [['primeng'], 'var(--p-primary-color)'],
    [['@ionic/angular'], 'var(--ion-color-primary)'],
    [['bootstrap', 'primeng'], 'var(--p-primary-color, var(--bs-primary))'],
  ]) {
    it(`takes the accent from ${kits.join(' and ')}, once`, async () => {
      const { tree, read } = await add(withKits(await workspace(), ...kits));
      assert.ok(read(STYLES).endsWith(`*/\n\nbody {\n  --stateful-view-accent: ${colour};\n}\n`));
      assert.deepEqual((await add(tree)).changed, []);
    });
  }

  for (const theme of ['azure-blue', 'indigo-pink']) {
    it(`names a colour that Material's ${theme} theme defines`, async () => {
      const css = readFileSync(
        resolve(`../../../../node_modules/@angular/material/prebuilt-themes/${theme}.css`),
        'utf8',
      );
      const { read } = await add(withKits(await workspace(), '@angular/material'));
      const names = read(STYLES).match(/--mat-[\w-]+/g);
      assert.ok(names.some((name) => new RegExp(`html ?\\{[^}]*${name}:`).test(css)));
    });
  }

  it('leaves an accent alone that the application has set', async () => {
    const tree = withKits(await workspace(), 'bootstrap');
    tree.overwrite(STYLES, ':root { --stateful-view-accent: teal }');
    assert.ok(!(await add(tree)).changed.includes(STYLES));
  });

  for (const [form, providers] of Object.entries({
    'one line': '[a(), b()]',
    'lines with a comment': '[\n\t\ta(),\n\t\tb() // last\n\t]',
  })) {
    it(`lays its edit out like a file with tabs, double quotes and ${form}`, async () => {
      const tree = await workspace();
      tree.overwrite(
        CONFIG,
        `import { a, b } from "./x";\n\nexport const appConfig = {\n\tproviders: ${providers}\n};\n`,
      );
      const config = (await add(tree)).read(CONFIG);
      assert.match(
        config,
        /\[\n\t\ta\(\),\n\t\tb\(\),\n\t\tprovideStatefulView\(\n\t\t\t\{ loading/,
      );
      assert.match(config, /withAccessibility\(\),\n\t\t\)( \/\/ last)?\n\t\]\n/);
      assert.doesNotMatch(config, /'/);
    });
  }

  it('leaves features out with --no-a11y and --animations=none', async () => {
    const { changed, read, installs } = await add(await workspace(), {
      a11y: false,
      animations: 'none',
    });
    assert.deepEqual([changed, installs], [[CONFIG], 0]);
    assert.doesNotMatch(read(CONFIG), /withFade|Animations|withAccessibility/);
  });

  it('installs the animations that match the installed Angular', async () => {
    const tree = await workspace();
    tree.create('/node_modules/@angular/core/package.json', '{ "version": "22.1.3" }');
    const { dependencies } = await add(tree, { animations: 'angular' });
    assert.equal(dependencies['@angular/animations'], '22.1.3');
  });

  const merelyListed = {
    'in a comment': ['core.ts', '// provideAnimations()'],
    'as a no-op': ['core.ts', 'export const core = [provideNoopAnimations()];'],
    'in a spec': ['core.spec.ts', 'export const core = [provideAnimations()];'],
    'on the server': ['app.config.server.ts', 'export const core = [provideAnimations()];'],
  };
  for (const [where, [file, text]] of Object.entries(merelyListed)) {
    it(`uses the web fade where Angular animations are provided only ${where}`, async () => {
      const tree = withAnimationsPackage(await workspace());
      tree.create(`/projects/a/src/app/${file}`, text);
      const config = (await add(tree)).read(CONFIG);
      assert.match(config, /withFade\(\)/);
      assert.doesNotMatch(config, /Animations/);
    });
  }

  it('uses Angular animations where they are provided, and adds no second provider', async () => {
    const tree = withAnimationsPackage(await workspace());
    tree.create('/projects/a/src/app/core.ts', 'export const core = [provideAnimations()];');
    const config = (await add(tree)).read(CONFIG);
    assert.match(config, /withAngularAnimations\(\)/);
    assert.doesNotMatch(config, /provideAnimationsAsync/);
  });

  it('adds their provider with --animations=angular', async () => {
    assert.match(
      (await add(await workspace(), { animations: 'angular' })).read(CONFIG),
      /provideAnimationsAsync\(\),[^]*withAngularAnimations\(\)/,
    );
  });

  it('generates and registers views with --views=custom', async () => {
    const { changed, read } = await add(await workspace(), { views: 'custom' });
    assert.equal(changed.filter((path) => path.includes('/src/app/stateful-views/')).length, 5);
    assert.match(read(CONFIG), /import \{ ErrorView \} from '.\/stateful-views\/error-view'/);
    assert.match(read(CONFIG), /loading: \{ view: LoadingView, after: 200 \}/);
    assert.match(read(CONFIG), /refreshError: RefreshErrorView,[^]*withScope\(\)/);
    assert.doesNotMatch(read(CONFIG), /withDefaultViews/);
  });

  it('sets up an NgModule application', async () => {
    const { read, log } = await add(
      await workspace(['application', { name: 'a', standalone: false }]),
    );
    assert.match(log, /StatefulViewModule in each feature module[^]*each test/);
    assert.match(
      read('/projects/a/src/app/app-module.ts'),
      /imports: \[[^\]]*StatefulViewModule[^]*providers: \[[^]*provideStatefulView\(/,
    );
  });

  for (const main of [
    "import('./bootstrap').catch(console.error);",
    "import { init } from 'federation';\ninit().then(() => import('./bootstrap.js'));",
    "import './start';",
  ]) {
    for (const standalone of [true, false]) {
      it(`follows ${JSON.stringify(main)}, ${standalone ? 'standalone' : 'with an NgModule'}`, async () => {
        const tree = await workspace(['application', { name: 'a', standalone }]);
        tree.create('/projects/a/src/bootstrap.ts', tree.readText(MAIN));
        tree.create('/projects/a/src/start/index.ts', "import '../main';\nimport('../bootstrap');");
        tree.overwrite(MAIN, main);
        const config = standalone ? CONFIG : '/projects/a/src/app/app-module.ts';
        const { changed, read } = await add(tree);
        assert.deepEqual(changed, [config]);
        assert.match(read(config), /provideStatefulView\(/);
      });
    }
  }

  it('edits the config that browser and server share', async () => {
    const { changed } = await add(await workspace(['application', { name: 'a', ssr: true }]));
    assert.deepEqual(changed, [CONFIG]);
  });

  for (const config of [', { providers: [] }', '']) {
    it(`sets up bootstrapApplication(App${config})`, async () => {
      const tree = edit(await workspace(), MAIN, (text) =>
        text.replace(', appConfig)', `${config})`),
      );
      const { read } = await add(tree, { views: 'custom' });
      assert.match(
        read(MAIN),
        /bootstrapApplication\(App, \{\s*providers: \[\s*provideStatefulView\(/,
      );
      assert.match(read(MAIN), /from '.\/app\/stateful-views\/empty-view'/);
    });
  }

  for (const standalone of [true, false]) {
    it(`changes nothing on a second run, ${standalone ? 'standalone' : 'with an NgModule'}`, async () => {
      const options = { views: 'custom', animations: 'angular' };
      const first = await add(await workspace(['application', { name: 'a', standalone }]), options);
      const { changed, installs, log } = await add(first.tree, options);
      assert.deepEqual([changed, installs], [[], 0]);
      assert.match(log, /already calls provideStatefulView/);
    });
  }

  it('keeps CRLF, byte-order marks, tabs and the comments of angular.json', async () => {
    const windows = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
    const plain = await add(await workspace(), { animations: 'angular' });
    const tree = await workspace();
    edit(tree, '/angular.json', (text) => windows(text.replace('{', '{\n  // ours')));
    edit(tree, '/package.json', (text) =>
      windows(`${JSON.stringify(JSON.parse(text), null, '\t')}\n`),
    );
    for (const path of [CONFIG, MAIN]) edit(tree, path, windows);

    const { changed, read } = await add(tree, { animations: 'angular' });
    assert.deepEqual(changed, ['/package.json', CONFIG]);
    assert.equal(read(CONFIG), windows(plain.read(CONFIG)));
    assert.equal(
      read('/package.json'),
      windows(`${JSON.stringify(JSON.parse(plain.read('/package.json')), null, '\t')}\n`),
    );
  });

  const LIBRARY = ['library', { name: 'lib' }];
  const several = () =>
    workspace(LIBRARY, ['application', { name: 'a' }], ['application', { name: 'b' }]);

  it('edits only the project that is named', async () => {
    const { changed } = await add(await several(), { project: 'b' });
    assert.deepEqual(changed, ['/projects/b/src/app/app.config.ts']);
  });

  it('finds the only application behind a library', async () => {
    const { changed } = await add(await workspace(LIBRARY, ['application', { name: 'a' }]));
    assert.deepEqual(changed, [CONFIG]);
  });

  const refusals = [
    ['several applications', several, {}, /--project and one of: a, b/],
    ['a library', several, { project: 'lib' }, /"lib" is a library/],
    ['an unknown project', several, { project: 'c' }, /no project "c"/],
    ['no application', () => workspace(LIBRARY), {}, /has no application/],
    ['no angular.json', () => Tree.empty(), {}, /no angular.json/],
    [
      'a config that it cannot follow',
      async () =>
        edit(await workspace(), MAIN, (text) => text.replace(', appConfig)', ', make())')),
      { views: 'custom' },
      /Cannot statically analyze/,
    ],
    [
      'a main.ts whose import leads nowhere',
      async () => edit(await workspace(), MAIN, () => "import('./missing');"),
      {},
      /Bootstrap call not found/,
    ],
    [
      'a file in the way of a custom view',
      async () => {
        const tree = await workspace();
        tree.create('/projects/a/src/app/stateful-views/error-view.ts', 'export const mine = 1;');
        return tree;
      },
      { views: 'custom' },
      /error-view.ts exists/,
    ],
  ];
  for (const [what, make, options, reason] of refusals) {
    it(`changes nothing and prints the manual step for ${what}`, async () => {
      const { changed, installs, log } = await add(await make(), {
        animations: 'angular',
        ...options,
      });
      assert.deepEqual([changed, installs], [[], 0]);
      assert.match(log, reason);
      assert.match(log, /provideStatefulView\([^]*npm install "@angular\/animations@/);
      assert.doesNotMatch(log, /\n\s+at /);
    });
  }
});
