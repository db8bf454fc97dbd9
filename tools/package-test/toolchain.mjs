import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { run } from '../lib/run.mjs';

/**
 * The ranges that stand in for the exact patch versions that `ng new` writes, which a registry
 * mirror may not have yet.
 */
const RANGES = { 21: '^21.2.0', 22: '~22.2.0' };

function cleanEnvironment() {
  // `npm run` exports this workspace's own settings, which a user's shell would not have.
  const inherited = /^npm_(package|lifecycle|config_local_prefix)/;
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([key]) => !inherited.test(key)),
  );
  return { ...env, NG_CLI_ANALYTICS: 'false', NO_COLOR: '1' };
}

/** The Angular CLI of one major, with a Node that is new enough for it. */
export function toolchain(major, scratch) {
  const env = cleanEnvironment();
  const home = join(scratch, `cli-${major}`);
  const ownNode = major > 21;
  const node = ownNode ? join(home, 'node_modules/node/bin/node') : process.execPath;
  // The workspace's own CLI will not do: it finds the workspace around it, and refuses `ng new`.
  if (!existsSync(home)) {
    mkdirSync(home);
    writeFileSync(join(home, 'package.json'), '{}');
    const packages = [`@angular/cli@${RANGES[major]}`, ...(ownNode ? ['node@24'] : [])];
    run('npm', ['install', ...packages], { cwd: home, env, quiet: true });
  }
  env.PATH = dirname(node) + delimiter + env.PATH;
  const cli = (folder) => join(folder, 'node_modules/@angular/cli/bin/ng.js');

  return {
    /** Runs `ng new`, installs, and returns the application with its own `ng` and `npm`. */
    newApplication(name, flags, packages = []) {
      const defaults = ['--defaults', '--skip-install', '--skip-git', '--skip-tests'];
      run(node, [cli(home), 'new', name, ...defaults, ...flags], {
        cwd: scratch,
        env,
        quiet: true,
      });
      const folder = join(scratch, name);
      const options = { cwd: folder, env, quiet: true };

      const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
      for (const name of packages) manifest.dependencies[name] = RANGES[major];
      for (const group of [manifest.dependencies, manifest.devDependencies]) {
        for (const name of Object.keys(group)) {
          if (name.startsWith('@angular/')) group[name] = RANGES[major];
        }
      }
      writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest, null, 2));
      run('npm', ['install'], options);
      return {
        folder,
        ng: (...args) => run(node, [cli(folder), ...args], options).output,
        npm: (...args) => run('npm', args, options).output,
      };
    },
  };
}
