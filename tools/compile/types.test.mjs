import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compile } from './compile.mjs';

const SOURCES = {
  // Each has the value type Wine. The second item is the type of its error.
  'an Observable': ['of(wine)', 'unknown'],
  'a Subject': ['new Subject<Wine | null>()', 'unknown'],
  'an Observable of Results': ['new Subject<Result<Wine, Fault>>()', 'Fault'],
  'toResult()': ['of(wine).pipe(toResult())', 'unknown'],
  'a Promise': ['Promise.resolve(wine)', 'unknown'],
  'a loader of a Promise': ['async (abort: AbortSignal) => wine', 'unknown'],
  'a loader of Results': ['() => new Subject<Result<Wine, Fault>>()', 'Fault'],
  'a signal': ['signal<Wine | undefined>(undefined)', 'unknown'],
  'a signal of Results': ['signal<Result<Wine, Fault> | undefined>(undefined)', 'Fault'],
  'computed()': ['computed(() => wine)', 'unknown'],
  'computed() of Results': ['computed(() => Result.success<Wine, Fault>(wine))', 'Fault'],
  'toSignal()': ['toSignal(of(wine))', 'unknown'],
  'toSignal() of Results': ['toSignal(new Subject<Result<Wine, Fault>>())', 'Fault'],
  'asReadonly()': ['signal<Wine | null>(null).asReadonly()', 'unknown'],
  'input()': ['input<Wine>()', 'unknown'],
  'input.required()': ['input.required<Result<Wine, Fault>>()', 'Fault'],
  'input() with a transform': [
    'input(wine, { transform: (name: string) => ({ name }) })',
    'unknown',
  ],
  'model()': ['model<Wine>()', 'unknown'],
  'linkedSignal()': ['linkedSignal(() => wine)', 'unknown'],
  'an optional signal': ['null as Signal<Wine> | null', 'unknown'],
  'a read-only resource': ['resource({ loader: async () => wine }).asReadonly()', 'Error'],
  'a resource': ['resource({ loader: async () => wine })', 'Error'],
  'an rxResource': ['rxResource({ stream: () => of(wine), defaultValue: wine })', 'Error'],
  'an httpResource': ["httpResource<Wine>(() => '/wine')", 'Error'],
  'a query': [
    "fromQuery(injectQuery(() => ({ queryKey: ['w'], queryFn: async () => wine })))",
    'Error',
  ],
  'stateful()': ['stateful(new Subject<Result<Wine, Fault>>())', 'Fault'],
  'a controller': ['inject<StatefulViewController<Wine, Fault>>(StatefulViewController)', 'Fault'],
  'trackedLoad()': ['trackedLoad<Wine, Fault>()', 'Fault'],
  'trackedLoad() with a value': [
    'trackedLoad({ value: () => wine as Wine | undefined })',
    'unknown',
  ],
  'a state object': [
    '{ value: wine as Wine | null, loading: true, error: null as Fault | null }',
    'Fault',
  ],
  'fromState() of a function': [
    'fromState(() => ({ value: wine, loading: false, error: undefined as Fault | undefined }))',
    'Fault',
  ],
  'fromState() of an Observable': [
    'fromState(of<LoadState<Wine>>({ value: wine, loading: null }))',
    'unknown',
  ],
  'loadEach() of an Observable': [
    'loadEach(of(1), (id) => (id.toFixed() ? new Subject<Result<Wine, Fault>>() : null))',
    'Fault',
  ],
  'loadEach() of a signal': [
    'loadEach(signal({ id: 1 }), async (_, abort) => wine, { key: ({ id }) => id })',
    'unknown',
  ],
  'an optional source': ['null as Subject<Result<Wine, Fault>> | null', 'Fault'],
};

const host = (source, template, more = '') => `
  import { httpResource } from '@angular/common/http';
  import { Component, Signal, computed, inject, input, linkedSignal, model, resource, signal } from '@angular/core';
  import { rxResource, toSignal } from '@angular/core/rxjs-interop';
  import { injectQuery } from '@tanstack/angular-query-experimental';
  import { LoadState, Result, StatefulSource, action, trackedLoad, StatefulViewController, StatefulViewModule, ViewStateMachine, combine,
    createFlow, fromQuery, fromState, loadEach, provideStatefulView, skeleton, stateful, toResult, withActions } from 'ngx-stateful-view';
  import { Subject, of } from 'rxjs';
  interface Wine { name: string }
  interface Fault { code: number }
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  declare const wine: Wine;
  @Component({ imports: [StatefulViewModule], template: \`${template}\` })
  export class Host {
    source = ${source};
    isNamed = (wine: Wine) => !!wine.name;
    /** is(x).a(y) compiles only if both have the very same type, so not for any. */
    declare is: <A>(actual: A) => { a: <B>(expected: B & NoInfer<Same<A, B> extends true ? unknown : never>) => '' };
    takesText = (text: string) => !!text;
    ${more}
  }`;

