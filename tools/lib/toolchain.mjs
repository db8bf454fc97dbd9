import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { newerNode } from './newer-node.mjs';
import { run } from './run.mjs';

/**
 * The ranges that stand in for the exact patch versions that `ng new` writes, which a registry
 * mirror may not have yet.
 */
const RANGES = { 20: '^20.3.0', 21: '^21.2.0', 22: '~22.3.0' };

const CLI = 'node_modules/@angular/cli/bin/ng.js';

function rangeOf(name, major) {
  // A patch of the builder needs the same patch of @angular/ssr, which a mirror may not have yet.
  if (name === '@angular/build' && major === 22) return '22.3.0';
  // The CDK and Material have minors of their own.
  return /^@angular\/(cdk|material)$/.test(name) ? `^${major}.0.0` : RANGES[major];
}

function cleanEnvironment() {
  // `npm run` exports this workspace's own settings, which a user's shell would not have.
  const inherited = /^npm_(package|lifecycle|config_local_prefix)/;
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([key]) => !inherited.test(key)),
  );
  return {
    ...env,
    NG_CLI_ANALYTICS: 'false',
    NO_COLOR: '1',
    npm_config_audit: 'false',
    npm_config_prefer_offline: 'true',
  };
}

/** Rewrites a JSON file. It may begin with comments, as the CLI's tsconfig.json does. */
export function editJson(path, edit) {
  const json = JSON.parse(readFileSync(path, 'utf8').replace(/^\/\*.*\*\/$/gm, ''));
  edit(json);
  writeFileSync(path, JSON.stringify(json, null, 2));
}

/** The Angular CLI of one major, with a Node that is new enough for it. */
export function toolchain(major, scratch) {
  const env = cleanEnvironment();
  const node = major > 21 ? newerNode() : process.execPath;
  env.PATH = dirname(node) + delimiter + env.PATH;

  /** An application in the scratch folder, with its own `ng` and `npm`. */
  function application(name) {
    const folder = join(scratch, name);
    const options = { cwd: folder, env, quiet: true };
    const manifestOf = (dependency) => join(folder, 'node_modules', dependency, 'package.json');
    return {
      folder,
      output: join(folder, 'dist', name, 'browser'),
      ng: (...args) => run(node, [CLI, ...args], options).output,
      npm: (...args) => run('npm', args, options).output,
      /** The installed version of a package, if there is one. */
      versionOf: (dependency) =>
        existsSync(manifestOf(dependency))
          ? JSON.parse(readFileSync(manifestOf(dependency), 'utf8')).version
          : undefined,
    };
  }

  return {
    application,
    /**
     * Runs `ng new`, installs, and returns the application. `packages`
     * maps the names of further dependencies to their ranges. Angular's own get that of the major.
     */
    newApplication(name, flags, packages = {}, installFlags = []) {
      const defaults = ['--defaults', '--skip-install', '--skip-git'];
      if (!flags.includes('--no-skip-tests')) defaults.push('--skip-tests');
      // The workspace's own CLI finds the workspace around it, and refuses `ng new`. npm keeps this
      // one for the next application.
      const cli = ['exec', '--yes', `--package=@angular/cli@${RANGES[major]}`, '--', 'ng'];
      run('npm', [...cli, 'new', name, ...defaults, ...flags], { cwd: scratch, env, quiet: true });
      const folder = join(scratch, name);

      editJson(join(folder, 'package.json'), ({ dependencies, devDependencies }) => {
        for (const [name, range] of Object.entries(packages)) {
          (name in devDependencies ? devDependencies : dependencies)[name] = range;
        }
        for (const group of [dependencies, devDependencies]) {
          for (const name of Object.keys(group)) {
            if (name.startsWith('@angular/')) group[name] = rangeOf(name, major);
          }
        }
      });
      const app = application(name);
      app.npm('install', ...installFlags);
      return app;
    },
  };
}
