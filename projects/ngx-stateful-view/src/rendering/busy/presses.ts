import { Injectable, Injector, OnDestroy, inject } from '@angular/core';
import { listen } from '../../core/support/listen';
import { Scheduler } from '../../core/support/scheduler';
import { activates, pathInLayer } from './events';
import { KIT_TOGGLE } from '../dom/kits';
import { matches } from '../dom/members';

/** A second click on one of these is another choice. */
const TOGGLE = `label,[type=checkbox],[type=radio],[role=checkbox],[role=radio],[role=switch],[role=option],[aria-checked],[aria-pressed],${KIT_TOGGLE}`;
/** A held key goes on changing the value of one of these. */
const FIELD =
  ':read-write,input,select,[role=combobox],[role=listbox],[role=option],[aria-valuenow]';

type Press = KeyboardEvent & MouseEvent;

/** Knows whether a run comes from the rest of a press that has begun one already. */
@Injectable({ providedIn: 'root' })
export class Presses implements OnDestroy {
  readonly #scheduler = inject(Scheduler);
  /** The click or keydown of this task, and the events that it has set off. */
  #events: Event[] = [];
  /** What the press has done so far, and whether those events only repeat it. */
  #claim?: 'run' | 'close';
  #repeats = false;
  #cancelExpiry?: () => void;

  readonly #onEvent = (event: Event): void => {
    const { type, detail, repeat, isTrusted } = event as Press;
    // A click without a count comes from a key, or from a script.
    if (type !== 'keydown' && !(type === 'click' && detail)) {
      if (this.#events.length && (isTrusted || type !== 'click')) this.#events.push(event);
      return;
    }
    if (!repeat && detail < 2) this.#claim = undefined;
    const path = pathInLayer(event);
    if (this.#claim === 'close') stopAfterClosing(event as Press, path);
    this.#repeats = !!this.#claim && isRepeat(event as Press, path);
    this.#events = [event];
    this.#cancelExpiry?.();
    this.#cancelExpiry = this.#scheduler.wait(0, () => (this.#events = []));
    // A submit does not leave its shadow root.
    for (const root of event.composedPath()) {
      if (root instanceof ShadowRoot) root.addEventListener('submit', this.#onEvent, true);
    }
  };
  readonly #stop = listen(
    inject(Injector),
    ['keydown', 'keypress', 'click', 'submit'],
    this.#onEvent,
  );

  /** Whether a run may begin now. With `overlaps`, only a held Enter or Space may not. */
  admits(overlaps: boolean): boolean {
    if (!this.#isHandling() || !this.#repeats) return true;
    const [press] = this.#events;
    return overlaps && !(press.type === 'keydown' && activates(press));
  }

  /** Call it as a run begins, or as a line is closed. */
  claim(purpose: 'run' | 'close'): void {
    if (this.#isHandling()) this.#claim = purpose;
  }

  ngOnDestroy(): void {
    this.#stop();
    this.#cancelExpiry?.();
  }

  /** `window.event` would not tell inside a shadow root. */
  #isHandling(): boolean {
    return this.#events.some((event) => event.eventPhase !== event.NONE);
  }
}

function isRepeat({ type, key, ctrlKey, metaKey, detail }: Press, path: Element[]): boolean {
  if (type === 'keydown') return key === 'Enter' || ctrlKey || metaKey || !matches(path[0], FIELD);
  if (path.some((one) => matches(one, TOGGLE))) return false;
  const button = (path as HTMLButtonElement[]).find((one) => one.type === 'submit');
  return detail === 2 || (!!button && (!!button.form || path.some((one) => matches(one, 'form'))));
}

/** The rest of a press on a cross would reach what lay beneath it, or what has got focus back. */
function stopAfterClosing(event: Press, path: Element[]): void {
  const closesNext = event.detail > 2 && path.some((one) => matches(one, '.stateful-dismiss'));
  if (closesNext) return;
  event.stopImmediatePropagation();
  event.preventDefault();
}
