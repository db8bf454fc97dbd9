import { Injectable, Injector, OnDestroy, inject } from '@angular/core';
import { listen } from '../../core/support/listen';
import { activates, pathInLayer } from '../../rendering/busy/events';
import { matches } from '../../rendering/dom/members';

/** A second click on one of these means to undo the first. */
const TOGGLE = 'label,[type=checkbox],[role=checkbox],[role=switch]';

/**
 * Stops the rest of a press that has begun a run: the repeats of a held key, and the second click of
 * a double click. The reply may come before those, so being busy is not enough.
 */
@Injectable({ providedIn: 'root' })
export class Repeats implements OnDestroy {
  readonly #stop = listen(inject(Injector), ['keydown', 'click'], (event) =>
    this.#onEvent(event as KeyboardEvent),
  );
  /** Set while the latest press has begun a run. It has `keydown` if a listener for that began it. */
  #claim?: { readonly isStrict: boolean; readonly keydown?: Event };

  /** Call it as a run begins. Unless `isStrict`, only Enter, Space and a second submit are stopped. */
  claim(isStrict: boolean): void {
    const { event } = globalThis;
    this.#claim = { isStrict, keydown: event?.type === 'keydown' ? event : undefined };
  }

  ngOnDestroy(): void {
    this.#stop();
  }

  #onEvent(event: KeyboardEvent): void {
    const { type, key, repeat, detail } = event;
    // A click without a count comes from a key or a script, and is no press of its own.
    if (type === 'keydown' ? !repeat : detail % 2 === 1) this.#claim = undefined;
    if (!this.#claim) return;
    const { isStrict, keydown } = this.#claim;
    const path = pathInLayer(event);
    const isSecondClick =
      detail === 2 && (isStrict ? !path.some((one) => matches(one, TOGGLE)) : submits(path));
    const isHeldKey = repeat && ((isStrict && keydown) || activates(event));
    if (!isSecondClick && (!isHeldKey || edits(key, path[0]))) return;
    event.stopImmediatePropagation();
    // A held key goes on scrolling, or writing lines, if its first press did.
    if (keydown?.defaultPrevented || (activates(event) && !matches(path[0], 'textarea')))
      event.preventDefault();
  }
}

/** Whether a listener may edit a text for this key. In a form's field, Enter may send the text. */
function edits(key: string, target: Element): boolean {
  return matches(target, key === 'Enter' ? ':read-write:not(input,textarea)' : ':read-write');
}

function submits(path: Element[]): boolean {
  const button = (path as HTMLButtonElement[]).find(({ type }) => type === 'submit');
  return !!button && (!!button.form || path.some((one) => matches(one, 'form')));
}
