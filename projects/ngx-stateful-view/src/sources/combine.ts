import { describe, misuse } from '../core/support/errors';
import { Combination, Sources } from './combination';
import { adapt } from './connection-to';
import type { AdaptedSource, SourceError, SourceValue } from './source';

/**
 * Makes one source of several. Its value has the same keys, once every part has a value. The first
 * error shows, and a reload runs only the parts that failed. Keep the result in a field.
 */
export function combine<S extends Sources>(
  sources: S,
): AdaptedSource<
  { -readonly [K in keyof S]: SourceValue<S[K]> },
  { [K in keyof S]: SourceError<S[K]> }[keyof S]
>;
export function combine(sources: Sources): unknown {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (typeof sources !== 'object' || !sources || Array.isArray(sources)) {
      throw misuse(`combine() needs an object of sources, but it got ${describe(sources)}.`);
    }
  }
  return adapt('combine', (load) => new Combination(sources, load));
}
