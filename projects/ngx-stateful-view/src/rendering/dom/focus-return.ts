import { afterNextRender } from '@angular/core';
import type { StageRef } from '../../core/config/extensions';
import { ancestorsOf } from './ancestors';
import { isTopLayer } from './top-layer';

/** Gives focus back to where it was in an overlay's element, if it has been lost meanwhile. */
export class FocusReturn {
  readonly #element: HTMLElement;
  readonly #stage: StageRef;
  /** What is to have focus afterwards. */
  #successor?: HTMLElement;
  #root?: Node;

  constructor(element: HTMLElement, stage: StageRef) {
    this.#element = element;
    this.#stage = stage;
  }

  /** Call it before `part` can lose focus. Returns what has it there, outside the top layer. */
  remember(part: Element): HTMLElement | undefined {
    this.#root ??= this.#element.getRootNode();
    this.#root.addEventListener('focusin', this.#onFocus, true);
    const focused = this.#focused();
    const stop = ancestorsOf(focused).find((node) => node === part || isTopLayer(node));
    if (!focused || stop !== part) return undefined;
    this.#successor = focused;
    return focused;
  }

  giveBack(): void {
    const successor = this.#successor;
    this.forget();
    if (!successor) return;
    // The application's bindings may still have to enable it.
    afterNextRender(
      () => {
        const focused = this.#focused() ?? document.activeElement;
        // withAccessibility() may have put it on the element itself, for want of a better place.
        if (focused && focused !== document.body && focused !== this.#element) return;
        successor.focus({ preventScroll: true });
        if (this.#focused() !== successor) this.#focusElement();
      },
      { injector: this.#stage.injector },
    );
  }

  forget(): void {
    this.#root?.removeEventListener('focusin', this.#onFocus, true);
    this.#root = undefined;
    this.#successor = undefined;
  }

  /** Focus in the overlay's own view goes on to the element. Focus anywhere else is the visitor's. */
  readonly #onFocus = ({ target }: Event): void => {
    const isOwn = this.#stage.elements().some((view) => view.contains(target as Node));
    this.#successor = isOwn ? (this.#successor ?? this.#element) : undefined;
  };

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
