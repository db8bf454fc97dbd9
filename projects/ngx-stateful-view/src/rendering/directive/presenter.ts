import { TemplateRef, inject } from '@angular/core';
import type { Placeholder } from '../../core/config/placeholder';
import { Handover, startHandover } from '../hydration/handover';
import type { AnimationOption, Listener, Load } from '../../core/load/load';
import { Machine } from '../machine/machine';
import { ContextSource, Stage } from '../stage/stage';
import { attempt } from '../../core/support/user-code';
import { isNullish } from '../../core/support/values';
import { Aside, AsideName } from './aside';
import { NoticeBoard } from './notice-board';
import { TemplateContext } from './template-context';

/** Picks the views that show a load. */
export class Presenter implements Listener, ContextSource {
  readonly stage: Stage;
  readonly #load: Load;
  readonly #machine: Machine;
  #asides?: Partial<Record<AsideName, Aside>>;
  #board?: NoticeBoard;
  #handover?: Handover;
  /** The generation of the load that was last drawn. */
  #drawn?: number;
  /** A custom state that was reported as having no view. */
  #unknown?: string;

  constructor(load: Load) {
    const content = inject<TemplateRef<unknown>>(TemplateRef);
    this.#load = load;
    this.stage = new Stage(this, load.injector, load.scheduler, load.defaults, content);
    this.#machine = new Machine(load.defaults);
    this.#machine.set('content', content);
    this.#machine.attach(this.stage);
    load.parent = this;
  }

  setView(name: string, placeholder: Placeholder | null | undefined): void {
    this.#machine.set(name, placeholder);
  }

  setAside(name: AsideName, placeholder: Placeholder | null | undefined): void {
    this.#aside(name).set(placeholder);
  }

  context(name: string | null, existing = new TemplateContext(this.#load)): TemplateContext {
    return existing.update(name === 'content');
  }

  changed(): void {
    const { failure, state } = this.#load;
    if (failure || this.#board) this.#joinBoard();
    if (failure) {
      failure.shown ||= state === 'error' ? this.#hasView(this.#viewName()) : !!this.#board;
    }
    this.stage.invalidate();
  }

  wake(): void {
    this.stage.invalidate();
  }

  settled(options?: AnimationOption): Promise<boolean> {
    this.#machine.request(this.#viewName(), options?.animated);
    return this.#machine.whenSettled();
  }

  /** Brings the page up to date. It runs in change detection. */
  present(): void {
    // Not an array to destructure: this runs for each value of each row.
    const { stage } = this;
    const load = this.#load;
    const machine = this.#machine;
    if (this.#drawn === undefined) {
      this.#drawn = load.generation;
      this.#handover = startHandover(stage, load);
    }
    if (this.#handover?.holds()) return;

    const name = this.#viewName();
    const dropped = load.generation !== this.#drawn;
    this.#drawn = load.generation;
    stage.steady = load.steady;
    machine.request(name);
    if (dropped) machine.discard('content');
    machine.advance();
    if (this.#asides || load.failure || (load.loading && name !== 'loading')) {
      this.#presentAsides(name === machine.current && !!stage.view, dropped);
    }
    stage.assistant?.checked(load.state, this.#hasView(name), load);
    this.#handover?.drawn?.();
  }

  destroy(): void {
    this.#load.parent = undefined;
    this.stage.destroy();
    this.#machine.attach(undefined);
    this.#board?.leave(this.stage);
    this.#asides?.refreshing?.destroy();
    this.#asides?.refreshError?.destroy();
    this.#handover?.destroy();
  }

  #presentAsides(viewIsThere: boolean, dropped: boolean): void {
    const { stage } = this;
    const { loading, state } = this.#load;
    const refreshing = viewIsThere && loading && state !== 'loading' && stage.phase !== 'server';
    this.#joinBoard();
    const noticed = viewIsThere && !!this.#board?.isChosen(stage);
    this.#aside('refreshError').present(stage, this, noticed, dropped);
    // The server sent no sign, and a view that it did not send would end hydration early.
    if (stage.phase === 'live') this.#aside('refreshing').present(stage, this, refreshing, dropped);
    else if (refreshing) stage.invalidate();
  }

  /** Offers to show the notice of the current failure, and withdraws from that of an earlier one. */
  #joinBoard(): void {
    const { failure, state } = this.#load;
    const offers = failure && state === 'content' && this.#aside('refreshError').options.view;
    const board = offers ? NoticeBoard.of(failure).add(this.stage) : undefined;
    if (board !== this.#board) this.#board?.leave(this.stage);
    this.#board = board;
  }

  #aside(name: AsideName): Aside {
    return ((this.#asides ??= {})[name] ??= new Aside(name, this.#load.defaults));
  }

  #hasView(name: string): boolean {
    return !!this.#machine.resolve(name).view;
  }

  #isKnown(name: string): boolean {
    return this.#machine.resolve(name).view !== undefined;
  }

  #viewName(): string {
    const { custom, decision, errorKind, value, injector } = this.#load;
    if (custom !== undefined) {
      if (this.#isKnown(custom)) return custom;
      if (custom !== this.#unknown) attempt(injector, () => this.#machine.assertKnown(custom));
    }
    this.#unknown = custom;

    if (decision === 'error' && errorKind && this.#isKnown(errorKind)) return errorKind;
    // With no empty view, the content template gets the empty value, so `@for … @empty` works.
    const emptyAsContent = decision === 'empty' && !isNullish(value) && !this.#hasView(decision);
    return emptyAsContent ? 'content' : decision;
  }
}
