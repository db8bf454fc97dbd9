import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ng, root } from '../tools/lib/run.mjs';

export const output = join(root, 'dist/bench');

export function buildApp(name) {
  const args = [`--browser=bench/apps/${name}.ts`, `--output-path=dist/bench/${name}`];
  ng(['build', 'bench', ...args], { quiet: true });
}

export function scriptOf(name) {
  const folder = join(output, name, 'browser');
  const scripts = readdirSync(folder).filter((file) => file.endsWith('.js'));
  return scripts.map((file) => readFileSync(join(folder, file), 'utf8')).join('\n');
}

/** The gzip bytes that a built application has over the one without a directive. */
export function addedGzip(name) {
  const size = (app) => gzipSync(scriptOf(app), { level: 9 }).length;
  return size(name) - size('none');
}
