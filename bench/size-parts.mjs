// Shows where the weight of the bare directive and of the stock setup comes from, by source map.
import { readFileSync, readdirSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { buildApp, output } from './build.mjs';
import { kB, printTable } from './table.mjs';

/** A folder of the library. The source maps lump together what comes from packages. */
function partOf(source = '') {
  const [, entry, folder] =
    /projects\/ngx-stateful-view\/(\w+)\/((?:features\/)?[\w-]+)/.exec(source) ?? [];
  if (entry) return `\`${entry === 'src' ? folder : entry}\``;
  return 'Angular and the page itself';
}

/** The minified bytes of each part. */
function weigh(name) {
  buildApp(`pages/${name}`, { sourceMap: true });
  const folder = join(output, 'pages', name, 'browser');
  const script = readdirSync(folder).find((file) => file.endsWith('.js'));
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const map = new SourceMap(JSON.parse(read(`${script}.map`)));
  const bytes = {};
  for (const [line, text] of read(script).split('\n').entries()) {
    for (let column = 0; column < text.length; column++) {
      const part = partOf(map.findEntry(line, column).originalSource);
      bytes[part] = (bytes[part] ?? 0) + 1;
    }
  }
  return bytes;
}

const [floor, bare, stock] = ['if-async', 'bare', 'stock'].map(weigh);
const added = (bytes, part) => (bytes[part] ?? 0) - (floor[part] ?? 0);
printTable(
  ['Part', 'Bare', 'Stock'],
  Object.keys(stock)
    .sort((a, b) => added(stock, b) - added(stock, a))
    .map((part) => [part, kB(added(bare, part)), kB(added(stock, part))]),
);
