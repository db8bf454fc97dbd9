const MARK = 'data-stateful-busy';

export function isButton(element: Element): boolean {
  return element.matches('button,a,[role=button],input[type=submit],input[type=button]');
}

/** Marks a button as busy. It is not `disabled`, which would take its focus away. */
export class BusyButton {
  readonly #button: HTMLElement;
  /** While it is busy, the `aria-disabled` that the application or Material has last given it. */
  #own?: { readonly value: string | null };

  constructor(button: HTMLElement) {
    this.#button = button;
    // The server has marked it.
    if (button.hasAttribute(MARK)) this.#own = { value: null };
  }

  /** Call it after the button's own bindings have been written, as MatButton has one for that attribute. */
  set(look: 'waiting' | 'spinning' | undefined): void {
    const button = this.#button;
    const value = button.getAttribute('aria-disabled');
    if (look) {
      if (!this.#own || value !== 'true') this.#own = { value };
      if (value !== 'true') button.setAttribute('aria-disabled', 'true');
      if (button.getAttribute(MARK) !== look) button.setAttribute(MARK, look);
    } else if (this.#own) {
      // Material writes "true" for a button that is disabled by now.
      const restored = value === 'true' ? this.#own.value : value;
      if (restored === null) button.removeAttribute('aria-disabled');
      else button.setAttribute('aria-disabled', restored);
      button.removeAttribute(MARK);
      this.#own = undefined;
    }
  }
}
