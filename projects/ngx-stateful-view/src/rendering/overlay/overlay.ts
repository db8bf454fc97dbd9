import { ElementRef, InjectionToken, inject } from '@angular/core';
import type { Insets, Placeholder } from '../../core/config/placeholder';
import { NO_VIEW, mergePlaceholder } from '../../core/config/placeholder';
import { misuse } from '../../core/support/errors';
import { reportError } from '../../core/support/user-code';
import { isSubscribable } from '../../sources/request';
import { edgesOf } from '../insets/cover';
import { Binding, Optional } from '../presenter/binding';
import type { Layer, Surface } from '../stage/director';
import { BusyButton, isButton } from './busy-button';
import { Cover, Look } from './cover';
import { Reading, read } from './flag';
import { Guard } from './guard';
import { OVERLAY_STYLES, createLayer } from './layer';

/** Numbers an application's overlays. That ties a layer to its element, for CSS and the harness. */
const IDS = /* @__PURE__ */ new InjectionToken('', { factory: () => ({ next: 0 }) });

/** Makes an element show what its load's views stand for. The views themselves are the core's. */
export class Overlay implements Surface {
  readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly binding: Binding = new Binding(undefined, this, () => this.#input);
  readonly #presenter = this.binding.presenter;
  readonly #button = isButton(this.element) ? new BusyButton(this.element) : undefined;
  readonly #cover = new Cover(this.element, this.#presenter.stage);
  #input: unknown;
  #reading: Reading = read(null);
  #isFlag = false;
  #guard?: Guard;
  #warned?: unknown;

  constructor() {
    inject(OVERLAY_STYLES);
    const { element } = this;
    // The server may have covered it already.
    if (!element.hasAttribute('data-stateful-overlay'))
      element.setAttribute('data-stateful-overlay', '');
    element.setAttribute('data-stateful-overlay-id', String(inject(IDS).next++));
    if (!this.#button) return;
    // A button is busy or not, and has only a failure to show, as a line beside it.
    this.binding.configure({ once: true, verdict: false, steady: false });
    this.binding.setInline(true);
    for (const name of ['loading', 'empty', 'idle']) this.binding.setView(name, null);
  }

  setInput(input: unknown): void {
    this.#input = input;
    this.#reading = read(input);
    this.binding.setSource(this.#reading.source);
  }

  setLoading(placeholder: Optional<Placeholder>): void {
    // A button takes only the timing.
    const timing = { ...mergePlaceholder(NO_VIEW, placeholder), view: null };
    this.binding.setView('loading', this.#button ? timing : placeholder);
  }

  createLayer(): Layer | undefined {
    if (this.#button) return undefined;
    const { stage } = this.#presenter;
    return createLayer(stage, this.element, this.#insets(), this.#isFlag);
  }

  check(): void {
    const { load, stage } = this.#presenter;
    const isFlag = this.#reading.busy() !== undefined;
    if (isFlag !== this.#isFlag && !this.#button) {
      this.binding.configure({ once: isFlag, verdict: isFlag || undefined });
    }
    this.#isFlag = isFlag;
    this.binding.check();
    if (typeof ngDevMode === 'undefined' || ngDevMode) this.#rejectStreamOfFlags();

    // While hydration waits for the source, the element stays as the server has sent it.
    if (!this.#button && stage.target !== null) this.#cover.set(this.#look(), this.#insets());
    if ((isFlag || this.#button) && stage.phase !== 'server') {
      const stopsClicks = (): boolean => !Object.values(this.#insets()).some(Boolean);
      this.#guard ??= new Guard(this.element, load.injector, () => this.#isBusy(), stopsClicks);
    }
    this.#guard?.checked();
  }

  /** Call it once the element's own host bindings have been written. */
  checked(): void {
    const { load, stage } = this.#presenter;
    this.#cover.checked();
    const spins = stage.current === 'loading';
    this.#button?.set(spins ? 'spinning' : load.shown.loading ? 'waiting' : undefined);
  }

  destroy(): void {
    this.#guard?.destroy();
    this.#cover.destroy();
    this.binding.destroy();
  }

  #isBusy(): boolean {
    const { load, stage } = this.#presenter;
    if (!this.#isFlag && !this.#button) return false;
    return stage.current === 'loading' || (this.#reading.busy() ?? load.shown.loading);
  }

  #look(): Look | undefined {
    const { load, stage } = this.#presenter;
    if (stage.target === 'content' && stage.current === 'content') return undefined;
    if (this.#isFlag) return stage.current === 'loading' ? 'dimmed' : 'blocked';
    // A source that has been rejected is no reason to take the page away.
    return load.connected ? 'hidden' : undefined;
  }

  /** A view without insets takes those of the loading view, so that a filter stays usable in all. */
  #insets(): Required<Insets> {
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
