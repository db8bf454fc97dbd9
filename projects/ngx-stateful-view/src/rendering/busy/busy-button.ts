import type { OutletRef } from '../../core/config/extensions';
import { closest, isVisible } from '../dom/ancestors';
import { borrowAttribute, borrowStyles } from '../dom/borrow';
import type { BusyElement, BusyLook } from './guard';

const MARK = 'data-stateful-busy';

/** A button that is busy. It is not `disabled`, which would take its focus away. */
export class BusyButton implements BusyElement {
  #enable?: () => void;
  #removeSpinner?: () => void;

  constructor(
    private readonly host: HTMLElement,
    private readonly outlet: OutletRef,
  ) {
    // The server has marked it.
    if (host.hasAttribute(MARK)) this.#enable = this.#disable(null);
  }

  set(look: BusyLook | undefined, stopsPresses = false): void {
    const { host } = this;
    // Hydration would trip over a spinner from the server, and an input can hold none.
    const spins = look === 'shown' && this.outlet.phase === 'live';
    if (spins && host.localName !== 'input') {
      this.#removeSpinner ??= addSpinner(this.#native());
    } else {
      this.#removeSpinner?.();
      this.#removeSpinner = undefined;
    }

    if (stopsPresses) {
      this.#enable ??= this.#disable();
    } else {
      this.#enable?.();
      this.#enable = undefined;
    }
    if (look) host.setAttribute(MARK, spins ? 'spinning' : 'waiting');
    else host.removeAttribute(MARK);
  }

  covers(): boolean {
    return true;
  }

  stopsSubmit({ target, submitter }: SubmitEvent): boolean {
    const { type, form } = this.#native() as Partial<HTMLButtonElement>;
    // A link has no form, and a web component may name its own by an id.
    const own = form instanceof Element ? form : closest(this.host, 'form');
    // A hidden button only serves Enter in a field, which then stands for this button.
    return !!type && own === target && (type === 'submit' || !isOffered(submitter));
  }

  destroy(): void {
    this.set(undefined);
  }

  /** The button that a component wraps, or else the host. */
  #native(): HTMLElement {
    return this.host.querySelector('button') ?? this.host;
  }

  #disable(own?: null): () => void {
    const control = this.host.shadowRoot?.querySelector('button,a') ?? this.#native();
    return borrowAttribute(control, 'aria-disabled', 'true', own);
  }
}

/** It is an element of its own, as the button's pseudo-elements are the application's. */
function addSpinner(button: HTMLElement): () => void {
  // In WebKit, `will-change` makes no containing block of an inline link.
  const isInline = button.localName !== 'button' && getComputedStyle(button).display === 'inline';
  const giveBack = isInline ? borrowStyles(button, { position: 'relative' }) : undefined;
  const spinner = button.appendChild(document.createElement('ngx-stateful-spinner'));
  return () => {
    spinner.remove();
    giveBack?.();
  };
}

/** Whether a visitor can see the button. It may also be hidden as one pixel, or far to the side. */
function isOffered(button: HTMLElement | null): boolean {
  if (!button || !isVisible(button)) return false;
  const { width, height, right } = button.getBoundingClientRect();
  // The DOM emulations of unit tests have no layout.
  return !document.documentElement.clientWidth || (Math.min(width, height) > 4 && right > 0);
}
