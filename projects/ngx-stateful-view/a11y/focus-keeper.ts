import { InteractivityChecker } from '@angular/cdk/a11y';
import { DOCUMENT } from '@angular/core';
import type { Site } from './types';

/** Carries focus from a view that is replaced to its successor. */
export class FocusKeeper {
  /** The element that had focus in the replaced view, until focus has a new home. */
  #origin?: HTMLElement;
  #stopListening?: () => void;

  constructor(private readonly site: Site) {}

  get pending(): boolean {
    return !!this.#origin;
  }

  /** Call it before the view is made inert or removed. */
  remember(): void {
    const focused = this.site.elements().find((element) => element.contains(activeIn(element)));
    if (!focused) return;
    this.forget();
    this.#origin = activeIn(focused) as HTMLElement;

    // The successor may be slow to come. If the user moves on meanwhile, focus is theirs.
    const document = this.site.injector.get(DOCUMENT);
    const listeners = new AbortController();
    for (const type of ['focusin', 'pointerdown']) {
      const options = { capture: true, signal: listeners.signal };
      document.addEventListener(type, () => this.forget(), options);
    }
    this.#stopListening = () => listeners.abort();
  }

  /** Call it after a render. In a placeholder, focus goes to the first control, such as Retry. */
  restore(preferControl: boolean): void {
    const origin = this.#origin;
    const elements = this.site.elements().filter((element) => !element.inert);
    if (!origin || !elements.length) return;
    const { activeElement, body } = this.site.injector.get(DOCUMENT);
    // A window without focus fires no focusin, so the listener may have missed a move.
    if (activeElement && activeElement !== body && activeIn(origin) !== origin) {
      return this.forget();
    }

    const checker = this.site.injector.get(InteractivityChecker);
    const controls = preferControl
      ? elements.flatMap((element) => [element, ...element.querySelectorAll<HTMLElement>('*')])
      : [];
    const target = elements.some((element) => element.contains(origin))
      ? origin
      : (controls.find((control) => checker.isFocusable(control) && checker.isTabbable(control)) ??
        elements.find((element) => checker.isVisible(element)) ??
        elements[0]);

    this.forget();
    if (!checker.isFocusable(target, { ignoreVisibility: true })) {
      target.tabIndex = -1;
      target.addEventListener('blur', () => target.removeAttribute('tabindex'), { once: true });
    }
    target.focus({ preventScroll: true });
  }

  forget(): void {
    this.#stopListening?.();
    this.#origin = this.#stopListening = undefined;
  }
}

/** The focused element in an element's own tree, which may be a shadow root. */
function activeIn(element: Element): Element | null {
  return (element.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null;
}
