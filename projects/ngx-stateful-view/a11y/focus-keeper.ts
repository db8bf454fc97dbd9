import { DOCUMENT, EnvironmentInjector } from '@angular/core';
import {
  type ɵOutletRef as OutletRef,
  ɵactiveIn as activeIn,
  ɵchildrenOf as childrenOf,
  ɵfocusedElement as focusedElement,
  ɵforceFocus as forceFocus,
  ɵrestoreFocus as restoreFocus,
  ɵtakesFocus as takesFocus,
} from 'ngx-stateful-view';

/** A select or an autocomplete keeps focus while its panel is open, and takes the keys for it. */
const OPEN_COMBOBOX = '[role=combobox][aria-expanded=true]';

/** Carries focus from a view that is replaced to its successor, or back to where it came from. */
export class FocusKeeper {
  /** The element that had focus in the replaced view, until focus has a new home. */
  #origin?: HTMLElement;
  /** How far down the window that was. */
  #y = 0;
  /** What had focus before a placeholder got it. */
  #cameFrom?: HTMLElement;
  /** The element of a placeholder that has focus. Angular removes it before `destroy()` can look. */
  #focused?: EventTarget | null;
  #stopListening?: () => void;
  readonly #outlet: OutletRef;
  /** It outlives the view. */
  readonly #environment: EnvironmentInjector;

  constructor(outlet: OutletRef) {
    this.#outlet = outlet;
    this.#environment = outlet.injector.get(EnvironmentInjector);
  }

  get pending(): boolean {
    return !!this.#origin;
  }

  /** Call it once a placeholder has been rendered. The listeners end with its elements. */
  watch(): void {
    for (const element of this.#outlet.elements()) {
      element.addEventListener('focusin', this.#onFocusIn);
      element.addEventListener('focusout', this.#onFocusOut);
    }
  }

  /** Call it before the view is made inert or removed. */
  remember(elements: readonly HTMLElement[]): void {
    const focused = elements.find((element) => element.contains(activeIn(element)));
    if (!focused) return;
    this.forget();
    this.#focused = undefined;
    this.#origin = activeIn(focused) as HTMLElement;
    this.#y = this.#origin.getBoundingClientRect().top;

    // The successor may be slow to come. If the user moves on meanwhile, focus is theirs.
    const document = this.#outlet.injector.get(DOCUMENT);
    const listeners = new AbortController();
    for (const type of ['focusin', 'pointerdown']) {
      const options = { capture: true, signal: listeners.signal };
      document.addEventListener(type, () => this.forget(), options);
    }
    this.#stopListening = () => listeners.abort();
  }

  /** Call it after a render. In a placeholder, focus goes to the first control, such as Retry. */
  restore(preferControl: boolean): void {
    const outlet = this.#outlet;
    const origin = this.#origin;
    if (!origin) return;
    const hasFocus = activeIn(origin) === origin;
    // A window without focus fires no focusin, so the listener may have missed a move.
    if (focusedElement() && !hasFocus) return this.forget();
    if (this.#cameFrom?.matches(OPEN_COMBOBOX) && this.#goBack()) return;
    const elements = outlet.elements().filter((element) => !element.inert);
    if (!elements.length) return hasFocus ? undefined : this.#waitNearby();

    this.forget();
    if (elements.some((element) => element.contains(origin)) && takesFocus(origin)) return;
    const controls = preferControl
      ? elements.flatMap((element) => [element, ...element.querySelectorAll<HTMLElement>('*')])
      : [];
    if (controls.some((control) => control.tabIndex >= 0 && takesFocus(control))) return;
    [nearest(elements, this.#y), ...elements].some(forceFocus);
  }

  forget(): void {
    this.#stopListening?.();
    this.#stopListening = undefined;
    this.#origin = undefined;
  }

  destroy(): void {
    const losesFocus = this.pending || this.#focused;
    if (losesFocus && this.#cameFrom && !this.#environment.destroyed) {
      restoreFocus(this.#environment, this.#cameFrom);
    }
    this.forget();
  }

  readonly #onFocusIn = (event: FocusEvent): void => {
    const view = event.currentTarget as HTMLElement;
    const from = event.relatedTarget as HTMLElement | null;
    // A view that is leaving is inert.
    if (from && !view.contains(from) && !from.closest('[inert]')) this.#cameFrom = from;
    this.#focused = event.target;
  };

  /** Chromium also says so of a view that is being removed, just before `destroy()`. */
  readonly #onFocusOut = ({ target }: FocusEvent): void => {
    queueMicrotask(() => {
      if (this.#focused === target) this.#focused = undefined;
    });
  };

  #goBack(): boolean {
    const isBack = !!this.#cameFrom && takesFocus(this.#cameFrom);
    if (isBack) this.forget();
    return isBack;
  }

  /** The view has no element that takes focus. */
  #waitNearby(): void {
    const outlet = this.#outlet;
    if (outlet.current !== outlet.target) return;
    const place = placeNear(outlet);
    const home = place && place !== document.body && nearest([place], this.#y);
    // From there it moves on to the next view.
    if (home && forceFocus(home)) this.remember([home]);
    else if (outlet.current !== 'loading') this.#goBack();
  }
}

function placeNear(outlet: OutletRef): HTMLElement | null | undefined {
  const parent = outlet.parent();
  // A skeleton is inert.
  if (outlet.elements().length) return parent;
  if (outlet.current !== 'content') return undefined;
  // The content is an overlay's element, a table that stands before the directive, or bare text.
  const anchor: Element = outlet.container.element.nativeElement;
  const place =
    outlet.surface ?? parent?.closest('a,button') ?? anchor.previousElementSibling ?? parent;
  return place as HTMLElement | null;
}

/** The first element, unless that begins out of sight. Then it is the part that is at `y`. */
function nearest(elements: readonly HTMLElement[], y: number): HTMLElement {
  if (elements[0].getBoundingClientRect().top >= 0) return elements[0];
  const reaches = (element: Element): boolean => element.getBoundingClientRect().bottom > y;
  const found = elements.find(reaches) ?? elements[elements.length - 1];
  const children = childrenOf(found).filter((child) => child.clientHeight) as HTMLElement[];
  const isInSight = found.getBoundingClientRect().top >= 0;
  return isInSight || !children.length ? found : nearest(children, y);
}
