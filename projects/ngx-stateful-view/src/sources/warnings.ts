/** Development warnings about sources that work, but hardly as their author meant. */
import { ElementRef, Injector } from '@angular/core';
import type { LoadRef } from '../core/config/load-ref';
import type { Load } from '../core/load/load';
import { Scheduler } from '../core/support/scheduler';
import { isNullish } from '../core/support/values';

const warned = /* @__PURE__ */ new WeakSet<Load>();
const lastErrorResult = /* @__PURE__ */ new WeakMap<Load, object>();

function warnOnce(load: Load, message: string): void {
  if (warned.has(load)) return;
  warned.add(load);
  console.warn(`statefulView: ${message}`);
}

/** For each application, what has been said, with its place. */
const said = /* @__PURE__ */ new WeakMap<Scheduler, Set<string>>();
const lastErrors = /* @__PURE__ */ new WeakMap<Load, unknown>();

/** Names the elements around a node, so the rows of a list are one place. A service has none. */
function placeOf(node: Element | undefined): string {
  const names = node?.localName ? [node.localName] : [];
  for (let parent = node?.parentElement; parent; parent = parent.parentElement) {
    if (parent.localName !== 'body' && parent.localName !== 'html') names.unshift(parent.localName);
  }
  return names.join(' > ');
}

/** Returns what gives each warning once for the injector's place, also after that has gone. */
export function warnerAt(injector: Injector): (message: string) => void {
  const application = injector.get(Scheduler);
  const node = injector.get(ElementRef, null)?.nativeElement;
  return (message) => {
    const place = placeOf(node);
    const warning = `statefulView: ${message}${place && ` (In ${place}.)`}`;
    const known = said.get(application) ?? new Set();
    if (!known.has(warning)) console.warn(warning);
    said.set(application, known.add(warning));
  };
}

export function warnOnceAt(load: LoadRef, message: string): void {
  warnerAt(load.injector)(message);
}

/** Whether it is the `{ data, error }` of a client that does not throw, with an error. */
export function hasErrorField(value: unknown): boolean {
  const fields: Record<string, unknown> = Object(value);
  return 'data' in fields && isNullish(fields['data']) && !!fields['error'];
}

export function warnIfFailureIsLost(load: Load, state: object): void {
  if ('error' in state) return;
  warnOnceAt(
    load,
    'the state has no "error", so a failed request would spin for ever or look empty. Pipe the ' +
      'request through the track() of a trackedLoad() and bind that, or add the field. If ' +
      'nothing can fail, write error: null.',
  );
}

/** Call it for each error notification. A request that is really made again has a new error. */
export function warnIfNotAskedAgain(load: Load, error: unknown): void {
  if (load.facts.cause && typeof error === 'object' && lastErrors.get(load) === error) {
    warnOnceAt(
      load,
      'Retry subscribed again, but the source only replayed its last error. If the call itself ' +
        'starts the request, pass a function that makes the call: () => service.getAll().',
    );
  }
  lastErrors.set(load, error);
}

export function warnIfMisread(load: Load, value: unknown): void {
  if (typeof value !== 'object' || !value) return;
  const fields = value as Record<string, unknown>;
  const isFlag = (name: string): boolean => typeof fields[name] === 'boolean';
  if (typeof fields['subscribe'] === 'function' || typeof fields['then'] === 'function') {
    warnOnce(
      load,
      "the source's value is itself an Observable or a Promise, and is shown as it is. To load " +
        'for each change of a signal or a stream, use loadEach(trigger, (parameter) => request).',
    );
  } else if (
    (isFlag('loading') || isFlag('isLoading')) &&
    ['data', 'value', 'error', 'networkStatus'].some((name) => name in fields)
  ) {
    warnOnce(
      load,
      "the source's value has a loading flag of its own, and is taken for content. Map it to " +
        '{ value, loading, error }, and bind fromState() of that.',
    );
  } else if (hasErrorField(value)) {
    warnOnce(
      load,
      "the source's value is { data, error } with an error, and is taken for content. In the " +
        'loader, throw the error and return the data, as in: if (error) throw error; return data.',
    );
  }
}

/** Call it for each error Result. `first`: it is the first that the subscription has emitted. */
export function warnIfReplayed(load: Load, result: object, first: boolean): void {
  if (first && load.facts.cause === 'asked' && lastErrorResult.get(load) === result) {
    warnOnce(
      load,
      'reload() subscribed again, but the source only replayed its last error, as a store or ' +
        'shareReplay() does. Bind onReload to a function that starts a new load.',
    );
  }
  lastErrorResult.set(load, result);
}
