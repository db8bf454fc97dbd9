import { ElementRef, InjectionToken, inject } from '@angular/core';
import { NO_VIEW, Placeholder, mergePlaceholder } from '../../core/config/placeholder';
import { misuse } from '../../core/support/errors';
import { reportError } from '../../core/support/user-code';
import { isNullish } from '../../core/support/values';
import { isSubscribable } from '../../sources/request';
import { SERVED } from '../hydration/server-mark';
import { edgesOf } from '../insets/insets';
import { Binding, Optional } from '../presenter/binding';
import type { Layer, Surface } from '../stage/director';
import type { Busy, Look } from '../busy/busy';
import { BusyButton } from '../busy/busy-button';
import { BusyRegion } from '../busy/busy-region';
import { isButton } from '../busy/buttons';
import { Cover } from './cover';
import { Keyed, Reading, read } from '../busy/flag';
import { Guard, Guarded } from '../busy/guard';
import { OVERLAY_STYLES, createLayer, dropServerAnchor } from './layer';
import { Edges, isPartial } from '../positioning/parts';
import { takeAlong } from '../dom/top-layer';

/** Numbers an application's overlays. That ties a layer to its element, for CSS and the harness. */
const IDS = /* @__PURE__ */ new InjectionToken('', { factory: () => ({ next: 0 }) });
const STATE = 'data-stateful-overlay';
const ID = 'data-stateful-overlay-id';

/**
 * Decides whether an element is hidden for want of data, busy, or neither. The views over it are
 * the core's.
 */
export class Overlay implements Surface, Guarded {
  readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly binding: Binding = new Binding(undefined, this, () => this.#input);
  readonly #presenter = this.binding.presenter;
  readonly #cover = new Cover(this.element, this.#presenter.stage);
  readonly #guard = inject(Guard);
  /** Made in the first check, as the element's children tell what it is. */
  #busy?: Busy;
  #input: unknown;
  #keyed?: Keyed;
  #reading: Reading = read(null);
  #isFlag = false;
  #unguard?: () => void;
  #withdraw?: () => void;
  #warned?: unknown;

  constructor() {
    inject(OVERLAY_STYLES);
    // The server may have covered it already.
    if (!this.element.hasAttribute(STATE)) this.element.setAttribute(STATE, '');
    this.element.setAttribute(ID, String(inject(IDS).next++));
  }

  get isButton(): boolean {
    return this.#busy instanceof BusyButton;
  }

  setInput(input: unknown): void {
    this.#input = input;
    this.#reading = read(input, this.#keyed, this.#reading.busy() === undefined);
    this.binding.setSource(this.#reading.source);
    this.#withdraw?.();
    this.#withdraw = this.#reading.write?.offer(this.#presenter.stage, this.#keyed);
  }

  setKey(key: unknown): void {
    this.#keyed = { key };
    if (this.#reading.write) this.setInput(this.#input);
    this.binding.changeKey();
  }

  setLoading(placeholder: Optional<Placeholder>): void {
    // A button takes only the timing.
    const timing = { ...mergePlaceholder(NO_VIEW, placeholder), view: null };
    this.binding.setView('loading', this.isButton ? timing : placeholder);
  }

  createLayer(): Layer | undefined {
    if (this.isButton) return undefined;
    return createLayer(this.#presenter.stage, this.element, this.#insets(), this.#isFlag);
  }

  carry(floating: HTMLElement): void {
    takeAlong(this.element, floating);
  }

  check(): void {
    const { stage } = this.#presenter;
    if (!this.#busy) this.#takeElement();
    const isFlag = this.#reading.busy() !== undefined;
    if (isFlag !== this.#isFlag && !this.isButton) {
      this.binding.configure({ once: isFlag, verdict: isFlag || undefined });
    }
    this.#isFlag = isFlag;
    this.binding.check();
    if (typeof ngDevMode === 'undefined' || ngDevMode) this.#rejectStreamOfFlags();

    // While hydration waits for the source, the element stays as the server has sent it.
    if (stage.target !== null) this.#setState();
    if (stage.phase === 'server' || !(isFlag || this.isButton)) return;
    this.#unguard ??= this.#guard.add(this);
    this.#guard.checked(this.element);
  }

  /** Call it once the bindings of the element and its children have been written. */
  checked(): void {
    this.#cover.checked();
    this.#busy?.set(this.#look(), this.#insets());
  }

  destroy(): void {
    this.#withdraw?.();
    this.#unguard?.();
    this.#busy?.destroy();
    this.#cover.destroy();
    this.binding.destroy();
    for (const name of [STATE, ID, SERVED]) this.element.removeAttribute(name);
  }

  lags(): boolean {
    return !!this.#reading.lags;
  }

  isBusy(): boolean {
    return !!this.#look();
  }

  covers(path: readonly Element[]): boolean {
    return !!this.#busy?.covers(path);
  }

  stopsSubmit(event: SubmitEvent): boolean {
    return !!this.#busy?.stopsSubmit(event);
  }

  #takeElement(): void {
    const { load, machine, stage } = this.#presenter;
    this.#busy = new (isButton(this.element) ? BusyButton : BusyRegion)(this.element, stage);
    if (!this.isButton) return;
    // A button is busy or not, and has only a failure to show, as a line beside it.
    this.binding.configure({ once: true, verdict: false, steady: load.options.steady ?? false });
    if (stage.inline === load.defaults.inline) this.binding.setInline(true);
    this.setLoading(machine.get('loading'));
    for (const name of ['empty', 'idle']) this.binding.setView(name, machine.get(name) ?? null);
  }

  #look(): Look | undefined {
    const { load, stage } = this.#presenter;
    if (!this.#isFlag && !this.isButton) return undefined;
    if (stage.current === 'loading') return 'shown';
    return (this.#reading.busy() ?? load.shown.loading) ? 'waiting' : undefined;
  }

  #setState(): void {
    const { element } = this;
    const insets = this.#lacksData() ? this.#insets() : undefined;
    this.#cover.set(insets);
    const hidden = insets && (isPartial(insets) ? 'cut' : 'hidden');
    const state = hidden ?? (this.#look() && !this.isButton ? 'busy' : '');
    if (element.getAttribute(STATE) !== state) element.setAttribute(STATE, state);
    if (this.#presenter.stage.phase !== 'server') dropServerAnchor(element);
  }

  #lacksData(): boolean {
    const { load, stage } = this.#presenter;
    if (this.#isFlag || this.isButton) return false;
    // A source that has been rejected is no reason to take the page away.
    const isRejected = !load.connected && !isNullish(this.#input);
    return !isRejected && !(stage.target === 'content' && stage.current === 'content');
  }

  /** A view without insets takes those of the loading view, so that a filter stays usable in all. */
  #insets(): Edges {
    const { machine, stage } = this.#presenter;
    const name = stage.target === 'content' ? stage.current : stage.target;
    const own = machine.resolve(name).insets;
    return edgesOf((own === undefined ? machine.resolve('loading').insets : own) ?? 0);
  }

  #rejectStreamOfFlags(): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const { load } = this.#presenter;
      const input = this.#input;
      if (typeof load.facts.value !== 'boolean' || !isSubscribable(input)) return;
      if (this.#warned === input) return;
      this.#warned = input;
      const message =
        'an Observable of booleans could mean busy, or be the content. For busy, write ' +
        '[statefulOverlay]="saving$ | async".';
      reportError(load.injector, misuse(message));
    }
  }
}
