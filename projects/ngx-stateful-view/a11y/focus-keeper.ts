import { DOCUMENT } from '@angular/core';
import {
  type ɵStageRef as StageRef,
  ɵactiveIn as activeIn,
  ɵchildrenOf as childrenOf,
  ɵfocusedElement as focusedElement,
  ɵforceFocus as forceFocus,
  ɵtakesFocus as takesFocus,
} from 'ngx-stateful-view';

/** Carries focus from a view that is replaced to its successor. */
export class FocusKeeper {
  /** The element that had focus in the replaced view, until focus has a new home. */
  #origin?: HTMLElement;
  /** How far down the window that was. */
  #y = 0;
  #stopListening?: () => void;
  readonly #stage: StageRef;

  constructor(stage: StageRef) {
    this.#stage = stage;
  }

  get pending(): boolean {
    return !!this.#origin;
  }

  /** Call it before the view is made inert or removed. */
  remember(elements: readonly HTMLElement[]): void {
    const focused = elements.find((element) => element.contains(activeIn(element)));
    if (!focused) return;
    this.forget();
    this.#origin = activeIn(focused) as HTMLElement;
    this.#y = this.#origin.getBoundingClientRect().top;

    // The successor may be slow to come. If the user moves on meanwhile, focus is theirs.
    const document = this.#stage.injector.get(DOCUMENT);
    const listeners = new AbortController();
    for (const type of ['focusin', 'pointerdown']) {
      const options = { capture: true, signal: listeners.signal };
      document.addEventListener(type, () => this.forget(), options);
    }
    this.#stopListening = () => listeners.abort();
  }

  /** Call it after a render. In a placeholder, focus goes to the first control, such as Retry. */
  restore(preferControl: boolean): void {
    const stage = this.#stage;
    const origin = this.#origin;
    if (!origin) return;
    const hasFocus = activeIn(origin) === origin;
    // A window without focus fires no focusin, so the listener may have missed a move.
    if (focusedElement() && !hasFocus) return this.forget();
    const elements = stage.elements().filter((element) => !element.inert);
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

  /** The view has no element that takes focus. */
  #waitNearby(): void {
    const stage = this.#stage;
    if (stage.current !== stage.target) return;
    const place = placeNear(stage);
    if (!place || place === document.body) return;
    const home = nearest([place], this.#y);
    // From there it moves on to the next view.
    if (forceFocus(home)) this.remember([home]);
  }
}

function placeNear(stage: StageRef): HTMLElement | null | undefined {
  const parent = stage.parent();
  // A skeleton is inert.
  if (stage.elements().length) return parent;
  if (stage.current !== 'content') return undefined;
  // The content is an overlay's element, a table that stands before the directive, or bare text.
  const anchor: Element = stage.container.element.nativeElement;
  const place =
    stage.surface ?? parent?.closest('a,button') ?? anchor.previousElementSibling ?? parent;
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
