/** Development warnings about sources that work, but hardly as their author meant. */
import type { Load } from '../core/load/load';
import { isNullish } from '../core/support/values';

const warned = /* @__PURE__ */ new WeakSet<Load>();
const lastErrorResult = /* @__PURE__ */ new WeakMap<Load, object>();

function warnOnce(load: Load, message: string): void {
  if (warned.has(load)) return;
  warned.add(load);
  console.warn(`statefulView: ${message}`);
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
  } else if ('data' in fields && isNullish(fields['data']) && fields['error']) {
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
