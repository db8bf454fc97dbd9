import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { deadLinksIn, pagesIn } from '../lib/manual.mjs';
import { root } from '../lib/run.mjs';
import { compile } from './compile.mjs';

/** The application code that `ts` examples import as './wine'. */
const WINE = readFileSync(join(root, 'tools/recipes/wine.ts'), 'utf8');

/** The component whose template each `html` example is. */
const host = (template) => `
  import { AsyncPipe } from '@angular/common';
  import { Component, signal } from '@angular/core';
  import { LetDirective } from '@ngrx/component';
  import { RxLet } from '@rx-angular/template/let';
  import { Result, StatefulViewModule } from 'ngx-stateful-view';
  import { Observable } from 'rxjs';
  import { Wine } from './wine';
  @Component({
    imports: [AsyncPipe, LetDirective, RxLet, StatefulViewModule],
    template: ${JSON.stringify(template)},
  })
  export class Host {
    declare wines$: Observable<Wine[]>;
    declare results$: Observable<Result<Wine[], { code: number }>>;
    userId = signal(1);
    wines: Wine[] = [];
    loading = false;
    error: string | null = null;
    saving = false;
    log = (error: unknown): void => console.log(error);
    load(): void {}
    save(): void {}
  }`;

const pages = pagesIn(root);

// Getting started is built file by file, in a fresh application, by the test of the package.
const examples = pages
  .filter(([page]) => page !== 'docs/getting-started.md')
  .flatMap(([page, text]) =>
    [...text.matchAll(/^```(ts|html)\n(.*?)^```/gms)].map(({ 1: language, 2: code, index }) => ({
      place: `${page}:${text.slice(0, index).split('\n').length}`,
      code: language === 'ts' ? code : host(code),
    })),
  );

describe('the manual', () => {
  const files = Object.fromEntries(examples.map(({ code }, index) => [`${index}.ts`, code]));
  const errors = compile({ ...files, 'wine.ts': WINE });

  it('has examples', () => assert.ok(examples.length > 20));

  for (const [index, { place }] of examples.entries()) {
    it(`has an example at ${place} that compiles`, () =>
      assert.deepEqual(errors[`${index}.ts`], []));
  }

  it('links only to files that exist', () => assert.deepEqual(deadLinksIn(root), []));

  it('links only to headings that exist', () => {
    const slug = (heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-');
    const known = pages.flatMap(([page, text]) =>
      [...text.matchAll(/^#+ (.*)/gm)].map(([, heading]) => `${join(page)}#${slug(heading)}`),
    );
    const targets = pages.flatMap(([page, text]) =>
      [...text.matchAll(/\]\((?!https?:)([^)#]*)(#[^)]+)/g)].map(
        ([, file, hash]) => (file ? join(dirname(page), file) : join(page)) + hash,
      ),
    );
    assert.deepEqual(
      targets.filter((target) => !known.includes(target)),
      [],
    );
  });

  it('names every export in the API reference', () => {
    const reference = readFileSync(join(root, 'docs/api.md'), 'utf8');
    const exported = readdirSync(join(root, 'api'))
      .filter((file) => file.endsWith('.d.ts'))
      .flatMap((file) =>
        [
          ...readFileSync(join(root, 'api', file), 'utf8').matchAll(/^export (?:type )?\{(.*)\}/gm),
        ].flatMap(([, names]) => names.replace(/\w+ as ɵ\w+/g, '').match(/\w+/g)),
      );
    assert.ok(exported.includes('StatefulView'));
    assert.deepEqual(
      exported.filter((name) => !new RegExp(`\`${name}\\b`).test(reference)),
      [],
    );
  });
});
