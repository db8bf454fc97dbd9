/** The events by which a visitor activates or edits something, and what stopping each one takes. */
import { isTopLayer } from '../dom/top-layer';

/** Each event that ends a press, with the one that begins it. */
const BEGUN_BY: Partial<Record<string, string>> = {
  keyup: 'keydown',
  mouseup: 'mousedown',
  pointerup: 'pointerdown',
  touchend: 'touchstart',
};

export const EVENTS = [
  ...['keydown', 'keypress', 'keyup', 'pointerdown', 'pointerup', 'touchstart', 'touchend'],
  ...['mousedown', 'mouseup', 'click', 'dblclick', 'auxclick', 'contextmenu'],
  ...['beforeinput', 'paste', 'cut', 'dragstart', 'drop', 'submit'],
];

/** Whether the event may start a write. */
export function activates(event: Event): boolean {
  const { type, key } = event as KeyboardEvent;
  return type === 'click' || (type === 'keydown' && (key === 'Enter' || key === ' '));
}

/** Returns false for the keys by which the visitor leaves, which go on. */
export function stop(event: Event): boolean {
  const { type, key = '', ctrlKey, metaKey } = event as Partial<KeyboardEvent>;
  if (key === 'Tab' || key === 'Escape') return false;
  event.stopImmediatePropagation();
  // A finger still scrolls, and the browser keeps its shortcuts. What those edit has its own event.
  const isShortcut = /^F(5|6|1\d)$/.test(key) || ((ctrlKey || metaKey) && key.length === 1);
  if (!isShortcut && !/^(pointer|touch)/.test(`${type}`)) event.preventDefault();
  return true;
}

/** Lets a press end that began before its element was busy, or a drag would never let go. */
export class Presses {
  readonly #open = new Set<string | undefined>();

  note({ type }: Event, hasPassed: boolean): void {
    if (hasPassed) this.#open.add(type);
    else this.#open.delete(type);
  }

  ends({ type }: Event): boolean {
    return this.#open.delete(BEGUN_BY[type]);
  }
}

/** The elements that an event passes, up to the top layer, as that is never covered from outside. */
export function pathInLayer(event: Event): Element[] {
  const path = event.composedPath().filter((node) => node instanceof Element);
  const top = path.findIndex(isTopLayer);
  return top < 0 ? path : path.slice(0, top + 1);
}
