import { ApplicationRef, Injectable, Injector, NgZone, inject, untracked } from '@angular/core';
import { Scheduler } from '../../core/support/scheduler';
import { reportError } from '../../core/support/user-code';
import { messageOf } from '../../core/support/values';
import { EVENTS, Presses, activates, pathInLayer, stop } from './events';

/** An element that can be busy. */
export interface Guarded {
  readonly element: HTMLElement;
  /** Its flag may be a plain field, which is read only in a change detection. */
  lags(): boolean;
  isBusy(): boolean;
  /** Whether being busy stops an event that passes through these elements. */
  covers(path: readonly Element[]): boolean;
  stopsSubmit(event: SubmitEvent): boolean;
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
  readonly #presses = new Presses();
  /** Those at rest at a click in this task. If that has made one busy, its submit still counts. */
  readonly #owedSubmit = new Set<Guarded>();
  /** An activation has passed, and a plain field that it may have set has not been read yet. */
  #unchecked = false;
  #cancelExpiry?: () => void;
  #listening?: AbortController;

  /** Returns a function that ends it. */
  add(guarded: Guarded): () => void {
    this.#guarded.set(guarded.element, guarded);
    if (!this.#listening) {
      this.#listening = new AbortController();
      this.#listen(window, EVENTS);
    }
    return () => {
      this.#guarded.delete(guarded.element);
      if (this.#guarded.size) return;
      this.#listening?.abort();
      this.#listening = undefined;
      this.#expire();
    };
  }

  /** A change detection has read the element's flag. */
  checked(element: Element): void {
    this.#unchecked = false;
    // A submit never leaves its shadow root. Adding the same listener again does nothing.
    const root = element.getRootNode();
    if (root instanceof ShadowRoot) this.#listen(root, ['submit']);
  }

  #listen(target: EventTarget, types: readonly string[]): void {
    const options = { capture: true, signal: this.#listening?.signal };
    this.#zone.runOutsideAngular(() => {
      for (const type of types) target.addEventListener(type, this.#onEvent, options);
    });
  }

  readonly #onEvent = (event: Event): void => {
    if (event.type === 'submit') return this.#onSubmit(event as SubmitEvent);
    if (this.#presses.ends(event)) return;
    const path = pathInLayer(event);
    const around = path.flatMap((element) => this.#guarded.get(element) ?? []);
    if (activates(event)) this.#catchUp(around);
    const isStopped = around.some((one) => one.isBusy() && one.covers(path)) && stop(event);
    this.#presses.note(event, !isStopped);
    if (isStopped || !activates(event)) return;

    this.#passed();
    if (event.type !== 'click') return;
    for (const one of this.#all()) if (!one.isBusy()) this.#owedSubmit.add(one);
  };

  #onSubmit(event: SubmitEvent): void {
    const concerned = this.#all().filter(
      (one) => !this.#owedSubmit.has(one) && one.stopsSubmit(event),
    );
    this.#owedSubmit.clear();
    this.#catchUp(concerned);
    if (concerned.some((one) => one.isBusy())) stop(event);
    else this.#passed();
  }

  #all(): Guarded[] {
    return [...this.#guarded.values()];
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

  /** Without zone.js, a second click can come before the change detection that the first asked for. */
  #catchUp(concerned: Guarded[]): void {
    if (!this.#unchecked || !concerned.some((one) => one.lags() && !one.isBusy())) return;
    this.#unchecked = false;
    try {
      untracked(() => this.#zone.run(() => this.#injector.get(ApplicationRef).tick()));
    } catch (error) {
      // One is running already, as when an effect clicks. Angular has no way to ask for that.
      if (!/^NG0101\b/.test(messageOf(error))) reportError(this.#injector, error);
    }
  }
}
