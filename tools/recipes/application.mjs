import { cpSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../lib/run.mjs';

const FOLDER = 'tmp/recipes';

const examples = readdirSync(join(root, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .flatMap((name) => [
    ...readFileSync(join(root, 'docs', name), 'utf8').matchAll(/^```ts\n(.*?)^```/gms),
  ])
  .map(([, code]) => code);

function exampleWith(text) {
  const found = examples.filter((code) => code.includes(text));
  if (found.length !== 1)
    throw new Error(`The manual has ${found.length} examples with "${text}".`);
  return found[0];
}

/** Writes an application with the manual's stock setup, and a route for each named example class. */
export function writeApplication(names) {
  const write = (name, text) => writeFileSync(join(root, FOLDER, `${name}.ts`), text);
  mkdirSync(join(root, FOLDER), { recursive: true });
  cpSync(join(root, 'tools/recipes/wine.ts'), join(root, FOLDER, 'wine.ts'));
  write('setup', exampleWith('withScope(), //'));
  for (const name of names) write(name, exampleWith(`export class ${name} `));
  write(
    'main',
    `import { Component } from '@angular/core';
     import { bootstrapApplication } from '@angular/platform-browser';
     import { RouterOutlet, provideRouter, withHashLocation, withInMemoryScrolling } from '@angular/router';
     import { providers } from './setup';
     import { WineList } from './wine';
     ${names.map((name) => `import { ${name} } from './${name}';`).join('\n')}

     @Component({ selector: 'app-root', imports: [RouterOutlet], template: '<router-outlet />' })
     class App {}

     const routes = [${names.map((name) => `{ path: '${name}', component: ${name} }`)}, { path: '**', component: WineList }];
     const scrolling = withInMemoryScrolling({ scrollPositionRestoration: 'enabled' });
     void bootstrapApplication(App, { providers: [providers, provideRouter(routes, withHashLocation(), scrolling)] });`,
  );
  return `${FOLDER}/main.ts`;
}
