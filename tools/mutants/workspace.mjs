import { spawn } from 'node:child_process';
import { cpSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { NG, root } from '../lib/run.mjs';

export const LIBRARY = 'projects/ngx-stateful-view';
/** Longer than the slowest of the leak specs takes. */
const SILENCE = 150_000;

/** A copy of the library under `ng test --watch`, so that a run builds only what has changed. */
export class Workspace {
  #watcher;
  #output = '';
  #heardAt = 0;
  #runs = 0;

  constructor(folder) {
    this.folder = folder;
    this.library = join(folder, LIBRARY);
    for (const name of [LIBRARY, 'tools/lib', 'angular.json', 'karma.conf.js', 'tsconfig.json']) {
      cpSync(join(root, name), join(folder, name), { recursive: true });
    }
    symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
    // Its "sideEffects": false would drop the imports of the entry.
    rmSync(join(this.library, 'package.json'));
  }

  /** The outcome is `passed`, `failed` with the `spec`, `stalled`, or `broken` if no spec can tell. */
  async run(specs) {
    const mark = `Run ${++this.#runs} begins`;
    const imports = specs.map((spec) => `import '../${spec.replace(/\.ts$/, '')}';\n`);
    writeFileSync(
      join(this.library, 'src/entry.spec.ts'),
      `${imports.join('')}console.log('${mark}');`,
    );
    this.#output = '';
    this.#heardAt = Date.now();
    this.#watcher ??= this.#watch();
    for (;;) {
      await sleep(50);
      const output = stripVTControlCharacters(this.#output);
      const own = output.split(mark)[1];
      if (/Executed \d+ of .* secs\)/.test(own)) return { ...outcomeOf(own), output };
      const isSilent = Date.now() - this.#heardAt > (own ? SILENCE : 4 * SILENCE);
      if (
        isSilent ||
        output.includes('bundle generation failed') ||
        this.#watcher.exitCode !== null
      ) {
        this.stop();
        return { outcome: own && isSilent ? 'stalled' : 'broken', output };
      }
    }
  }

  /** Ends its whole process group, as a browser that hangs would outlive Karma. */
  stop() {
    if (this.#watcher?.exitCode === null) process.kill(-this.#watcher.pid, 'SIGKILL');
    this.#watcher = undefined;
  }

  #watch() {
    const flags = ['--watch', '--no-source-map', '--include=src/entry.spec.ts'];
    // A fault need not satisfy the types.
    const env = { ...process.env, FAIL_FAST: '1', NG_BUILD_TYPE_CHECK: '0' };
    const watcher = spawn(process.execPath, [NG, 'test', 'ngx-stateful-view', ...flags], {
      cwd: this.folder,
      env,
      detached: true,
    });
    for (const stream of [watcher.stdout, watcher.stderr]) {
      stream.on('data', (text) => {
        this.#output += text;
        this.#heardAt = Date.now();
      });
    }
    return watcher;
  }
}

function outcomeOf(output) {
  if (output.includes('Timeout - Async function')) return { outcome: 'stalled' };
  const spec = /\) ([^:\n].*) FAILED$/m.exec(output)?.[1];
  if (spec) return { outcome: 'failed', spec };
  return { outcome: /Executed [1-9].* SUCCESS/.test(output) ? 'passed' : 'broken' };
}
