import type { Injector } from '@angular/core';
import type { StatefulViewDefaults } from '../config/defaults';
import type { Cause } from '../config/features';
import type { BuiltInState, ControllerOptions, ErrorKind } from '../config/options';
import { attempt } from '../support/user-code';
import { isNullish } from '../support/values';
import { decide, isNotEmpty } from './decide';
import type { Failure, Report } from './report';

const NO_OPTIONS: ControllerOptions = {};

/**
 * What is known of a source, and the one place that drops content. Data and activity are separate
 * facts, so a refresh needs no state of its own.
 */
export class Facts {
  value: unknown;
  /** Numbers the arrival of `value`, which may be the same object again. 0 while there is none. */
  arrival = 0;
  hasContent = false;
  loading = false;
  /** A load has ended. */
  ended = false;
  failure: Failure | undefined;
  errorKind: ErrorKind | undefined;
  custom: string | undefined;
  cause: Cause | undefined;
  shared: Report['shared'];
  /** The decision tree's answer. A custom state lies over it. */
  decision: BuiltInState = 'idle';
  /** Counts the drops. Nodes that were made in an earlier generation have to go at once. */
  generation = 0;

  options = NO_OPTIONS;
  /** Content belongs to a key, so it outlives a change of the source's own owner. */
  keyed = false;
  /** The previous key's value. A source that lags behind the key may hand it over once more. */
  stale: unknown;

  #owner: unknown;
  #arrivals = 0;
  /** The arrival and the test that `hasContent` was last worked out from. */
  #judged = 0;
  #test: unknown;
  /** A failure has taken the content away, and no load has succeeded since. */
  #revoked = false;
  /** The custom state that the current load interrupted. */
  protected interrupted: string | undefined;

  constructor(
    readonly injector: Injector,
    readonly defaults: StatefulViewDefaults,
  ) {}

  get error(): unknown {
    return this.failure?.error;
  }

  get steady(): boolean {
    return !!(this.options.steady ?? this.shared?.steady ?? this.defaults.steady);
  }

  /** A source says whose value it gives from now on. Its next report makes the change known. */
  belongTo(owner: unknown): void {
    if (Object.is(owner, this.#owner)) return;
    this.#owner = owner;
    const isStale = this.stale !== undefined && this.stale === this.value;
    if (!this.keyed || isStale) this.forget();
  }

  protected forget(): void {
    this.#dropValue();
    this.loading = this.ended = this.#revoked = false;
    this.failure = this.errorKind = this.custom = this.cause = undefined;
  }

  protected take(report: Report): void {
    const { failure: known, cause } = this;
    if (report.loading && !this.loading) this.interrupted = this.custom;
    Object.assign(this, report);
    if ('value' in report) this.#arrived();
    // A store may clear its error as a load begins, but an attempt must not take it off screen.
    if (this.cause === 'retry' && this.loading) this.failure ??= known;

    const { failure, loading } = this;
    if (failure && failure !== known) {
      failure.retried ||= cause === 'retry';
      failure.kind ??= this.defaults.extensions?.classify?.(failure.error);
    }
    this.errorKind = failure?.kind;
    this.#revoked =
      this.errorKind === 'forbidden' ||
      this.errorKind === 'notFound' ||
      (this.#revoked && (loading || !!failure));
    if (this.#revoked && this.arrival) this.#dropValue();
    if (!loading) this.cause = undefined;
  }

  /** As `take(succeeded(value))`, without an object for each value of a stream. */
  protected takeValue(value: unknown): void {
    this.value = value;
    this.#arrived();
    this.ended = true;
    this.loading = this.#revoked = false;
    this.failure = this.errorKind = this.custom = this.cause = undefined;
  }

  protected decide(): void {
    const hadContent = this.hasContent;
    this.#judge();
    this.decision = decide(this);
    // A store that empties itself for the next load has taken its content back.
    if (hadContent && (this.decision === 'loading' || this.decision === 'error')) this.generation++;
  }

  #arrived(): void {
    this.arrival = ++this.#arrivals;
    if (this.value !== this.stale) this.stale = undefined;
  }

  #dropValue(): void {
    this.generation++;
    this.arrival = 0;
    this.hasContent = false;
    this.value = this.shared = undefined;
  }

  /** Runs the test once for each arrival, so that one that throws is reported once. */
  #judge(): void {
    const { value } = this;
    const test = this.options.hasContent ?? this.shared?.hasContent ?? this.defaults.hasContent;
    if (isNullish(value)) {
      this.hasContent = false;
    } else if (typeof test !== 'function') {
      this.hasContent = test ?? isNotEmpty(value);
    } else if (this.arrival !== this.#judged || test !== this.#test) {
      this.#judged = this.arrival;
      this.hasContent = attempt(this.injector, () => !!test(value)) ?? isNotEmpty(value);
    }
    this.#test = test;
  }
}
