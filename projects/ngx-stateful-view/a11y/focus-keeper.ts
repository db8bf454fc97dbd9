import { DOCUMENT } from '@angular/core';
import type { StageRef } from './types';

/** Carries focus from a view that is replaced to its successor. */
export class FocusKeeper {
  /** The element that had focus in the replaced view, until focus has a new home. */
  #origin?: HTMLElement;
  #stopListening?: () => void;

  constructor(private readonly stage: StageRef) {}

  get pending(): boolean {
    return !!this.#origin;
  }

  /** Call it before the view is made inert or removed. */
  remember(elements: readonly HTMLElement[]): void {
    const focused = elements.find((element) => element.contains(activeIn(element)));
    if (!focused) return;
    this.forget();
    this.#origin = activeIn(focused) as HTMLElement;

    // The successor may be slow to come. If the user moves on meanwhile, focus is theirs.
    const document = this.stage.injector.get(DOCUMENT);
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
    const elements = this.stage.elements().filter((element) => !element.inert);
    if (!origin || !elements.length) return;
    const { activeElement, body } = this.stage.injector.get(DOCUMENT);
    // A window without focus fires no focusin, so the listener may have missed a move.
    if (activeElement && activeElement !== body && activeIn(origin) !== origin) {
      return this.forget();
    }

    this.forget();
    // The browser knows best what can have focus, so the candidates are simply tried.
    const takesFocus = (element: HTMLElement): boolean => {
      element.focus({ preventScroll: true });
      return activeIn(element) === element;
    };
    if (elements.some((element) => element.contains(origin)) && takesFocus(origin)) return;
    const controls = preferControl
      ? elements.flatMap((element) => [element, ...element.querySelectorAll<HTMLElement>('*')])
      : [];
    if (controls.some((control) => control.tabIndex >= 0 && takesFocus(control))) return;

    for (const element of elements) {
      if (takesFocus(element)) return;
      if (element.hasAttribute('tabindex')) continue;
      const release = (): void => element.removeAttribute('tabindex');
      element.tabIndex = -1;
      if (takesFocus(element)) return element.addEventListener('blur', release, { once: true });
      release();
    }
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
