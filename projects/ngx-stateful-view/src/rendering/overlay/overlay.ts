import { ElementRef, InjectionToken, inject } from '@angular/core';
import { misuse } from '../../core/support/errors';
import { reportError } from '../../core/support/user-code';
import { isNullish } from '../../core/support/values';
import { BusyButton } from '../busy/busy-button';
import { BusyRegion } from '../busy/busy-region';
import { isButton, looksLikeButton } from '../busy/buttons';
import type { Keyed } from '../busy/flag';
import { BusyElement, BusyLook, Guard, Guarded } from '../busy/guard';
import { takeAlong } from '../dom/top-layer';
import { SERVED } from '../hydration/server-mark';
import { edgesOf } from '../insets/insets';
import { Edges, isPartial } from '../insets/parts';
import { ViewHost } from '../view-host/view-host';
import type { Layer, Surface } from '../outlet/scene';
import { Cover } from './cover';
import { FlagMode } from './flag-mode';
import { OVERLAY_STYLES, createLayer, dropServerAnchor } from './layer';
import { SourceMode } from './source-mode';

/** Numbers an application's overlays. That ties a layer to its element, for CSS and the harness. */
const IDS = /* @__PURE__ */ new InjectionToken('', { factory: () => ({ next: 0 }) });
const STATE = 'data-stateful-overlay';
const ID = 'data-stateful-overlay-id';

/** Hands an overlay's input to the mode that it calls for, and says on the element how things stand. */
export class Overlay implements Surface, Guarded {
  readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly host: ViewHost = new ViewHost(undefined, this, () => this.#input);
  /** Made in the first check, as the element's children tell what it is. */
  busy!: BusyElement;
  readonly #outlet = this.host.outlet;
  readonly #flagMode = new FlagMode(this.element, this.host);
  readonly #sourceMode = new SourceMode(this.host);
  readonly #cover = new Cover(this.element, this.#outlet);
  readonly #guard = inject(Guard);
  #input: unknown;
  #keyed?: Keyed;
  #isFlag?: boolean;
  #takesNoSource = false;
  #hasRefusedInput = false;

  constructor() {
    inject(OVERLAY_STYLES);
    // The server may have covered it already.
    if (!this.element.hasAttribute(STATE)) this.element.setAttribute(STATE, '');
    this.element.setAttribute(ID, String(inject(IDS).next++));
  }

  /** A link is one only while it has no source. */
  get isButton(): boolean {
    return !!this.#isFlag && this.busy instanceof BusyButton;
  }

  get isBusy(): boolean {
    return !!this.#look() && !(this.isButton && this.#flagMode.queues);
  }

  get lags(): boolean {
    return this.#flagMode.lags;
  }

  setInput(input: unknown): void {
    this.#input = input;
    this.#hasRefusedInput = false;
    this.#flagMode.setInput(input, this.#keyed);
  }

  setKey(key: unknown): void {
    this.#keyed = { key };
    if (this.#flagMode.isBusy !== undefined) this.setInput(this.#input);
    this.host.changeKey();
  }

  createLayer(): Layer {
    return createLayer(this.#outlet, this.element, this.#insets(), !!this.#isFlag);
  }

  carry(floating: HTMLElement): void {
    takeAlong(this.element, floating);
  }

  check(): void {
    if (!this.busy) this.#takeElement();
    const isBusy = this.#flagMode.isBusy ?? this.#refuseSource();
    const isFlag = isBusy !== undefined;
    if (isFlag !== this.#isFlag) {
      this.#isFlag = isFlag;
      if (isFlag) this.#sourceMode.leave();
    }
    this.#flagMode.present(isBusy, this.isButton);
    if (!isFlag) this.#sourceMode.present(this.#input);

    // While hydration waits for the source, the element stays as the server has sent it.
    if (this.#outlet.target !== null) this.#setState();
  }

  /** Call it once the bindings of the element and its children have been written. */
  checked(): void {
    this.#cover.checked();
    this.busy.set(this.#look(), this.isBusy, this.#insets());
    if (this.#isFlag && this.#outlet.phase !== 'server') this.#guard.checked(this);
  }

  destroy(): void {
    this.#guard.remove(this);
    this.#flagMode.destroy();
    this.#cover.destroy();
    this.busy?.destroy();
    this.host.destroy();
    for (const name of [STATE, ID, SERVED]) this.element.removeAttribute(name);
  }

  #takeElement(): void {
    const { element } = this;
    this.#takesNoSource = isButton(element);
    const isLabel = this.#takesNoSource || looksLikeButton(element);
    this.busy = new (isLabel ? BusyButton : BusyRegion)(element, this.#outlet);
  }

  /** A button stays at rest, as a load may run again by itself and a write must not. */
  #refuseSource(): false | undefined {
    if (!this.#takesNoSource) return undefined;
    if (!this.#hasRefusedInput && !isNullish(this.#input)) {
      const message =
        typeof ngDevMode === 'undefined' || ngDevMode
          ? '[statefulOverlay] on a button takes an action or a boolean, but it got a source. ' +
            'Make the write an action(), and call its run().'
          : 'a source on a button';
      reportError(this.#outlet.injector, misuse(message));
    }
    this.#hasRefusedInput = true;
    return false;
  }

  #look(): BusyLook | undefined {
    if (!this.#isFlag) return undefined;
    const { isBusy } = this.#flagMode;
    if (this.#outlet.current !== 'loading') return isBusy ? 'waiting' : undefined;
    return isBusy || this.host.outlet.isHeld ? 'shown' : undefined;
  }

  #setState(): void {
    const { element } = this;
    const hides = !this.#isFlag && this.#sourceMode.lacksData;
    const insets = hides ? this.#insets() : undefined;
    this.#cover.set(insets);
    const hidden = insets && (isPartial(insets) ? 'cut' : 'hidden');
    const state = hidden ?? (this.isBusy && !this.isButton ? 'busy' : '');
    if (element.getAttribute(STATE) !== state) element.setAttribute(STATE, state);
    // A hydrated layer needs the anchor until it has been placed.
    if (this.#outlet.phase !== 'server' && !this.#outlet.view) dropServerAnchor(element);
  }

  /** A view without insets takes those of the loading view, so that a filter stays usable in all. */
  #insets(): Edges {
    const { target, current } = this.#outlet;
    const own = this.host.placeholders.resolve(target === 'content' ? current : target).insets;
    return edgesOf(
      (own === undefined ? this.host.placeholders.resolve('loading').insets : own) ?? 0,
    );
  }
}
