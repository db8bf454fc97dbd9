import type { OutletRef } from '../../core/config/extensions';
import { ancestorsOf } from './ancestors';
import { activeIn, restoreFocus } from './focus';
import { isTopLayer } from './top-layer';

/** Gives focus back to where it was in an overlay's element, if it has been lost meanwhile. */
export class FocusReturn {
  /** What is to have focus afterwards. */
  #target?: HTMLElement;
  #root?: Node;

  constructor(
    private readonly element: HTMLElement,
    private readonly outlet: OutletRef,
  ) {}

  /** Call it before `part` can lose focus. Returns what has it there, outside the top layer. */
  remember(part: Element): HTMLElement | undefined {
    if (this.outlet.phase === 'server') return undefined;
    this.#root ??= this.element.getRootNode();
    this.#root.addEventListener('focusin', this.#onFocus, true);
    const focused = activeIn(this.element);
    const stop = ancestorsOf(focused).find((node) => node === part || isTopLayer(node));
    if (!focused || stop !== part) return undefined;
    this.#target = focused;
    return focused;
  }

  giveBack(): void {
    if (this.#target) restoreFocus(this.outlet.injector, this.#target, this.element);
    this.forget();
  }

  forget(): void {
    this.#root?.removeEventListener('focusin', this.#onFocus, true);
    this.#root = undefined;
    this.#target = undefined;
  }

  /** Focus in the overlay's own view goes on to the element. Focus anywhere else is the visitor's. */
  readonly #onFocus = ({ target }: Event): void => {
    const isOwn = this.outlet.elements().some((view) => view.contains(target as Node));
    this.#target = isOwn ? (this.#target ?? this.element) : undefined;
  };
}
