import {
  ChangeDetectionStrategy,
  Component,
  ErrorHandler,
  provideZoneChangeDetection,
  provideZonelessChangeDetection,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { StatefulViewModule } from 'ngx-stateful-view';
import { settle } from './clock';

const reported: unknown[] = [];

/** Takes what has reached Angular's `ErrorHandler`. A spec that leaves any of it behind fails. */
export function takeErrors() {
  return reported.splice(0);
}

export function takeMessages() {
  return takeErrors().map((error) => (error as Error).message);
}

const warnings: unknown[] = [];
const realWarn = console.warn;

/** The development log of a failure is no mistake, and a spec that causes one need not take it. */
const FAILURE_LOG = /^statefulView: (a load|an action) failed/;

/** Takes what has gone to `console.warn`. A spec that leaves any other than that log behind fails. */
export function takeWarnings() {
  return warnings.splice(0);
}

beforeEach(() => {
  configure();
  // A rectangle has no fields of its own, so any two would pass for equal.
  jasmine.addCustomEqualityTester((a, b) =>
    a instanceof DOMRect && b instanceof DOMRect
      ? JSON.stringify(a) === JSON.stringify(b)
      : undefined,
  );
  console.warn = (message) => warnings.push(message);
});

export function configure(...providers: unknown[]) {
  TestBed.configureTestingModule({
    rethrowApplicationErrors: false,
    animationsEnabled: true,
    providers: providers.length
      ? providers
      : [
          'Zone' in window ? provideZoneChangeDetection() : provideZonelessChangeDetection(),
          { provide: ErrorHandler, useValue: { handleError: (error) => reported.push(error) } },
        ],
  });
}

afterEach(() => {
  console.warn = realWarn;
  const unexpected = takeErrors();
  if (unexpected.length) fail(`ErrorHandler received: ${unexpected.join('; ')}`);
  const warned = takeWarnings().filter((warning) => !FAILURE_LOG.test(String(warning)));
  if (warned.length) fail(`console.warn received: ${warned.join('; ')}`);
});

/** A template for each built-in state, which prints the state's name. */
export const PLACEHOLDERS = `
  <ng-template #idle>idle</ng-template>
  <ng-template #wait>loading</ng-template>
  <ng-template #none>empty</ng-template>
  <ng-template #failed let-error let-reload="reload" let-canReload="canReload">
    error {{ error?.message ?? error }}
    @if (canReload) { <button (click)="reload()" aria-label="Retry"></button> }
  </ng-template>`;

export const ALL_VIEWS = 'idle: idle; loading: wait; empty: none; error: failed';

let components = 0;

/** Makes an OnPush component of a template. `members` runs in its injection context. */
export function component<T extends object>(
  template: string,
  members: () => T,
  metadata: Component = {},
) {
  class Host {
    constructor() {
      Object.assign(this, members());
    }
  }
  return Component({
    selector: `test-host-${++components}`,
    template,
    changeDetection: ChangeDetectionStrategy.OnPush,
    ...metadata,
    imports: [StatefulViewModule, ...(metadata.imports ?? [])],
  })(Host) as unknown as new () => T;
}

/** Renders a template, with exactly one change detection. */
export function render<T extends object>(
  template: string,
  members: T | (() => T),
  metadata?: Component,
) {
  const create = typeof members === 'function' ? members : () => members;
  const fixture = TestBed.createComponent(component<T>(template, create, metadata));
  fixture.autoDetectChanges();
  const element: HTMLElement = fixture.nativeElement;
  const query = <E extends HTMLElement = HTMLElement>(selector: string) =>
    element.querySelector<E>(selector)!;
  return {
    fixture,
    element,
    host: fixture.componentInstance,
    query,
    text: () => element.textContent!.replace(/\s+/g, ' ').trim(),
    async click(selector = 'button') {
      query(selector).click();
      await settle();
    },
  };
}

/**
 * Renders a view of `source` with all placeholders. Its content prints the value, then
 * "refreshing" and the error if there are any.
 */
export function renderView<T extends { source: unknown }>(members: T | (() => T), keys = '') {
  return render(
    `<p *statefulView="bound() as value; ${ALL_VIEWS}; ${keys};
        let busy = loading; let error = error; let reload = reload; let cancel = cancel">
       {{ value }} {{ busy ? 'refreshing' : '' }} {{ error?.message ?? error }}
       <input /><a class="reload" (click)="reload()"></a><a class="cancel" (click)="cancel()"></a>
     </p>${PLACEHOLDERS}`.replace('; ;', ';'),
    () => {
      const made = typeof members === 'function' ? members() : members;
      return { bound: () => made.source, ...made };
    },
  );
}
