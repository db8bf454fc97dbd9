import { closest, ancestorsOf } from '../dom/ancestors';

/** `routerLink` gives an element that is no link a `tabindex`. A menu closes on any click. */
const CLICKABLE = 'a,[tabindex="0"],[role=button],[role=menu]';

/**
 * Keeps a click, Enter or Space on a control of a built-in view from a clickable row, card or menu
 * around it. Elsewhere the event goes on, as an application may listen for it.
 */
export function keepPress(event: Event): void {
  if (event instanceof KeyboardEvent && event.key !== 'Enter' && event.key !== ' ') return;
  // An event that is replayed after hydration has only its target.
  const control = closest(event.target as Element, 'button,[role=button]');
  const around = ancestorsOf(control)[1];
  if (around && (closest(around, CLICKABLE) || getComputedStyle(around).cursor === 'pointer')) {
    event.stopPropagation();
  }
}
