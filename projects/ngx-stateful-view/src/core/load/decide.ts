import type { KnownFacts } from '../config/load-ref';
import type { BuiltInState } from '../config/options';

const LISTS = ['items', 'data', 'content', 'results'];
const TOTALS = ['total', 'count', 'totalCount', 'totalElements'];

/** The decision tree. */
export function decide(facts: KnownFacts, steady: boolean): BuiltInState {
  if (facts.hasContent) return 'content';
  if (facts.loading && !runsBehind(facts, steady)) return 'loading';
  if (facts.failure) return 'error';
  return facts.ended ? 'empty' : 'idle';
}

/** Whether the outcome of the last load stays on screen during this one. */
function runsBehind({ failure, ended, cause }: KnownFacts, steady: boolean): boolean {
  return failure ? cause === 'retry' || (steady && cause !== 'asked') : steady && ended;
}

/** The number of items in an array, a Map or a Set. */
export function sizeOf(value: unknown): number | undefined {
  if (Array.isArray(value)) return value.length;
  return value instanceof Map || value instanceof Set ? value.size : undefined;
}

/** The default `hasContent`. `0`, `false` and `{}` are content. */
export function isNotEmpty(value: unknown): boolean {
  return value !== '' && sizeOf(value) !== 0;
}

/** A page of no results, as `{ items: [], total: 0 }`. With an `id`, it is a record with a list. */
export function isEmptyPage(value: unknown): boolean {
  const fields: Record<string, unknown> = Object(value);
  if ('id' in fields || sizeOf(value) !== undefined) return false;
  // Names do not matter where there is nothing else, as in `{ articles: [], articlesCount: 0 }`.
  const names = Object.keys(fields);
  const isBare = names.every((name) => fields[name] === 0 || sizeOf(fields[name]) === 0);
  return (
    (isBare ? names : LISTS).some((name) => sizeOf(fields[name]) === 0) &&
    (isBare ? names : TOTALS).some((name) => fields[name] === 0)
  );
}
