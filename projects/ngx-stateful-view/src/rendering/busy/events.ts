/** The events by which a visitor activates or edits something, and what stopping each one takes. */
import { ancestorsOf, closest } from '../dom/ancestors';
import { matches } from '../dom/members';
import { isTopLayer } from '../dom/top-layer';

export const EVENTS = [
  ...['keydown', 'keypress', 'keyup', 'pointerdown', 'pointerup', 'touchstart', 'touchend'],
  ...['mousedown', 'mouseup', 'click', 'dblclick', 'auxclick', 'contextmenu'],
  ...['beforeinput', 'paste', 'cut', 'dragstart', 'drop', 'submit'],
];

/** Each event that ends a press, with the one that begins it. */
export const BEGUN_BY: Partial<Record<string, string>> = {
  keyup: 'keydown',
  mouseup: 'mousedown',
  pointerup: 'pointerdown',
  touchend: 'touchstart',
};

const MOVES = /^(Arrow|Page|Home|End)/;
/** Controls whose value those keys change, with no event that could be cancelled. */
const STEPPED =
  'select,[list],[type=radio],[type=range],[type=number],[type^=date],[type=time],[type=month],[type=week]';
/** Widgets that move focus among their items with those keys. */
const COMPOSITE = '[role=menu],[role=menubar],[role=toolbar],[role=tablist]';
const OPENS = '[aria-haspopup]:not([aria-haspopup=false])';

/** Whether the event may start a write. */
export function activates(event: Event): boolean {
  const { type, key } = event as KeyboardEvent;
  return type === 'click' || (type === 'keydown' && (key === 'Enter' || key === ' '));
}

/** Stops an event at `target`, inside the element that is busy. The keys that lead out go on. */
export function stop(event: Event, target: Element, busy: Element): boolean {
  const { type, key = '' } = event as KeyboardEvent;
  if (type === 'keydown' && key === 'Escape') keepSearchText(event, target);
  const isItem = (): unknown =>
    closest(ancestorsOf(busy)[1], COMPOSITE) && !matches(target, `${OPENS},${STEPPED}`);
  if (key === 'Tab' || key === 'Escape' || (MOVES.test(key) && isItem())) return false;
  event.stopImmediatePropagation();
  // A finger still scrolls.
  const keepsDefault = key
    ? editsNothing(event as KeyboardEvent, target)
    : /^(pointer|touch)/.test(type);
  if (!keepsDefault) event.preventDefault();
  return true;
}

/** Whether a key only scrolls, or is the browser's. What a shortcut does to text has its own event. */
function editsNothing({ key, ctrlKey, metaKey, altKey }: KeyboardEvent, target: Element): boolean {
  const isHistory = altKey && /Left|Right/.test(key) && !matches(target, '[type=range]');
  if (MOVES.test(key)) return isHistory || !matches(target, STEPPED);
  // These open a select, or select in it.
  if (/^(a|A| |F4)$/.test(key) && matches(target, 'select')) return false;
  if (key === ' ') return !matches(target, 'button,input,textarea,summary,[role]');
  return /^(F\d|Browser)/.test(key) || ((ctrlKey || metaKey || altKey) && key.length === 1);
}

/** Escape would clear a search field. Its other default, to close a dialog, has to be made up for. */
function keepSearchText(event: Event, field: Element): void {
  if (!matches(field, '[type=search]') || !(field as HTMLInputElement).value) return;
  event.preventDefault();
  const dialog = closest(field, 'dialog:modal') as HTMLDialogElement | undefined;
  if (dialog && !matches(dialog, '[closedby=none i]')) dialog.requestClose?.();
}

/** The elements that an event passes, up to the top layer, as that is never covered from outside. */
export function pathInLayer(event: Event): Element[] {
  // One from an iframe is no instance of this window's `Element`.
  const path = event.composedPath().filter((node): node is Element => 'localName' in node);
  const top = path.findIndex(isTopLayer);
  return top < 0 ? path : path.slice(0, top + 1);
}
