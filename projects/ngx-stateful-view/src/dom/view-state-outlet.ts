import { Directive, DoCheck, Injector, Input, OnDestroy, inject } from '@angular/core';
import { STATEFUL_VIEW_DEFAULTS } from '../config/defaults';
import { NO_VIEW } from '../machine/placeholder';
import { ViewStateMachine } from '../machine/view-state-machine';
import { describe, misuse } from '../support/errors';
import { attempt } from '../support/user-code';
import { RENDERED, anchorOf } from './server-mark';
import { Stage } from './stage';

/** Gives its templates the context that was passed to `transitionTo()`. */
class OutletStage extends Stage {
  machine?: ViewStateMachine | null;

  protected context(context: object = {}): object {
    const given = this.machine?.context;
    const named = typeof given === 'object' && !Array.isArray(given) ? given : undefined;
    for (const key of Object.keys(context)) Reflect.deleteProperty(context, key);
    return Object.assign(context, { $implicit: given }, named);
  }
}

/** Shows the current view of a `ViewStateMachine`: `<ng-container [viewStateOutlet]="machine" />`. */
@Directive({ selector: '[viewStateOutlet]' })
export class ViewStateOutlet implements DoCheck, OnDestroy {
  /** @internal */
  dirty = true;
  readonly #stage = new OutletStage(this, inject(Injector), inject(STATEFUL_VIEW_DEFAULTS));
  readonly #inBrowser = this.#stage.timed;
  #bound?: ViewStateMachine | null;
  #checkedTarget?: string | null;

  constructor() {
    const anchor = anchorOf(this.#stage);
    if (!this.#inBrowser) anchor.data = RENDERED;
    // The server's view is already on screen, so its `after` must not hide it again.
    else if (anchor.data === RENDERED) this.#stage.timed = false;
  }

  @Input({ required: true })
  set viewStateOutlet(machine: ViewStateMachine | null | undefined) {
    this.#bound = machine;
    this.dirty = true;
  }

  ngDoCheck(): void {
    const stage = this.#stage;
    if (!this.dirty) return;
    this.dirty = false;
    if (this.#bound !== stage.machine) attempt(stage.injector, () => this.#switchMachine());

    const machine = stage.machine?.core;
    const target = machine?.requested ?? null;
    if (machine?.screen === stage) {
      // A flow sets its first state before the views are added, so that one is checked here.
      if (target !== null && target !== this.#checkedTarget) {
        attempt(stage.injector, () => machine.assertKnown(target));
      }
      this.#checkedTarget = target;
      machine.advance();
    } else {
      stage.show(NO_VIEW, false);
    }
    stage.assistant?.checked(target);
    stage.timed = this.#inBrowser;
  }

  ngOnDestroy(): void {
    this.#stage.destroy();
    this.#detach();
  }

  #switchMachine(): void {
    const machine = this.#bound;
    this.#detach();
    this.#stage.machine = machine;
    this.#stage.show(NO_VIEW, false);
    if (!machine) return;
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !(machine instanceof ViewStateMachine)) {
      this.#bound = this.#stage.machine = undefined;
      throw misuse(`viewStateOutlet needs a ViewStateMachine, but it got ${describe(machine)}.`);
    }
    // A machine has one screen. The newest outlet takes it, as when a layout swaps its branches.
    machine.core.screen?.invalidate();
    machine.core.attach(this.#stage);
  }

  #detach(): void {
    const machine = this.#stage.machine?.core;
    if (machine?.screen === this.#stage) machine.attach(undefined);
  }
}
