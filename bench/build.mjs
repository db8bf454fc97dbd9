import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ng, root } from '../tools/lib/run.mjs';

export const output = join(root, 'dist/bench');

const built = new Set();

/** Builds `apps/name.ts`, or for a name such as `pages/stock` that file, once in a process. */
export function buildApp(name, { sourceMap = false } = {}) {
  const key = `${name} ${sourceMap}`;
  if (built.has(key)) return;
  built.add(key);
  const isPage = name.startsWith('pages/');
  const args = [
    `--browser=bench/${isPage ? name : `apps/${name}`}.ts`,
    `--output-path=dist/bench/${name}`,
    `--configuration=${isPage ? 'page' : 'rows'}${sourceMap ? ',mapped' : ''}`,
  ];
  ng(['build', 'bench', ...args], { quiet: true });
}

/** The scripts that an application's page loads before it starts. */
export function initialScripts(name) {
  const read = (file) => readFileSync(join(output, name, 'browser', file), 'utf8');
  return [...read('index.html').matchAll(/(?:src|href)="([^"]+\.js)"/g)].map(([, file]) =>
    read(file),
  );
}

/** The gzip bytes that a built application has over another. */
export function addedGzip(name, over = 'none') {
  const size = (app) =>
    initialScripts(app).reduce((sum, script) => sum + gzipSync(script, { level: 9 }).length, 0);
  return size(name) - size(over);
}
