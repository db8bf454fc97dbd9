import { ApplicationRef, Injectable, Injector, NgZone, inject, untracked } from '@angular/core';
import { listen } from '../../core/support/listen';
import { Scheduler } from '../../core/support/scheduler';
import { reportError } from '../../core/support/user-code';
import { messageOf } from '../../core/support/values';
import type { Edges } from '../insets/parts';
import { BEGUN_BY, EVENTS, activates, pathInLayer, stop } from './events';

/** Busy from the first moment, and seen to be so after the loading view's `after`. */
export type BusyLook = 'waiting' | 'shown';

/** How an element looks while it is busy, and which events that stops. */
export interface BusyElement {
  /** Call it after the bindings of the element and its children. Without a look, it is at rest. */
  set(look: BusyLook | undefined, stopsPresses: boolean, insets: Edges): void;
  /** Whether being busy stops an event that passes through these elements. */
  covers(path: readonly Element[]): boolean;
  stopsSubmit(event: SubmitEvent): boolean;
  destroy(): void;
}

/** An element that can be busy. */
export interface Guarded {
  readonly element: HTMLElement;
  readonly busy: BusyElement;
  /** Whether it stops presses. The button of a queue never does. */
  readonly isBusy: boolean;
  /** Its flag may be a plain field, which is read only in a change detection. */
  readonly lags: boolean;
}

/**
 * Stops whatever would activate or edit a busy element. It listens at the window, in the capture
 * phase, so that such an event reaches nothing around the element either.
 */
@Injectable({ providedIn: 'root' })
export class Guard {
  readonly #injector = inject(Injector);
  readonly #zone = inject(NgZone);
  readonly #scheduler = inject(Scheduler);
  readonly #guarded = new Map<Element, Guarded>();
  readonly #targets = new WeakSet<EventTarget>();
  /** The events that have begun a press and passed. It has to end, or a drag would never let go. */
  readonly #begun = new Set<string | undefined>();
  /** Those at rest at a click in this task. If that has made one busy, its submit still counts. */
  readonly #owedSubmit = new Set<Guarded>();
  /** An activation has passed, and a plain field that it may have set has not been read yet. */
  #unchecked = false;
  #cancelExpiry?: () => void;
  #stopListening?: () => void;

  /** Call it after each change detection that has read the element's flag. */
  checked(guarded: Guarded): void {
    const { element } = guarded;
    this.#guarded.set(element, guarded);
    this.#unchecked = false;
    this.#stopListening ??= listen(this.#injector, EVENTS, this.#onEvent);
    // No event gets to the window from an iframe or a detached tree, and no submit from a shadow root.
    const root = element.getRootNode();
    if (root !== document) this.#listenAt(root);
    // It may be moved there without a change detection.
    if (guarded.isBusy) this.#listenAt(element);
  }

  remove({ element }: Guarded): void {
    this.#guarded.delete(element);
    if (this.#guarded.size) return;
    this.#stopListening?.();
    this.#stopListening = undefined;
    this.#expire();
  }

  /** These listeners go with their target. They act only where none further out has. */
  #listenAt(target: EventTarget): void {
    if (this.#targets.has(target)) return;
    this.#targets.add(target);
    const onEvent = (event: Event): void => {
      const path = event.composedPath();
      const outside = path.slice(path.indexOf(target) + 1);
      if (!outside.some((one) => one === window || this.#targets.has(one))) this.#onEvent(event);
    };
    this.#zone.runOutsideAngular(() => {
      for (const type of EVENTS)
        target.addEventListener(type, onEvent, { capture: true, passive: /^touch/.test(type) });
    });
  }

  readonly #onEvent = (event: Event): void => {
    const { type } = event;
    if (type === 'submit') return this.#onSubmit(event as SubmitEvent);
    if (this.#begun.delete(BEGUN_BY[type])) return;
    const path = pathInLayer(event);
    const around = path.flatMap((element) => this.#guarded.get(element) ?? []);
    if (activates(event)) this.#catchUp(around);
    const outermost = around.filter((one) => one.isBusy && one.busy.covers(path)).at(-1);
    if (outermost && stop(event, path[0], outermost.element)) return void this.#begun.delete(type);
    this.#begun.add(type);
    if (!activates(event)) return;

    this.#passed();
    if (type !== 'click') return;
    for (const one of this.#guarded.values()) if (!one.isBusy) this.#owedSubmit.add(one);
  };

  #onSubmit(event: SubmitEvent): void {
    const concerned = [...this.#guarded.values()].filter(
      (one) => !this.#owedSubmit.has(one) && one.busy.stopsSubmit(event),
    );
    this.#owedSubmit.clear();
    this.#catchUp(concerned);
    const busy = concerned.find((one) => one.isBusy);
    if (busy) stop(event, busy.element, busy.element);
    else this.#passed();
  }

  #passed(): void {
    this.#unchecked = true;
    this.#cancelExpiry ??= this.#scheduler.wait(0, () => this.#expire());
  }

  #expire(): void {
    this.#cancelExpiry?.();
    this.#cancelExpiry = undefined;
    this.#unchecked = false;
    this.#owedSubmit.clear();
  }

  /** A click can come before the change detection that shows a flag going up, or down. */
  #catchUp(concerned: Guarded[]): void {
    if (!concerned.some((one) => one.lags && (one.isBusy || this.#unchecked))) return;
    this.#unchecked = false;
    try {
      untracked(() => this.#zone.run(() => this.#injector.get(ApplicationRef).tick()));
    } catch (error) {
      // One is running already, as when an effect clicks. Angular has no way to ask for that.
      if (!/^NG0101\b/.test(messageOf(error))) reportError(this.#injector, error);
    }
  }
}
