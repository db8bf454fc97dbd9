import { DOCUMENT, inject } from '@angular/core';
import { ɵopenModal as openModal } from 'ngx-stateful-view';

const HIDDEN =
  'position:fixed;top:0;width:1px;height:1px;margin:-1px;overflow:hidden;' +
  'clip-path:inset(50%);white-space:nowrap';

/** In milliseconds. A screen reader speaks changes only of a region that it has already seen. */
const SETTLE = 100;

/** An element out of sight whose text screen readers speak. Call it outside zone.js. */
export class LiveRegion {
  readonly #document = inject(DOCUMENT);
  readonly #element = this.#document.createElement('div');
  #timer?: ReturnType<typeof setTimeout>;

  constructor() {
    this.#element.style.cssText = HIDDEN;
    this.#element.setAttribute('aria-atomic', 'true');
    this.#element.setAttribute('aria-live', 'polite');
    this.rest();
  }

  announce(message: string, politeness: 'polite' | 'assertive'): void {
    const element = this.#element;
    // Nothing outside a modal dialog is heard.
    const modal = openModal();
    this.#moveTo(modal ?? this.#document.body);
    element.textContent = '';
    element.setAttribute('aria-live', politeness);
    // Some kits hide all other children of the body from screen readers while a dialog is open.
    element.removeAttribute('aria-hidden');
    this.#timer = setTimeout(() => {
      if (openModal() === modal) element.textContent = message;
      else this.announce(message, politeness);
    }, SETTLE);
  }

  /** Takes the element out of the application's dialog. */
  rest(): void {
    this.#moveTo(this.#document.body);
  }

  destroy(): void {
    clearTimeout(this.#timer);
    this.#element.remove();
  }

  #moveTo(parent: Element): void {
    if (this.#element.parentNode === parent) return;
    this.#element.textContent = '';
    parent.append(this.#element);
  }
}
