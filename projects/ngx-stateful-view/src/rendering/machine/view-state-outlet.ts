import { Directive, DoCheck, Injector, Input, OnDestroy, inject } from '@angular/core';
import { STATEFUL_VIEW_DEFAULTS } from '../../core/config/defaults';
import { NO_VIEW } from '../../core/config/placeholder';
import { RENDERED, anchorOf, markOf, setMark } from '../hydration/server-mark';
import { situationOf } from '../outlet/scene';
import { Stage } from '../outlet/outlet';
import { StatefulViewController } from '../../controller/stateful-view-controller';
import { describe, misuse } from '../../core/support/errors';
import { Scheduler } from '../../core/support/scheduler';
import { attempt } from '../../core/support/user-code';
import { ViewStateMachine } from './view-state-machine';

/** Shows the current view of a `ViewStateMachine`: `<ng-container [viewStateOutlet]="machine" />`. */
@Directive({ selector: '[viewStateOutlet]' })
export class ViewStateOutlet implements DoCheck, OnDestroy {
  readonly #controller = inject(StatefulViewController, { optional: true });
  readonly #stage: Stage = new Stage(
    {
      context: (_, existing) => fillContext(this.#shown?.context, existing),
      // The built-in error view offers the Retry of a controller that is provided around the outlet.
      situation: () => (this.#controller ? situationOf(this.#controller.load, false) : undefined),
    },
    inject(Injector),
    inject(Scheduler),
    inject(STATEFUL_VIEW_DEFAULTS),
  );
  #bound?: ViewStateMachine | null;
  #shown?: ViewStateMachine | null;
  #checkedTarget?: string | null;

  constructor() {
    const anchor = anchorOf(this.#stage);
    if (this.#stage.phase === 'server') setMark(anchor, RENDERED);
    // The server's view is already on screen, so its `after` must not hide it again.
    else if (markOf(anchor) === RENDERED) this.#stage.phase = 'hydrating';
  }

  @Input({ required: true })
  set viewStateOutlet(machine: ViewStateMachine | null | undefined) {
    this.#bound = machine;
    this.#stage.dirty = true;
  }

  ngDoCheck(): void {
    const stage = this.#stage;
    if (!stage.dirty) return;
    stage.dirty = false;
    if (this.#bound !== this.#shown) attempt(stage.injector, () => this.#switchMachine());

    const machine = this.#shown?.core;
    const target = machine?.requested ?? null;
    if (machine?.stage === stage) {
      // A flow sets its first state before the views are added, so that one is checked here.
      if (target !== null && target !== this.#checkedTarget) {
        attempt(stage.injector, () => machine.assertKnown(target));
      }
      this.#checkedTarget = target;
      machine.advance();
    } else {
      stage.show(null, NO_VIEW, false);
    }
    stage.accessibility?.checked(target, !!machine?.resolve(target).view);
    if (stage.phase === 'hydrating') stage.phase = 'live';
  }

  ngOnDestroy(): void {
    this.#stage.destroy();
    this.#detach();
  }

  #switchMachine(): void {
    const machine = this.#bound;
    this.#detach();
    this.#shown = machine;
    this.#stage.show(null, NO_VIEW, false);
    if (!machine) return;
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !(machine instanceof ViewStateMachine)) {
      this.#bound = this.#shown = undefined;
      throw misuse(`viewStateOutlet needs a ViewStateMachine, but it got ${describe(machine)}.`);
    }
    // A machine has one stage. The newest outlet takes it, as when a layout swaps its branches.
    const { core } = machine;
    core.stage?.invalidate();
    core.attach(this.#stage);
  }

  #detach(): void {
    const machine = this.#shown?.core;
    if (machine?.stage === this.#stage) machine.attach(undefined);
  }
}

/** Gives a template the context that was passed to `transitionTo()`. */
function fillContext(given: unknown, context: object = {}): object {
  const named = typeof given === 'object' && !Array.isArray(given) ? given : undefined;
  for (const key of Object.keys(context)) Reflect.deleteProperty(context, key);
  return Object.assign(context, { $implicit: given }, named);
}
