import { Directive, DoCheck, Injector, Input, OnDestroy, inject } from '@angular/core';
import { STATEFUL_VIEW_DEFAULTS } from '../../core/config/defaults';
import { NO_VIEW } from '../../core/config/placeholder';
import { RENDERED, anchorOf, markOf, setMark } from '../hydration/server-mark';
import { situationOf } from '../outlet/scene';
import { Outlet } from '../outlet/outlet';
import { StatefulViewController } from '../../controller/stateful-view-controller';
import { describe, misuse } from '../../core/support/errors';
import { Scheduler } from '../../core/support/scheduler';
import { attempt } from '../../core/support/user-code';
import { ViewStateMachine } from './view-state-machine';

/** Shows the current view of a `ViewStateMachine`: `<ng-container [viewStateOutlet]="machine" />`. */
@Directive({ selector: '[viewStateOutlet]' })
export class ViewStateOutlet implements DoCheck, OnDestroy {
  readonly #controller = inject(StatefulViewController, { optional: true });
  readonly #outlet: Outlet = new Outlet(
    {
      context: (_, existing) => fillContext(this.#machine?.context, existing),
      // The built-in error view offers the Retry of a controller that is provided around the outlet.
      situation: () => (this.#controller ? situationOf(this.#controller.load, false) : undefined),
      onSwap: () => this.#machine?.swapped(),
      onSettled: (isShown) => this.#machine?.settle(isShown),
    },
    inject(Injector),
    inject(Scheduler),
    inject(STATEFUL_VIEW_DEFAULTS),
  );
  #bound?: ViewStateMachine | null;
  #checkedTarget?: string | null;

  constructor() {
    const anchor = anchorOf(this.#outlet);
    if (this.#outlet.phase === 'server') setMark(anchor, RENDERED);
    // The server's view is already on screen, so its `after` must not hide it again.
    else if (markOf(anchor) === RENDERED) this.#outlet.phase = 'hydrating';
  }

  @Input({ required: true })
  set viewStateOutlet(machine: ViewStateMachine | null | undefined) {
    const outlet = this.#outlet;
    outlet.touch();
    this.#machine?.detach();
    this.#bound = undefined;
    this.#clear();
    attempt(outlet.injector, () => {
      if (
        (typeof ngDevMode === 'undefined' || ngDevMode) &&
        machine &&
        !(machine instanceof ViewStateMachine)
      ) {
        throw misuse(`viewStateOutlet needs a ViewStateMachine, but it got ${describe(machine)}.`);
      }
      this.#bound = machine;
      machine?.attach(outlet);
    });
  }

  /** There is none once a newer outlet has taken it. */
  get #machine(): ViewStateMachine | undefined {
    return this.#bound?.isAt(this.#outlet) ? this.#bound : undefined;
  }

  ngDoCheck(): void {
    const outlet = this.#outlet;
    const machine = this.#machine;
    if (!outlet.isDirty) return;
    outlet.clean();
    if (!machine) this.#clear();
    const { target } = outlet;
    // A flow sets its first state before the views are added, so that one is checked here.
    if (target !== null && target !== this.#checkedTarget) {
      attempt(outlet.injector, () => machine?.placeholders.assertKnown(target));
    }
    this.#checkedTarget = target;
    outlet.advance();
    outlet.accessibility?.checked(target, !!machine?.placeholders.resolve(target).view);
    if (outlet.phase === 'hydrating') outlet.phase = 'live';
  }

  ngOnDestroy(): void {
    this.#outlet.destroy();
    this.#machine?.detach();
  }

  #clear(): void {
    this.#outlet.request(null, NO_VIEW);
    this.#outlet.removeNow();
  }
}

/** Gives a template the context that was passed to `transitionTo()`. */
function fillContext(given: unknown, context: object = {}): object {
  const named = typeof given === 'object' && !Array.isArray(given) ? given : undefined;
  for (const key of Object.keys(context)) Reflect.deleteProperty(context, key);
  return Object.assign(context, { $implicit: given }, named);
}
