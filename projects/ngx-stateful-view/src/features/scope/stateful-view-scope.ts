import type { Signal } from '@angular/core';

/** The loads of all views below the nearest `withScope()`, also those of the scopes inside it. */
export abstract class StatefulViewScope {
  /** How many loads are under way. A shared controller counts once. */
  abstract readonly loading: Signal<number>;
  /** How many loads have failed, and are not running again. */
  abstract readonly failed: Signal<number>;
  /** Reloads each failed load once, also one that comes into view because of that. */
  abstract retry(): void;
  /** Reloads every load that is not idle. */
  abstract reload(): void;
}
