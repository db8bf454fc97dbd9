import { Injectable, Injector, OnDestroy, inject } from '@angular/core';
import { listen } from '../../core/support/listen';
import { activates, pathInLayer } from '../../rendering/busy/events';
import { matches } from '../../rendering/dom/members';

export const BUTTON = 'button,a,[role=button],[role=menuitem],input[type=button]';

/**
 * Stops the rest of a press that has begun a run: the repeats of a held key, and the second click of
 * a double click. The reply may come before those, so being busy is not enough.
 */
@Injectable({ providedIn: 'root' })
export class Repeats implements OnDestroy {
  readonly #stop = listen(inject(Injector), ['keydown', 'click'], (event) =>
    this.#onEvent(event as UIEvent),
  );
  /** Set while the latest press has begun a run. */
  #claim?: { readonly isStrict: boolean; readonly isShortcut: boolean };

  /** Call it as a run begins. Unless `isStrict`, only Enter, Space and a second submit are stopped. */
  claim(isStrict: boolean): void {
    this.#claim = { isStrict, isShortcut: isStrict && globalThis.event?.type === 'keydown' };
  }

  ngOnDestroy(): void {
    this.#stop();
  }

  #onEvent(event: UIEvent): void {
    const { type, repeat } = event as KeyboardEvent;
    // A click without a count comes from a key or a script, and is no press of its own.
    if (type === 'keydown' ? !repeat : event.detail % 2 === 1) this.#claim = undefined;
    if (!this.#claim) return;
    const path = pathInLayer(event);
    const isButton = this.#claim.isStrict && path.some((one) => matches(one, BUTTON));
    const isSecondClick = event.detail === 2 && (isButton || submits(path));
    const isHeldKey =
      repeat && (this.#claim.isShortcut || activates(event)) && !types(event, path[0]);
    if (isHeldKey || isSecondClick) {
      event.stopImmediatePropagation();
      event.preventDefault();
    }
  }
}

/** Whether the key may edit a text there. */
function types(event: Event, target: Element): boolean {
  const isEnter = (event as KeyboardEvent).key === 'Enter';
  return matches(target, isEnter ? ':read-write:not(input)' : ':read-write');
}

function submits(path: Element[]): boolean {
  const button = (path as HTMLButtonElement[]).find(({ type }) => type === 'submit');
  return !!button && (!!button.form || path.some((one) => matches(one, 'form')));
}