/** Each is `[name, code, the one error that is expected, if any]`. */
const cases = [];

/** Each place has the source of a kind in `source`, and is `[template, members]`. */
const checkedView = (bound, value = 'value') =>
  `<p *statefulView="${bound} as value; let e = error">{{ is(${value}).a(wine) }} {{ e && is(e!).a(error) }}</p>`;
const PLACES = {
  'on a view': [checkedView('source')],
  'on an overlay': [
    `<p [statefulOverlay]="source" #o="statefulOverlay" [statefulOverlayHasContent]="isNamed">
       {{ is(o.controller.value()!).a(wine) }} {{ is(o.controller.error()!).a(error) }}</p>`,
  ],
  'on a placeholder': [
    '<ng-template [statefulViewPlaceholder]="source" let-e>{{ is(e!).a(error) }}</ng-template>',
  ],
  'through stateful()': [checkedView('outer'), 'outer = stateful(this.source);'],
  'through combine()': [
    checkedView('outer', 'value.part!'),
    'outer = combine({ part: this.source });',
  ],
  'through loadEach()': [checkedView('outer'), 'outer = loadEach(of(1), () => this.source);'],
};

for (const [kind, [source, error]] of Object.entries(SOURCES)) {
  for (const [place, [template, members = '']] of Object.entries(PLACES)) {
    // Only a template makes a new state object at each check.
    if (kind === 'a state object' && members) continue;
    const expected = `wine = wine; declare error: NonNullable<${error}>; ${members}`;
    cases.push([`keeps the types of ${kind} ${place}`, host(source, template, expected)]);
  }
}
cases.push([
  'does not let "any" pass in that table',
  host('signal<any>(null)', checkedView('source'), 'wine = wine; declare error: {};'),
  /not assignable to parameter of type 'never'/,
]);

const RESULTS = SOURCES['an Observable of Results'][0];
const template = (name, text, error) => cases.push([name, host(RESULTS, text), error]);
const code = (name, text, error) => cases.push([name, host(RESULTS, '', text), error]);
const flow = (initial, table) =>
  `flow = createFlow(new ViewStateMachine(), '${initial}', ${table});`;
const TABLE = "{ idle: { load: 'loading' }, loading: { stop: 'idle' }, done: {} }";

for (const bad of ['[1]', "'/api/wines'", '{ a: 1 }', '3', 'isNamed']) {
  template(
    `rejects ${bad} as a source`,
    `<p *statefulView="${bad}"></p>`,
    /StatefulSource|Async<unknown>/,
  );
}
template(
  'types the context',
  `<p *statefulView="source; let wine; hasContent: isNamed; let reload = reload; let busy = loading">
     {{ wine.name }} {{ busy }} <a (click)="reload()"></a></p>`,
);
template(
  'rejects a misspelt key of the context',
  '<p *statefulView="source; let busy = loadng">{{ busy }}</p>',
  /'loadng' does not exist/,
);
template(
  'types the error in the content',
  '<p *statefulView="source; let e = error">{{ e?.cod }}</p>',
  /'cod'/,
);
template(
  'types hasContent',
  '<p *statefulView="source; hasContent: takesText"></p>',
  /not assignable/,
);
template('types onError', '<p *statefulView="source; onError: takesText"></p>', /not assignable/);
template(
  'rejects a time as text',
  `<p *statefulView="source; loading: { after: '1' }"></p>`,
  /not assignable/,
);
template(
  'accepts templates as placeholders, and types a marked one',
  `<p *statefulView="source; error: a; loading: { view: b, insets: 4 }; empty: null; views: { x: b }"></p>
   <ng-template #a [statefulViewPlaceholder]="source" let-error>{{ error.code }}</ng-template>
   <ng-template #b statefulViewPlaceholder let-cancel="cancel"><a (click)="cancel()"></a></ng-template>`,
);
template(
  "rejects a misspelt property of a marked template's error",
  '<ng-template [statefulViewPlaceholder]="source" let-error>{{ error.cod }}</ng-template>',
  /'cod' does not exist/,
);
template(
  "rejects a misspelt key of a marked template's context",
  '<ng-template statefulViewPlaceholder let-retry="relaod">{{ retry }}</ng-template>',
  /'relaod' does not exist/,
);

const FLAGS = `rows = [wine]; busy = false; busySignal = signal(false); busy$ = of(true);
  fault: Fault | null = null; bones = skeleton(wine); wrongBones = skeleton({ title: '' });`;
