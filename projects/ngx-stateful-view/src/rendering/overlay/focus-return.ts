import { afterNextRender } from '@angular/core';
import type { StageRef } from '../../core/config/extensions';

const FOCUSABLE = 'input,select,textarea,button,a,[tabindex],[contenteditable]';

/** Gives focus back to an overlay's element once that is uncovered. */
export class FocusReturn {
  readonly #element: HTMLElement;
  readonly #stage: StageRef;
  /** What is to have focus afterwards, and the options that the application has asked with. */
  #heir?: { readonly element: HTMLElement; readonly options?: FocusOptions };
  readonly #intercepted = new Set<HTMLElement>();
  #listening?: AbortController;

  constructor(element: HTMLElement, stage: StageRef) {
    this.#element = element;
    this.#stage = stage;
  }

  /** Call it before `part` becomes inert. `isForm`: the application may move focus within it. */
  takeFrom(part: Element, isForm: boolean): void {
    const focused = this.#focused();
    if (focused && part.contains(focused)) {
      this.#heir = { element: focused, options: { preventScroll: true } };
      this.#stage.assistant?.leaving([focused]);
    }
    if (isForm)
      part.querySelectorAll<HTMLElement>(FOCUSABLE).forEach((one) => this.#intercept(one));
    if (this.#listening) return;
    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    this.#element.getRootNode().addEventListener('focusin', this.#onFocus, options);
  }

  giveBack(): void {
    const heir = this.#heir;
    this.destroy();
    if (!heir) return;
    // The application's bindings may still have to enable it.
    afterNextRender(
      () => {
        const focused = document.activeElement;
        // withAccessibility() may have put it on the element itself, for want of a better place.
        if (focused && focused !== document.body && focused !== this.#element) return;
        heir.element.focus(heir.options);
        if (this.#focused() !== heir.element) this.#focusElement();
      },
      { injector: this.#stage.injector },
    );
  }

  destroy(): void {
    this.#heir = undefined;
    this.#listening?.abort();
    this.#listening = undefined;
    for (const control of this.#intercepted) Reflect.deleteProperty(control, 'focus');
    this.#intercepted.clear();
  }

  /** Focus in the overlay's own view goes on to the element. Focus anywhere else is the visitor's. */
  readonly #onFocus = ({ target }: Event): void => {
    const isOwn = this.#stage.elements().some((view) => view.contains(target as Node));
    if (isOwn) this.#heir ??= { element: this.#element, options: { preventScroll: true } };
    else this.#heir = undefined;
  };

  /**
   * An application lowers its flag and focuses an invalid field in one go, while that is still
   * inert. The browser ignores the call without any event, so it is caught here and made later.
   */
  #intercept(control: HTMLElement): void {
    this.#intercepted.add(control);
    control.focus = (options) => {
      if (control.closest('[inert]')) this.#heir = { element: control, options };
      else HTMLElement.prototype.focus.call(control, options);
    };
  }

  #focusElement(): void {
    const element = this.#element;
    if (!element.hasAttribute('tabindex')) {
      element.tabIndex = -1;
      element.addEventListener('blur', () => element.removeAttribute('tabindex'), { once: true });
    }
    element.focus({ preventScroll: true });
  }

  #focused(): HTMLElement | null | undefined {
    const root = this.#element.getRootNode() as Partial<DocumentOrShadowRoot>;
    return root.activeElement as HTMLElement | null | undefined;
  }
}
