// Runs the library's specs on the other supported majors of Angular, in a workspace outside the
// checkout. Arguments name the majors; the default is all.
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { choose } from './lib/choose.mjs';
import { root } from './lib/run.mjs';
import { editJson, toolchain } from './lib/toolchain.mjs';

const COPIED = ['projects', 'tools/lib', 'angular.json', 'karma.conf.js', 'tsconfig.json'];
/** What the specs need beyond a new application's packages. */
const NEEDED =
  /^(@angular\/(animations|cdk|localize|material)|@jsverse|@ngx-translate|@playwright|@apollo|@supabase|apollo|axios|openapi-fetch|graphql|@ngrx\/[es]|@tanstack|fast-check|karma|jasmine|@types\/jasmine)/;

const { dependencies, devDependencies } = JSON.parse(
  readFileSync(join(root, 'package.json'), 'utf8'),
);
const scratch = mkdtempSync(join(tmpdir(), 'stateful-view-majors-'));

function runSpecs(major) {
  const packages = Object.entries({ ...dependencies, ...devDependencies })
    .filter(([name]) => NEEDED.test(name))
    .map(([name, range]) => [name, name.startsWith('@ngrx/') ? `^${major}.0.0` : range]);
  const app = toolchain(major, scratch).newApplication(
    `specs-${major}`,
    ['--no-ssr', '--zoneless'],
    Object.fromEntries(packages),
    // Angular 20's builder names an older Jasmine.
    ['--legacy-peer-deps'],
  );
  for (const name of COPIED) cpSync(join(root, name), join(app.folder, name), { recursive: true });
  editJson(join(app.folder, 'tsconfig.json'), (config) => delete config.references);

  const output = app.ng('test', 'ngx-stateful-view', '--exclude=**/leaks.spec.ts');
  const passed = /Executed (\d+) of \1\b.*SUCCESS/.exec(output)?.[1];
  if (!passed) throw new Error(output);
  console.log(`Angular ${app.versionOf('@angular/core')}: ${passed} specs passed`);
}

try {
  for (const major of choose('major', ['20', '22'])) runSpecs(Number(major));
  rmSync(scratch, { recursive: true });
} catch (error) {
  console.error(`The workspaces are kept in ${scratch}.`);
  throw error;
}
