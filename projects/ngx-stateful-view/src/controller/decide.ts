/** The states of the decision tree. */
export type BuiltInState = 'idle' | 'loading' | 'content' | 'empty' | 'error';

/** A state of the decision tree, or the name of a custom state. */
export type ViewState = BuiltInState | (string & {});

export const BUILT_IN_STATES: readonly string[] = ['idle', 'loading', 'content', 'empty', 'error'];

interface Questions {
  readonly loading: boolean;
  readonly failure: object | undefined;
  readonly ended: boolean;
}

/** The decision tree. */
export function decide(hasContent: boolean, { loading, failure, ended }: Questions): BuiltInState {
  if (hasContent) return 'content';
  if (loading) return 'loading';
  if (failure) return 'error';
  return ended ? 'empty' : 'idle';
}

/** The default `hasContent`. `0`, `false` and `{}` are content. */
export function isNotEmpty(value: unknown): boolean {
  if (Array.isArray(value)) return value.length > 0;
  if (value instanceof Map || value instanceof Set) return value.size > 0;
  return value !== '';
}
