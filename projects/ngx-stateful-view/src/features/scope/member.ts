import type { Membership, OutletRef } from '../../core/config/extensions';
import type { Failure, LoadRef, Round } from '../../core/config/load-ref';
import { isFinal, mayPass } from '../../core/failure/classify';
import { gotResponse } from '../../core/failure/http';
import { isOffline } from '../../core/support/environment';
import { reportError } from '../../core/support/user-code';
import { isLoop, loopError } from './loop';
import type { Outages } from './outages';
import type { Recovery } from './recovery';
import { Scope, ScopedView, hasFailed } from './scope';

/** Follows one view for its scope. */
export class ScopeMember implements Membership, ScopedView {
  quiet = false;
  outageFailure?: Failure;
  #ownerVersion = 0;
  #isNew = true;
  /** It has failed, and its content has not been drawn since. */
  #isRecovering = false;
  /** That failure has had a view of its own. */
  #wasCovered = false;
  #round?: Round;
  readonly #loopRounds: number;

  constructor(
    readonly load: LoadRef,
    readonly outlet: OutletRef,
    readonly scope: Scope,
    /** The server has neither. */
    private readonly outages?: Outages,
    private readonly recovery?: Recovery,
  ) {
    this.#loopRounds = scope.loopWatch.roundsSoFar();
    scope.add(this);
  }

  get isInLoop(): boolean {
    return isLoop(this.#loopRounds);
  }

  reload(round: Round): void {
    this.#round = round;
    this.load.reload('asked', round);
  }

  setQuiet(quiet: boolean): void {
    if (quiet === this.quiet) return;
    this.quiet = quiet;
    this.outlet.invalidate();
  }

  changed(): void {
    const { load } = this;
    const { loading, failure, errorKind, ownerVersion, hasContent } = load.shown;
    this.scope.recount(this);
    if (ownerVersion !== this.#ownerVersion) {
      this.outageFailure = undefined;
      this.#endRecovery();
    }
    this.#ownerVersion = ownerVersion;
    this.#isRecovering ||= !!failure;
    this.#wasCovered ||= !!failure && !hasContent;

    if (!loading) this.outageFailure = mayPass(errorKind) ? failure : undefined;
    this.outages?.update(this, !!this.outageFailure && load.inScope);
    this.recovery?.awaitNetwork(load, this.#awaitsNetwork());
  }

  checking(): void {
    if (!this.#isNew) return;
    this.#isNew = false;
    this.changed();
    if (!mayRecover(this)) return;
    // No view was there to see the network come back.
    this.recovery?.appeared(this, this.#awaitsNetwork() && !isOffline());
  }

  checked(): void {
    const { failure, loading } = this.load.shown;
    if (!this.#isRecovering || failure || loading || this.outlet.current !== 'content') return;
    this.recovery?.recovered(this.#round ?? new Set());
    if (this.#wasCovered) this.#uncovered();
    this.#endRecovery();
  }

  leave(): void {
    const { state, errorKind } = this.load.facts;
    const { target, injector } = this.outlet;
    const wasNeverShown = state === 'error' && target !== state && target !== errorKind;
    if (wasNeverShown && this.scope.loopWatch.removed(this.#loopRounds)) {
      reportError(injector, loopError());
    }
    this.scope.remove(this);
    this.outages?.remove(this);
    this.recovery?.awaitNetwork(this.load, false);
  }

  #endRecovery(): void {
    this.#isRecovering = false;
    this.#wasCovered = false;
    this.#round = undefined;
  }

  /** The views beneath an overlay come into sight without being created. */
  #uncovered(): void {
    const { surface } = this.outlet;
    const beneath = surface ? this.scope.failedIn(surface) : [];
    for (const view of beneath.filter(mayRecover)) this.recovery?.uncovered(view);
  }

  /** Only a request that cannot have reached the server is repeated unasked. */
  #awaitsNetwork(): boolean {
    const { load, scope } = this;
    const { loading, failure } = load.facts;
    const gotNoResponse = !loading && !!failure && !failure.paused && !gotResponse(failure.error);
    return gotNoResponse && load.neverReachedServer && scope.settings.reconnect;
  }
}

function mayRecover({ load }: ScopedView): boolean {
  const { failure, errorKind } = load.shown;
  return hasFailed(load.shown) && !isFinal(errorKind, failure?.error) && load.inScope;
}
