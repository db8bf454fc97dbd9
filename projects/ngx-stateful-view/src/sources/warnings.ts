/** Development warnings about sources that are probably mistakes, but may be meant as they are. */
import type { Load } from '../core/load/load';
import { isEnvelope } from '../core/failure/refusal';
import { isPlainObject } from '../core/support/values';

const warned = /* @__PURE__ */ new WeakSet<Load>();
const lastErrors = /* @__PURE__ */ new WeakMap<Load, unknown>();

function warnOnce(load: Load, message: string): void {
  if (!warned.has(load)) console.warn(`statefulView: ${message}`);
  warned.add(load);
}

/** Call it for an error that comes at once. A real request may throw one constant error, too. */
export function warnIfNotAskedAgain(load: Load, error: unknown): void {
  if (load.facts.cause && typeof error === 'object' && lastErrors.get(load) === error) {
    warnOnce(
      load,
      'Retry subscribed again, but the source only replayed its last error. If the call itself ' +
        'starts the request, pass a function that makes the call: () => service.getAll().',
    );
  }
  lastErrors.set(load, error);
}

/** The template may read the flag itself. */
export function warnIfState(load: Load, value: unknown): void {
  if (!isPlainObject(value) || isEnvelope(value)) return;
  const hasFlag = typeof (value['loading'] ?? value['isLoading']) === 'boolean';
  if (hasFlag && ['data', 'value', 'error'].some((name) => name in value)) {
    warnOnce(
      load,
      "the source's value has a loading flag of its own, and is taken for content. Map it to " +
        '{ value, loading, error }, and bind fromState() of that.',
    );
  }
}
