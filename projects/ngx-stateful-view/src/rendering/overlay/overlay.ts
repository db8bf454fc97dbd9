import { ElementRef, InjectionToken, inject } from '@angular/core';
import { NO_VIEW, Placeholder, mergePlaceholder } from '../../core/config/placeholder';
import type { LoadOptions } from '../../core/load/settings';
import { BusyButton } from '../busy/busy-button';
import { BusyRegion } from '../busy/busy-region';
import { PRESSABLE, isButton } from '../busy/buttons';
import type { Keyed } from '../busy/flag';
import { BusyElement, BusyLook, Guard, Guarded } from '../busy/guard';
import { matches } from '../dom/members';
import { takeAlong } from '../dom/top-layer';
import { SERVED } from '../hydration/server-mark';
import { edgesOf } from '../insets/insets';
import { Edges, isPartial } from '../positioning/parts';
import { Binding, Optional } from '../presenter/binding';
import type { Layer, Surface } from '../stage/director';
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
  readonly binding: Binding = new Binding(undefined, this, () => this.#input);
  /** Made in the first check, as the element's children tell what it is. */
  busy!: BusyElement;
  readonly #presenter = this.binding.presenter;
  readonly #flagMode = new FlagMode(this.#presenter);
  readonly #sourceMode = new SourceMode(this.binding);
  readonly #cover = new Cover(this.element, this.#presenter.stage);
  readonly #guard = inject(Guard);
  #input: unknown;
  #keyed?: Keyed;
  #isFlag?: boolean;
  #hasContent: LoadOptions['hasContent'];

  constructor() {
    inject(OVERLAY_STYLES);
    // The server may have covered it already.
    if (!this.element.hasAttribute(STATE)) this.element.setAttribute(STATE, '');
    this.element.setAttribute(ID, String(inject(IDS).next++));
  }

  get isButton(): boolean {
    return this.busy instanceof BusyButton;
  }

  get isBusy(): boolean {
    return !!this.#look();
  }

  get lags(): boolean {
    return this.#flagMode.lags;
  }

  setInput(input: unknown): void {
    this.#input = input;
    this.#flagMode.setInput(input, this.#keyed);
  }

  setKey(key: unknown): void {
    this.#keyed = { key };
    if (this.#flagMode.isBusy !== undefined) this.setInput(this.#input);
    this.binding.changeKey();
  }

  setHasContent(test: unknown): void {
    this.binding.setFunction('hasContent', test);
    this.#hasContent = this.#presenter.load.options.hasContent;
    this.#configure();
  }

  setLoading(placeholder: Optional<Placeholder>): void {
    // A button takes only the timing.
    const timing = { ...mergePlaceholder(NO_VIEW, placeholder), view: null };
    this.binding.setView('loading', this.isButton ? timing : placeholder);
  }

  createLayer(): Layer | undefined {
    if (this.isButton) return undefined;
    return createLayer(this.#presenter.stage, this.element, this.#insets(), !!this.#isFlag);
  }

  carry(floating: HTMLElement): void {
    takeAlong(this.element, floating);
  }

  check(): void {
    const { stage } = this.#presenter;
    if (!this.busy) this.#takeElement();
    const { isBusy } = this.#flagMode;
    const isFlag = isBusy !== undefined;
    if (isFlag !== this.#isFlag) {
      this.#isFlag = isFlag;
      this.#configure();
      if (isFlag) this.#sourceMode.leave();
    }
    this.#flagMode.present(isBusy);
    if (!isFlag) this.#sourceMode.present(this.#input);

    // While hydration waits for the source, the element stays as the server has sent it.
    if (stage.target !== null) this.#setState();
  }

  /** Call it once the bindings of the element and its children have been written. */
  checked(): void {
    this.#cover.checked();
    this.busy.set(this.#look(), this.#insets());
    const canBeBusy = this.#isFlag || this.isButton;
    if (canBeBusy && this.#presenter.stage.phase !== 'server') this.#guard.checked(this);
  }

  destroy(): void {
    this.#guard.remove(this);
    this.#flagMode.destroy();
    this.#cover.destroy();
    this.busy?.destroy();
    this.binding.destroy();
    for (const name of [STATE, ID, SERVED]) this.element.removeAttribute(name);
  }

  #configure(): void {
    const isOnlyBusy = this.#isFlag || this.isButton;
    this.binding.configure({
      // What is pressed may be bound to a write, also where it looks like a card.
      once: isOnlyBusy || matches(this.element, PRESSABLE),
      hasContent: isOnlyBusy ? () => false : this.#hasContent,
    });
  }

  #takeElement(): void {
    const { load, machine, stage } = this.#presenter;
    this.busy = new (isButton(this.element) ? BusyButton : BusyRegion)(this.element, stage);
    if (!this.isButton) return;
    // A button is busy or not, and has only a failure to show, as a line beside it.
    this.binding.configure({ steady: load.options.steady ?? false });
    if (stage.inline === load.defaults.inline) this.binding.setInline(true);
    this.setLoading(machine.get('loading'));
    for (const name of ['empty', 'idle']) this.binding.setView(name, machine.get(name) ?? null);
  }

  #look(): BusyLook | undefined {
    const { load, machine, stage } = this.#presenter;
    if (!this.#isFlag && !this.isButton) return undefined;
    const isBusy = this.#flagMode.isBusy ?? load.shown.loading;
    if (stage.current === 'loading') return isBusy || machine.isHeld ? 'shown' : undefined;
    return isBusy ? 'waiting' : undefined;
  }

  #setState(): void {
    const { element } = this;
    const hides = !this.#isFlag && !this.isButton && this.#sourceMode.lacksData;
    const insets = hides ? this.#insets() : undefined;
    this.#cover.set(insets);
    const hidden = insets && (isPartial(insets) ? 'cut' : 'hidden');
    const state = hidden ?? (this.isBusy && !this.isButton ? 'busy' : '');
    if (element.getAttribute(STATE) !== state) element.setAttribute(STATE, state);
    if (this.#presenter.stage.phase !== 'server') dropServerAnchor(element);
  }

  /** A view without insets takes those of the loading view, so that a filter stays usable in all. */
  #insets(): Edges {
    const { machine, stage } = this.#presenter;
    const name = stage.target === 'content' ? stage.current : stage.target;
    const own = machine.resolve(name).insets;
    return edgesOf((own === undefined ? machine.resolve('loading').insets : own) ?? 0);
  }
}
