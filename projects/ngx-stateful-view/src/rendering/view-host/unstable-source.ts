import type { ChangeDetectorRef } from '@angular/core';
import { misuse } from '../../core/support/errors';

const CHANGES_IN_A_ROW = 4;

/**
 * Finds a binding that makes a new source in every check, and so would send requests without end.
 *
 * Fast typing changes the source in every check too. To tell the two apart, the component is
 * checked again before any event can come, and a sound binding keeps its source then.
 */
export class SourceChanges {
  #inARow = 0;

  constructor(private readonly changeDetector: ChangeDetectorRef) {}

  get areEndless(): boolean {
    return this.#inARow >= CHANGES_IN_A_ROW;
  }

  /** Call it in each check, and with `false` when the view is destroyed. */
  count(hasChanged: boolean): void {
    const count = (this.#inARow = hasChanged ? this.#inARow + 1 : 0);
    if (count < 2 || this.areEndless) return;
    queueMicrotask(() => {
      // Another view of the same component may have had it checked already.
      if (this.#inARow === count) this.changeDetector.detectChanges();
      // That check does not reach a template that is shown in another component.
      if (this.#inARow === count) this.#inARow = 0;
    });
  }
}

export function unstableSourceError(): Error {
  return misuse(
    typeof ngDevMode === 'undefined' || ngDevMode
      ? 'the bound source is a new object in every change detection, so its load could never ' +
          'end. A method call or a getter in the binding does this, as in ' +
          '*statefulView="getItems()". Keep the source in a field.'
      : 'a new source in every check',
  );
}
