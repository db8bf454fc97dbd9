/** `routerLink` gives an element that is no link a `tabindex`. A menu closes on any click. */
const CLICKABLE = 'a,[tabindex="0"],[role=menu]';

/**
 * Keeps a press on a control of a built-in view from a clickable row, card or menu around it.
 * Elsewhere the event goes on, as an application may listen for it.
 */
export function keepPress(event: Event, own: Element): void {
  const around = own.parentElement;
  if (!around) return;
  if (around.closest(CLICKABLE) || getComputedStyle(around).cursor === 'pointer') {
    event.stopPropagation();
  }
}