const withFlags = (name, text, error) => cases.push([name, host(RESULTS, text, FLAGS), error]);
withFlags(
  'types the value and the error of a state object in a template',
  `<p *statefulView="{ value: rows, loading: busy, error: fault } as list; let e = error">
     {{ list[0].name }} {{ e?.code }}</p>`,
);
withFlags(
  "rejects a misspelt property of a state object's error",
  '<p *statefulView="{ value: rows, loading: busy, error: fault }; let e = error">{{ e?.cod }}</p>',
  /'cod'/,
);
for (const [what, state, error] of [
  [
    'a misspelt optional field',
    '{ value: rows, loading: busy, error: fault, laoded: busy }',
    /laoded/,
  ],
  ['a missing error', '{ value: rows, loading: busy }', /a state needs .*error/],
  ['a misspelt required field', '{ value: rows, laoding: busy }', /laoding/],
  [
    'a signal for a boolean',
    '{ value: rows, loading: busySignal, error: fault }',
    /Signal<boolean>/,
  ],
  [
    'an Observable for a boolean',
    '{ value: rows, loading: busy$, error: fault }',
    /Observable<boolean>/,
  ],
]) {
  withFlags(`rejects ${what} of a state object`, `<p *statefulView="${state}"></p>`, error);
  withFlags(`rejects ${what} on an overlay`, `<p [statefulOverlay]="${state}"></p>`, error);
  const members = `${FLAGS} state = fromState(() => (${state.replace(/: /g, ': this.')}));`;
  code(`rejects ${what} in fromState()`, members, error);
}
code(
  'accepts states of which only some have an error',
  'state = fromState(new Subject<{ value: null; loading: true } | { value: Wine; loading: false; error: Fault }>());',
);
withFlags(
  'accepts a skeleton of the value, alone and with options',
  '<p *statefulView="source; loading: bones"></p><p *statefulView="source; loading: { view: bones, after: 0 }"></p>',
);
withFlags(
  'rejects a skeleton of something else',
  '<p *statefulView="source; loading: wrongBones"></p>',
  /Skeleton<\{ title/,
);
code(
  'types update()',
  'load = stateful(this.source); edit = () => this.load.update(({ name }) => ({ name: name.length }));',
  /'number' is not assignable to type 'string'/,
);
cases.push([
  'accepts the source of a generic component',
  `${host(RESULTS, '')}
   @Component({ imports: [StatefulViewModule], template: '<p *statefulView="source()"></p>' })
   export class Wrapper<S extends StatefulSource> { source = input.required<S>(); }`,
]);
code(
  'narrows a Result on status',
  "read = (r: Result<Wine>) => r.status === 'success' && r.value.name;",
);
code(
  'hides the value of other Results',
  'read = (r: Result<Wine>) => r.value;',
  /'value' does not exist/,
);
code(
  'types the options of stateful()',
  'load = stateful(this.source, { onError: (e) => e.cod });',
  /'cod'/,
);
code(
  'accepts a typed default onError',
  'p = provideStatefulView({ onError: (e: Error) => e.message });',
);
code('accepts a flow', `${flow('idle', TABLE)} sent = this.flow.send('stop');`);
code(
  'rejects a misspelt trigger',
  `${flow('idle', TABLE)} sent = this.flow.send('laod');`,
  /"laod"/,
);
code('rejects a misspelt initial state', flow('idel', TABLE), /"idel"/);
code(
  'rejects a misspelt next state',
  flow('idle', "{ idle: { load: 'laoding' }, loading: {} }"),
  /laoding/,
);

for (const [source, expected] of [
  ['true'],
  ['null as boolean | null'],
  ['signal(false)'],
  ['signal<boolean | null>(null)'],
  ['signal<any>(undefined)'],
  ['signal<boolean | undefined>(undefined)', /has to be called/],
  ['new Subject<any>()'],
  ['of(true)', /\| async/],
  ['[wine]', /not assignable/],
]) {
  const template = '<p [statefulOverlay]="source"></p>';
  cases.push([
    `${expected ? 'rejects' : 'accepts'} an overlay of ${source}`,
    host(source, template),
    expected,
  ]);
}

const ADVICE =
  /^Type '.*' is not assignable to type '[^&]*bind the request, the signal or fromState[^&]*$/;
for (const [what, source, bound] of [
  ['a called signal', 'signal([wine])', 'source()'],
  ["a store's service", '{ wines: signal([wine]), loading: signal(true), load() {} }', 'source'],
]) {
  for (const template of [
    `<p *statefulView="${bound}"></p>`,
    `<p [statefulOverlay]="${bound}"></p>`,
  ]) {
    cases.push([
      `says what to bind in place of ${what}, in ${template}`,
      host(source, template),
      ADVICE,
    ]);
  }
}

const SAVE = 'save = action((one: Wine) => of(one), { key: (one) => one.name });';
code(
  'types the result of an action',
  `${SAVE} name = this.save.run(wine).then((r) => r.status === 'success' && r.value.name);`,
);
code(
  'types the arguments of an action',
  `${SAVE} run = () => this.save.run('Merlot');`,
  /not assignable to parameter of type 'Wine'/,
);
code(
  'types the error of a message',
  'save = action(() => of(1), { message: (e: Fault) => e.code + "" }); fault: Fault | undefined = this.save.error();',
);
code(
  "types an action's callbacks, which may leave out parameters",
  `save = action((one: Wine, note: string) => of(one.name + note), {
     key: (one) => one.name,
     onSuccess: (text, one) => text.length + one.name.length,
     onError: (fault: Fault) => fault.code,
   });
   other = action((one: Wine, count: number) => of(count), { onSuccess: () => this.save.reset(), key: () => 1 });
   itself = action((one: Wine) => of(one), { onSuccess: () => { this.itself.reset(); }, owner: signal(1), overlap: 'latest' });
   fault: Fault | undefined = this.save.error();
   run = () => [this.save.run(wine, 'a'), this.other.run(wine, 1)];`,
);
code(
  "rejects a callback for another value than an action's",
  'save = action((one: Wine) => of(one), { onSuccess: (text: string) => text });',
  /not assignable/,
);
code(
  'lets options without arguments fit an action that has some',
  `options: import('ngx-stateful-view').ActionOptions<[], Fault> = { message: (fault) => fault.code + '' };
   save = action((one: Wine) => of(one), this.options);
   run = () => this.save.run(wine);`,
);
code(
  'types the error of withActions()',
  `plain = withActions({ reason: (error) => error.error?.detail, ignore: (error) => error.status === 401 });
   own = withActions(() => ({
     reason: (error: import('@angular/common/http').HttpErrorResponse) => error.error.problem,
     notify: (text, error) => console.log(text.length, error.url),
   }));
   none = withActions();`,
);
cases.push([
  'accepts an overlay of an action',
  host(
    'action((one: Wine) => of(one))',
    '<p [statefulOverlay]="source"></p><p [statefulOverlay]="source.busy"></p>',
  ),
]);
code(
  'keeps the type of a tracked request',
  'names = of(wine).pipe(trackedLoad().track()).subscribe((one) => one.name);',
);
for (const [load, reply, error] of [
  ['trackedLoad()', 'Wine[]', /give trackedLoad\(\) a value or a type/],
  ['trackedLoad({ onReload: () => 1 })', 'readonly Wine[] | null', /AnythingButAList/],
  ['trackedLoad()', '{ length: number } | Object | string | void | null'],
  ['trackedLoad()', 'any'],
  ['trackedLoad<Wine[]>()', 'Wine[]'],
  ['trackedLoad<unknown>()', 'Wine[]'],
  ['trackedLoad({ hasContent: (rows: Wine[]) => !!rows[0] })', 'Wine[]'],
]) {
  code(
    `${error ? 'rejects' : 'accepts'} a request for ${reply} under ${load}`,
    `load = ${load}; request = new Subject<${reply}>().pipe(this.load.track());
     controller: StatefulViewController<unknown> = this.load;`,
    error,
  );
}
code(
  'lets a request give anything where the class keeps the value',
  `rows: Wine[] = [];
   load = trackedLoad({ value: () => this.rows, hasContent: (rows) => rows.length > 1, onReload: () => this.read() });
   typed: import('ngx-stateful-view').TrackedLoad<Wine[]> = this.load;
   read() { of({ body: [wine] }).pipe(this.load.track()).subscribe(({ body }) => (this.rows = body)); }`,
);
code(
  'rejects a value that is no function',
  'load = trackedLoad({ value: [wine] });',
  /not assignable/,
);
code(
  'rejects a request of another type',
  'names = of(1).pipe(trackedLoad<Wine>().track());',
  /not assignable/,
);
code(
  'rejects a language that lacks a text',
  "swedish: import('ngx-stateful-view/locales').StatefulViewLocale = { loading: 'Laddar…' };",
  /is missing the following properties/,
);
cases.push([
  'accepts words as a placeholder',
  host('of(wine)', `<p *statefulView="source; empty: 'None'; loading: { view: 'Wait' }"></p>`),
]);

describe('under strictTemplates, the compiler', () => {
  const errors = compile(Object.fromEntries(cases.map(([, text], index) => [`${index}.ts`, text])));
  for (const [index, [name, , expected]] of cases.entries()) {
    it(name, () => {
      const found = errors[`${index}.ts`];
      assert.equal(found.length, expected ? 1 : 0, found.join('\n'));
      if (expected) assert.match(found[0], expected);
    });
  }
});
