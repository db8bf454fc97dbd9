import { Injector, afterNextRender } from '@angular/core';
import { borrowAttribute, borrowStyles } from './borrow';

/** The focused element in an element's own tree, which may be a shadow root. */
export function activeIn(element: Element): HTMLElement | null {
  const { activeElement } = element.getRootNode() as Partial<DocumentOrShadowRoot>;
  return (activeElement ?? null) as HTMLElement | null;
}

/** What has focus, also inside shadow roots. There is nothing once focus has fallen to the body. */
export function focusedElement(): HTMLElement | undefined {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused && focused !== document.body ? (focused as HTMLElement) : undefined;
}

/** The browser knows best what can have focus, so it is simply tried. */
export function takesFocus(element: HTMLElement): boolean {
  element.focus({ preventScroll: true });
  return activeIn(element) === element;
}

/** Makes the element focusable for as long as it has focus, if it is not anyway. */
export function forceFocus(element: HTMLElement): boolean {
  if (takesFocus(element)) return true;
  if (element.hasAttribute('tabindex')) return false;
  const removeTabindex = borrowAttribute(element, 'tabindex', '-1');
  // It is no control, so a ring would promise something to press.
  const restoreOutline = borrowStyles(element, { 'outline-style': 'none' });
  const giveBack = (): void => {
    removeTabindex();
    restoreOutline();
  };
  const hasFocus = takesFocus(element);
  if (hasFocus) element.addEventListener('blur', giveBack, { once: true });
  else giveBack();
  return hasFocus;
}

/**
 * If focus has been lost, or has only got to `fallback`, gives it to `target`. That comes last in
 * the next render, as bindings may have to enable the target, or find a better place.
 */
export function restoreFocus(
  injector: Injector,
  target: HTMLElement | null,
  fallback?: HTMLElement,
): void {
  const restore = (): void => {
    const focused = focusedElement();
    if (focused && focused !== fallback) return;
    if (target && takesFocus(target)) return;
    if (fallback) forceFocus(fallback);
  };
  afterNextRender({ read: restore }, { injector });
}
