import { Injector, TemplateRef, inject, runInInjectionContext } from '@angular/core';
import { StatefulViewController } from '../../controller/stateful-view-controller';
import type { Membership, Situation } from '../../core/config/extensions';
import type { AnimationOption, Host } from '../../core/load/listener';
import { Load } from '../../core/load/load';
import { attempt } from '../../core/support/user-code';
import { isNullish } from '../../core/support/values';
import { Handover, startHandover } from '../hydration/handover';
import { Machine } from '../machine/machine';
import { Director, Surface, situationOf } from '../outlet/scene';
import { Stage } from '../outlet/outlet';
import type { Aside } from './aside';
import { Asides } from './asides';
import { TemplateContext } from './template-context';

/** Picks the views that show a load. */
export class Presenter implements Host, Director {
  readonly load: Load;
  readonly stage: Stage;
  readonly machine: Machine;
  #controller?: StatefulViewController<unknown>;
  #asides?: Asides;
  #handover?: Handover;
  #membership?: Membership;
  /** The load's generation and owner when it was last drawn. There is none before the first time. */
  #generation?: number;
  #owner = 0;
  /** A custom state that was reported as having no view. */
  #unknown?: string;
  #destroyed = false;

  constructor(
    readonly content?: TemplateRef<unknown>,
    readonly surface?: Surface,
  ) {
    this.load = new Load(inject(Injector), this);
    const { injector, scheduler, defaults } = this.load;
    this.stage = new Stage(this, injector, scheduler, defaults);
    this.machine = new Machine(defaults);
    this.machine.set('content', content);
    this.machine.attach(this.stage);
  }

