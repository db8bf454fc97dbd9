import { cpSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pagesIn } from '../lib/manual.mjs';
import { built } from '../lib/pack.mjs';
import { root } from '../lib/run.mjs';
import { serveProgram } from '../runner/runner.mjs';

const SOURCE = join(root, 'tools/recipes');

const examples = pagesIn(root)
  .filter(([page]) => page !== 'docs/getting-started.md')
  .flatMap(([, text]) => [...text.matchAll(/^```ts\n(.*?)^```/gms)])
  .map(([, code]) => code);

function exampleWith(pattern) {
  const found = examples.filter((code) => pattern.test(code));
  if (found.length !== 1)
    throw new Error(`The manual has ${found.length} examples with ${pattern}.`);
  return found[0];
}

/** The names that the files `<name>.*.ts` import from './manual'. */
function importsOf(name) {
  const names = readdirSync(SOURCE)
    .filter((file) => file.startsWith(`${name}.`) && file.endsWith('.ts'))
    .map((file) => readFileSync(join(SOURCE, file), 'utf8'))
    .flatMap((code) => /\{([^}]*)\} from '\.\/manual'/.exec(code)?.[1].match(/\w+/g) ?? []);
  return [...new Set(names)];
}

/**
 * Builds `<name>.app.ts` for production, and serves it. `routes` may add to the Express application.
 * These modules are made of the manual's examples, as they stand there:
 *
 * - './manual' has whatever exactly one example exports.
 * - './setup' has the stock `providers`.
 * - './lazy-routes' has them in a route, around the `PAGES` of `<name>.pages.ts`.
 */
export function serveRecipes(name, routes) {
  const folder = `tmp/recipes/${name}`;
  const write = (file, text) => writeFileSync(join(root, folder, `${file}.ts`), text);
  cpSync(SOURCE, join(root, folder), { recursive: true });
  write('setup', exampleWith(/withScope\(\), \/\//));
  write('lazy-routes', exampleWith(/children: PAGES/).replace('./wine', `./${name}.pages`));
  const lines = importsOf(name).map((exported) => {
    const example = exampleWith(new RegExp(`^export (async )?\\w+ ${exported}\\b`, 'm'));
    const file = `example-${examples.indexOf(example)}`;
    write(file, example);
    return `export { ${exported} } from './${file}';`;
  });
  write('manual', lines.join('\n'));
  return serveProgram(`recipes-${name}`, `${folder}/${name}.app.ts`, built, routes);
}
