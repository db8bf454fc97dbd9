import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pagesIn } from '../lib/manual.mjs';
import { root } from '../lib/run.mjs';

const FOLDER = 'tmp/recipes';

const examples = pagesIn(root)
  .filter(([page]) => page.startsWith('docs/') && page !== 'docs/getting-started.md')
  .flatMap(([, text]) => [...text.matchAll(/^```ts\n(.*?)^```/gms)])
  .map(([, code]) => code);

function exampleWith(text) {
  const found = examples.filter((code) => code.includes(text));
  if (found.length !== 1)
    throw new Error(`The manual has ${found.length} examples with "${text}".`);
  return found[0];
}

/**
 * Writes an application that has a route for each example class in `{ path: name }`, and the
 * manual's stock setup. With `lazy`, that is in a lazy route, and the shell has a view too.
 */
export function writeApplication(pages, { lazy = false } = {}) {
  const names = Object.values(pages);
  const write = (name, text) => writeFileSync(join(root, FOLDER, `${name}.ts`), text);
  mkdirSync(join(root, FOLDER), { recursive: true });
  cpSync(join(root, 'tools/recipes/wine.ts'), join(root, FOLDER, 'wine.ts'));
  write('setup', exampleWith('withScope(), //'));
  write('routes', exampleWith('children: PAGES').replace('./wine', './pages'));
  for (const name of names) write(name, exampleWith(`export class ${name} `));
  write(
    'pages',
    `import { WineList } from './wine';
     ${names.map((name) => `import { ${name} } from './${name}';`).join('\n')}
     export const PAGES = [
       ${Object.entries(pages).map(([path, name]) => `{ path: '${path}', component: ${name} }`)},
       { path: '**', component: WineList },
     ];`,
  );
  const shell = `<header *statefulView="down; error: 'The shell is down.'"></header>`;
  write(
    'main',
    `import { Component } from '@angular/core';
     import { bootstrapApplication } from '@angular/platform-browser';
     import { RouterOutlet, provideRouter, withHashLocation, withInMemoryScrolling } from '@angular/router';
     import { StatefulView } from 'ngx-stateful-view';
     ${lazy ? '' : "import { PAGES } from './pages'; import { providers } from './setup';"}

     @Component({
       selector: 'app-root',
       imports: [RouterOutlet, ${lazy ? 'StatefulView' : ''}],
       template: \`${lazy ? shell : ''}<main><router-outlet /></main>\`,
     })
     class App {
       down = () => Promise.reject({ status: 503 });
     }

     const routes = ${lazy ? "[{ path: '', loadChildren: () => import('./routes') }]" : 'PAGES'};
     const scrolling = withInMemoryScrolling({ scrollPositionRestoration: 'enabled' });
     void bootstrapApplication(App, { providers: [${lazy ? '' : 'providers,'} provideRouter(routes, withHashLocation(), scrolling)] });`,
  );
  return `${FOLDER}/main.ts`;
}