  get asides(): Asides {
    return (this.#asides ??= new Asides(this.load, this.stage));
  }

  /** Few views have their controller asked for, so it is made only then. */
  controller(): StatefulViewController<unknown> {
    if (!this.#controller) {
      const { load } = this;
      this.#controller = runInInjectionContext(load.injector, () => new StatefulViewController());
      this.#controller.adopt(load);
    }
    return this.#controller;
  }

  context(name: string | null, existing = new TemplateContext(this.load)): TemplateContext {
    return existing.update(name === 'content', !!this.#membership?.quiet);
  }

  situation(): Situation {
    return situationOf(this.load, !!this.#membership?.quiet);
  }

  changed(): void {
    if (this.#destroyed) return;
    this.stage.invalidate();
    if (this.load.shown.failure || this.#asides) this.asides.offerNotice();
    this.#membership?.changed();
  }

  showsFailure(): boolean {
    if (this.#destroyed) return false;
    const isError = this.load.shown.state === 'error';
    const { view } = isError
      ? this.machine.resolve(this.#viewName())
      : this.asides.refreshError.options;
    // A component's host is an HTML element, which no browser draws inside an SVG.
    if (!(view instanceof TemplateRef) && isInSvg(this.stage.parent())) return false;
    return isError ? !!view : this.asides.offerNotice();
  }

  wake(): void {
    this.stage.invalidate();
  }

  settled(options?: AnimationOption): Promise<boolean> {
    if (this.#destroyed) return Promise.resolve(false);
    this.machine.request(this.#viewName(), options?.animated);
    return this.machine.whenSettled();
  }

  /** Takes part in the scope, if there is one. It runs in change detection, before `present()`. */
  prepare(): void {
    this.#membership ??= this.load.defaults.extensions?.scope?.join(this.load, this.stage);
    this.#membership?.checking();
  }

  /** Brings the page up to date. It runs in change detection. */
  present(): void {
    const { stage, load, machine } = this;
    const facts = load.shown;
    if (this.#generation === undefined) {
      this.#takeDrops();
      // The server does not wait for an overlay that began with a flag.
      if (stage.target === null) this.#handover = startHandover(stage, load);
    }
    if (this.#handover?.holds()) return;

    const name = this.#viewName();
    machine.request(name);
    const dropped = this.#takeDrops();
    machine.advance();
    const showsError = facts.state === 'error' && name !== 'loading' && name === machine.current;
    if (showsError && facts.failure?.suits?.(machine.resolve(name).view, stage.view) === false) {
      machine.discard(name);
      return this.present();
    }
    if (this.#asides || facts.failure || (facts.loading && name !== 'loading')) {
      const viewIsThere = name === machine.current && !!(stage.view ?? this.surface);
      this.asides.present(this, viewIsThere, dropped);
    }
    // An overlay's element shows that it is busy even without a view.
    stage.accessibility?.checked(
      facts.state,
      this.#hasView(name) || (name === 'loading' && !!this.surface),
      this.situation(),
    );
    if (this.#asides) this.#tellOf(this.#asides.refreshError);
    this.#membership?.checked();
    this.#handover?.drawn?.();
  }

  /** In place of `prepare()` and `present()`, for an overlay that is only busy or not. */
  presentFlag(isBusy: boolean, hasChanged: boolean): void {
    const { stage, load, machine } = this;
    if (!hasChanged && !stage.dirty) return;
    const name = isBusy ? 'loading' : 'content';
    this.#membership?.leave();
    this.#membership = undefined;
    // While the stage is dirty, nothing asks for a further change detection.
    stage.dirty = true;
    if (hasChanged) {
      // The controller's signals and `onStateChange` follow the flag. No view depends on that.
      load.scheduler.duringCheck(() => {
        const status = { loading: isBusy, ended: true, failure: undefined, custom: name };
        load.note({ type: 'arrived', value: isBusy ? undefined : true });
        load.send({ type: 'observed', status });
      });
    }
    stage.dirty = false;
    machine.discard('idle');
    machine.request(name);
    machine.advance();
    stage.accessibility?.checked(name, isBusy);
  }

  destroy(): void {
    this.#destroyed = true;
    this.stage.destroy();
    this.machine.attach(undefined);
    this.#asides?.destroy();
    this.#membership?.leave();
    this.#handover?.destroy();
    this.load.close();
  }

  /** Removes at once what has been dropped since the last drawing, and returns whether any has. */
  #takeDrops(): boolean {
    const { generation, owner } = this.load.facts;
    if (generation === this.#generation) return false;
    const { current } = this.machine;
    const isOutcome = current !== null && current !== 'loading' && current !== 'idle';
    // An empty view and an error view say something of their owner, too.
    this.machine.discard(isOutcome && owner !== this.#owner ? current : 'content');
    this.#generation = generation;
    this.#owner = owner;
    return true;
  }

  #tellOf(notice: Aside): void {
    if (notice.isDue) this.stage.accessibility?.noticed(() => notice.elements(), false);
  }

  #hasView(name: string): boolean {
    return !!this.machine.resolve(name).view;
  }

  #isKnown(name: string): boolean {
    return this.machine.resolve(name).view !== undefined;
  }

  #reportUnknown(name: string): void {
    attempt(this.load.injector, () => this.machine.assertKnown(name));
  }

  #viewName(): string {
    const { custom, decision, value } = this.load.shown;
    if (custom !== undefined) {
      if (this.#isKnown(custom)) return custom;
      if (custom !== this.#unknown) this.#reportUnknown(custom);
    }
    this.#unknown = custom;

    if (decision === 'error') return this.#errorViewName();
    // With no empty view, the content template gets the empty value, so `@for … @empty` works.
    const emptyAsContent = decision === 'empty' && !isNullish(value) && !this.#hasView(decision);
    return emptyAsContent ? 'content' : decision;
  }

  #errorViewName(): string {
    const { errorKind, failure } = this.load.shown;
    const name = errorKind && this.#isKnown(errorKind) ? errorKind : 'error';
    const suits = failure?.suits?.(this.machine.resolve(name).view);
    return suits === false ? 'loading' : name;
  }
}

function isInSvg(parent: Element | null): boolean {
  return !!parent?.namespaceURI?.endsWith('svg') && parent.localName !== 'foreignObject';
}
