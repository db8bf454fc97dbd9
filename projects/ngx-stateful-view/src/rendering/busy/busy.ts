import type { Guarded } from './guard';
import type { Edges } from '../positioning/parts';

/** Busy from the first moment, and seen to be so after the loading view's `after`. */
export type Look = 'waiting' | 'shown';

/** How an element looks while it is busy, and which events that stops. */
export interface Busy extends Pick<Guarded, 'covers' | 'stopsSubmit'> {
  /** Call it after the bindings of the element and its children. Without a look, it is at rest. */
  set(look: Look | undefined, insets: Edges): void;
  destroy(): void;
}
