import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from '@playwright/test';
import { built, pack } from '../lib/pack.mjs';
import { root } from '../lib/run.mjs';
import { editJson, toolchain } from '../lib/toolchain.mjs';
import { SITE } from './site.mjs';

const SOURCE = join(root, 'tools/kits/app');
const PACKAGES = {
  '@angular/cdk': '*',
  '@angular/material': '*',
  '@ionic/angular': '~9.0.5',
  '@primeuix/themes': '^2.0.0',
  '@tailwindcss/postcss': '~4.3.5',
  bootstrap: '~5.3.9',
  postcss: '^8.5.0',
  primeng: '~21.1.9',
  tailwindcss: '~4.3.5',
};

/**
 * Builds a fresh application with all the kits for production, after `ng add`, and returns the
 * folder to serve. One that `scratch` has from an earlier run only gets today's package and pages.
 */
function buildApplication(scratch) {
  const angular = toolchain(21, scratch);
  const isNew = !existsSync(join(scratch, 'kits'));
  const app = isNew
    ? angular.newApplication('kits', ['--no-ssr', '--style=scss'], PACKAGES)
    : angular.application('kits');
  if (app.versionOf('ngx-stateful-view')) {
    cpSync(built, join(app.folder, 'node_modules/ngx-stateful-view'), { recursive: true });
  } else {
    app.ng('add', pack(scratch), '--skip-confirmation');
  }

  cpSync(SOURCE, join(app.folder, 'src'), { recursive: true });
  writeFileSync(
    join(app.folder, '.postcssrc.json'),
    '{ "plugins": { "@tailwindcss/postcss": {} } }',
  );
  editJson(join(app.folder, 'angular.json'), ({ cli, projects }) => {
    const { options, configurations } = projects.kits.architect.build;
    const sheets = ['styles.scss', ...readdirSync(SOURCE).filter((file) => file.endsWith('css'))];
    options.styles = sheets.map((file) => ({ input: `src/${file}`, inject: false }));
    configurations.production = { outputHashing: 'none' };
    cli.cache = { enabled: false };
  });
  app.ng('build');
  return join(app.folder, 'dist/kits/browser');
}

// KITS_FOLDER names a folder in which the application is kept from one run to the next.
test('an application with all the kits builds', () => {
  const scratch = process.env.KITS_FOLDER ?? mkdtempSync(join(tmpdir(), 'stateful-view-kits-'));
  rmSync(SITE, { recursive: true, force: true });
  cpSync(buildApplication(scratch), SITE, { recursive: true });
  if (!process.env.KITS_FOLDER) rmSync(scratch, { recursive: true });
});
