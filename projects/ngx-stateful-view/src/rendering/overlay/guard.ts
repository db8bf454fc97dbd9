import { ApplicationRef, Injector, NgZone } from '@angular/core';

/** Stops the clicks and submits that would send a write twice. */
export class Guard {
  readonly #element: HTMLElement;
  readonly #injector: Injector;
  readonly #isBusy: () => boolean;
  readonly #listening = new AbortController();
  /** A click has passed in this task. If it has made the element busy, its submit still counts. */
  #submitIsOwed = false;
  /** A click or a submit has passed, and a plain field that it may have set has not been read yet. */
  #unchecked = false;

  /** `stopsClicks`: false for an element of which only a part is covered. */
  constructor(
    element: HTMLElement,
    injector: Injector,
    isBusy: () => boolean,
    private readonly stopsClicks: () => boolean,
  ) {
    this.#element = element;
    this.#injector = injector;
    this.#isBusy = isBusy;
    const options = { capture: true, signal: this.#listening.signal };
    const { form } = element as Partial<HTMLButtonElement>;
    // Capturing listeners run before the application's, also on the element itself.
    injector.get(NgZone).runOutsideAngular(() => {
      for (const target of form?.contains(element) ? [form] : [element, form]) {
        target?.addEventListener('click', this.#onClick, options);
        target?.addEventListener('submit', this.#onSubmit, options);
      }
    });
  }

  checked(): void {
    this.#unchecked = false;
  }

  destroy(): void {
    this.#listening.abort();
  }

  readonly #onClick = (event: Event): void => {
    this.#submitIsOwed = !this.#isBusyNow();
    if (this.#submitIsOwed) {
      this.#unchecked = true;
      setTimeout(() => {
        this.#submitIsOwed = false;
        this.#unchecked = false;
      });
    } else if (this.#element.contains(event.target as Node) && this.stopsClicks()) {
      stop(event);
    }
  };

  readonly #onSubmit = (event: Event): void => {
    if (!this.#submitIsOwed && this.#isBusyNow()) return stop(event);
    this.#submitIsOwed = false;
    this.#unchecked = true;
  };

  #isBusyNow(): boolean {
    // Without zone.js, a second click can come before the change detection that the first has asked for.
    if (this.#unchecked && !this.#isBusy()) {
      const application = this.#injector.get(ApplicationRef);
      this.#injector.get(NgZone).run(() => application.tick());
    }
    this.#unchecked = false;
    return this.#isBusy();
  }
}

function stop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
