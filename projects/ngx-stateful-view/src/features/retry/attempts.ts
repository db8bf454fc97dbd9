import type { Retrier } from '../../core/config/extensions';
import type { Failure, LoadEvent, LoadRef } from '../../core/config/load-ref';
import { Scheduler } from '../../core/support/scheduler';
import { mayPass } from '../../core/failure/classify';
import { Pacer } from './pacer';
import { retryAfter } from './retry-after';

/** Above this, setTimeout overflows and fires at once. */
const LONGEST = 2 ** 31 - 1;

/**
 * A value alone does not show that a source has healed: it may be a cached one that comes before
 * the request fails again. What the source does this many milliseconds after that value does.
 */
const PROBATION = 1000;

/** How far the last attempt has got. It is `over` a probation after its first outcome. */
type Stage = 'starting' | 'running' | 'answered' | 'over';

/** Counts and times the attempts for one load. */
export class Attempts implements Retrier {
  readonly #load: LoadRef;
  readonly #limit: number;
  readonly #delay: number;
  readonly #pacer: Pacer;
  readonly #scheduler: Scheduler;
  #made = 0;
  #stage: Stage = 'over';
  /** The failures that the next attempt and the last one answer. */
  #planned?: Failure;
  #triedFor?: Failure;
  #cancelWaits: (() => void)[] = [];
  #cancelProbation?: () => void;

  constructor(load: LoadRef, limit: number, delay: number) {
    this.#load = load;
    this.#limit = limit;
    this.#delay = delay;
    this.#pacer = load.injector.get(Pacer);
    this.#scheduler = load.injector.get(Scheduler);
  }

  get attempting(): boolean {
    return this.#made > 0;
  }

  heard(event: LoadEvent): void {
    if (this.#stage === 'starting' && event.type !== 'completed') return;
    if (this.#startsAnew(event)) {
      this.#made = 0;
      this.#enter('over');
    }
  }

  changed(): void {
    const { loading, failure } = this.#load.facts;
    // A store may start its load late, and holds the last failure until then.
    const hasOutcome = !loading && failure !== this.#triedFor;
    if (this.#stage === 'running' && hasOutcome) this.#enter('answered');
    const due = loading || !this.#load.canRetry ? undefined : failure;
    if (due === this.#planned) return;
    this.#dropPlan();
    this.#planned = due;
    if (due && this.#limit && mayPass(due.kind)) this.#plan(due);
  }

  stop(): void {
    this.#dropPlan();
    this.#enter('over');
  }

  #startsAnew(event: LoadEvent): boolean {
    switch (event.type) {
      case 'requested':
        return event.cause === 'asked';
      case 'connected':
      case 'replaced':
      case 'moved':
        return true;
      case 'completed':
        return !this.#load.facts.failure;
      case 'started':
      case 'succeeded':
      case 'arrived':
        return this.#stage === 'over';
      case 'observed':
        return this.#stage === 'over' && event.status.loading;
      default:
        return false;
    }
  }

  #plan({ error }: Failure): void {
    const wish = retryAfter(error);
    const listenForNetwork = (): void => this.#pacer.add(this.#attempt);
    if (wish) this.#wait(wish, listenForNetwork);
    else listenForNetwork();
    if (this.#made >= this.#limit) return;
    const backoff = this.#delay * 2 ** this.#made * (0.75 + Math.random() / 2);
    const ms = Math.max(backoff, wish * (1 + Math.random() / 10));
    this.#wait(ms, () => this.#pacer.run(this.#attempt));
  }

  readonly #attempt = (): void => {
    this.#made++;
    this.#triedFor = this.#planned;
    this.#enter('starting');
    this.#load.reload('retry');
    if (this.#stage === 'starting') this.#enter('running');
    this.changed();
  };

  #enter(stage: Stage): void {
    this.#cancelProbation?.();
    this.#stage = stage;
    this.#cancelProbation =
      stage === 'answered' ? this.#scheduler.wait(PROBATION, () => this.#enter('over')) : undefined;
  }

  #wait(ms: number, elapsed: () => void): void {
    this.#cancelWaits.push(this.#scheduler.wait(Math.min(LONGEST, ms), elapsed));
  }

  #dropPlan(): void {
    this.#cancelWaits.splice(0).forEach((cancel) => cancel());
    this.#pacer.remove(this.#attempt);
    this.#planned = undefined;
  }
}
