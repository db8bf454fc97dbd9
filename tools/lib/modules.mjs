import { readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  createCompilerHost,
  formatDiagnostics,
  performCompilation,
  readConfiguration,
} from '@angular/compiler-cli';
import { transformSync } from 'esbuild';
import { rollup } from 'rollup';
import { built } from './pack.mjs';
import { root } from './run.mjs';

const LIBRARY = 'projects/ngx-stateful-view';
const COMPILED = join(root, 'out-tsc/modules');
const MAIN = 'ngx-stateful-view';

/**
 * Replaces the main entry point, which ng-packagr has flattened, by one module for each source
 * file. An application's bundler splits by file, so it would otherwise put the directive into the
 * initial chunk along with the providers.
 */
export async function splitMainEntry() {
  rmSync(COMPILED, { recursive: true, force: true });
  compileModules();
  const bundle = await rollup({
    input: { [MAIN]: join(COMPILED, 'public-api.js') },
    external: (id) => /^(@angular\/|rxjs|tslib)/.test(id),
    treeshake: false,
    plugins: [{ name: 'source maps', load: withSourceMap }],
  });
  await bundle.write({
    dir: join(built, 'fesm2022'),
    preserveModules: true,
    preserveModulesRoot: COMPILED,
    entryFileNames: '[name].mjs',
    sourcemap: true,
  });
  exportByStars(join(built, 'fesm2022'));
}

/** An application's build minifies its own styles, but not those of a library. */
function compileModules() {
  const { rootNames, options } = readConfiguration(join(root, LIBRARY, 'tsconfig.modules.json'));
  const host = createCompilerHost({ options });
  host.readResource = (file) =>
    keepGlobal(transformSync(readFileSync(file, 'utf8'), { loader: 'css', minify: true }).code);
  const { diagnostics } = performCompilation({ rootNames, options, host });
  if (diagnostics.length) throw new Error(formatDiagnostics(diagnostics));
}

/**
 * Under `provideCssVarNamespacing()`, Angular renames the custom properties in a component's styles,
 * so ours would miss those that the page or our scripts set. Its way out, `--global--name`, means
 * nothing before 22.1. To a browser, `-\-name` is `--name`, and Angular leaves it alone.
 */
function keepGlobal(css) {
  return css.replace(/(?<=[{;(]\s*|@property )--(?=[\w-])/g, '-\\-');
}

/**
 * esbuild follows every import of a file through which a name passes, but skips one that has only
 * `export *`. So each line of the index gets a file of its own, which the index exports whole.
 */
function exportByStars(folder) {
  const index = join(folder, `${MAIN}.mjs`);
  const lines = readFileSync(index, 'utf8').match(/^export .*$/gm);
  const stars = lines.map((line) => {
    const file = `public.${/(\w+)(?:,| })/.exec(line)[1]}.mjs`;
    writeFileSync(join(folder, file), `${line}\n`);
    return `export * from './${file}';\n`;
  });
  writeFileSync(index, stars.join(''));
  rmSync(`${index}.map`);
}

function withSourceMap(file) {
  return { code: readFileSync(file, 'utf8'), map: readFileSync(`${file}.map`, 'utf8') };
}

/** The text of each module of the built package, by its path below `fesm2022/`. */
export function builtModules() {
  const folder = join(built, 'fesm2022');
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.mjs'));
  return new Map(files.map((file) => [file, readFileSync(join(folder, file), 'utf8')]));
}
