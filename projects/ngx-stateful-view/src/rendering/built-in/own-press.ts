import { closest, ancestorsOf } from '../dom/ancestors';

/** `routerLink` gives an element that is no link a `tabindex`. A menu closes on any click. */
const CLICKABLE = 'a,[tabindex="0"],[role=button],[role=menu]';

/**
 * Keeps a press on a control of a built-in view from a clickable row, card or menu around it.
 * Elsewhere the event goes on, as an application may listen for it.
 */
export function keepPress(event: Event, own: Element): void {
  const around = ancestorsOf(own)[1];
  if (around && (closest(around, CLICKABLE) || getComputedStyle(around).cursor === 'pointer')) {
    event.stopPropagation();
  }
}
