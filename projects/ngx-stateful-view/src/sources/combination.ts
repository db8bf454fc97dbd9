import type { Cause, Failure, Round } from '../core/config/load-ref';
import type { Connection } from '../core/load/connection';
import type { AnimationOption, Host } from '../core/load/listener';
import { Load } from '../core/load/load';
import { sameFields } from '../core/support/values';
import { connectorFor } from './connection-to';
import { Progress, progressOf } from './mirror';
import { isResource, readResource } from './resource';
import { originalError } from './resource-errors';
import type { StatefulSource } from './source';

export type Sources = Readonly<Record<string, StatefulSource>>;
type Values = Record<string, unknown>;

interface Part {
  readonly name: string;
  readonly source: StatefulSource;
  readonly load: Load;
  /** How far its facts have been taken over. */
  taken?: Progress;
  /** It has a value to give. A store's empty array before its first load is none. */
  delivered: boolean;
}

/**
 * Gives each source a load of its own, in which retries, edits and error kinds work as they do
 * for that source alone, and sums those loads up.
 */
export class Combination implements Connection, Host {
  readonly retriesItself = true;
  readonly parts: readonly Load[];
  readonly #parts: readonly Part[];
  #value?: Values;
  /** A part has had a new value since the last sum. */
  #hasNews = true;
  /** The parts' current failures, oldest first. */
  #failures: Failure[] = [];
  #batches = 0;
  #due = false;
  #closed = false;

  constructor(
    sources: Sources,
    readonly whole: Load,
  ) {
    this.#parts = Object.entries(sources).map(([name, source]) => {
      // The defaults that judge a value or call the application are for the whole.
      const load = new Load(whole.injector, this, {});
      // A bad part throws here, before any other part has started a request.
      connectorFor(source)?.(load);
      return { name, source, load, delivered: false };
    });
    this.parts = this.#parts.map((part) => part.load);
  }

  get canReload(): boolean {
    const failed = this.parts.filter(hasFailed);
    return (failed.length ? failed : this.parts).some((load) => load.canReload);
  }

  get replaysError(): boolean {
    return this.parts.some((load) => load.replaysError) && !this.canReload;
  }

  open(): void {
    this.#due = true;
    this.#batch(this.#parts, ({ name, source, load }) => {
      load.note({ type: 'rekeyed', stale: (this.whole.facts.stale as Values | undefined)?.[name] });
      load.connect(connectorFor(source));
    });
  }

  close(): void {
    this.#closed = true;
    for (const load of this.parts) load.close();
  }

  reload(cause: Cause, round?: Round): void {
    this.#batch(this.#dueFor(cause), ({ source, load }) => {
      // After a reset, a part that cannot reload would never have a value again.
      if (!load.canReload && load.facts.state === 'idle') load.connect(connectorFor(source));
      else load.reload(cause, round);
    });
  }

  canBeRemade(cause: Cause): boolean {
    const due = this.#dueFor(cause).map((part) => part.load);
    // Making it anew would repeat the requests that have gone well.
    if (due.length < this.parts.length) return due.some((load) => !load.canReload);
    return due.every((load) => load.canBeRemade(cause));
  }

  stop(keepState?: boolean): void {
    this.#batch(this.#parts, ({ load }) => load.cancel(keepState));
  }

  reset(): void {
    this.#batch(this.#parts, ({ load }) => load.reset());
  }

  /** Each part keeps its share of an edit until it has news of its own. */
  edit(edited: unknown): void {
    const values = Object(edited) as Values;
    this.#value = values;
    this.#batch(this.#parts, ({ name, load }) => {
      const isChanged = name in values && !Object.is(values[name], load.facts.value);
      if (isChanged) load.edit(() => values[name]);
    });
  }

  /** Parts that depend on each other change together, and no half of that change may show. */
  poll(): void {
    this.#batch(this.#parts, ({ load }) => load.poll());
  }

  wake(): void {
    this.whole.wake();
  }

  showsFailure(): boolean {
    return this.whole.showsFailure();
  }

  settled(options?: AnimationOption): Promise<unknown> {
    return this.whole.settled(options);
  }

  holdsUp(source: unknown, error: unknown): boolean {
    return this.#parts.some((part) => part.source !== source && explains(part, error));
  }

  changed(): void {
    this.#due = this.#batches > 0;
    if (this.#due) return;
    const current = this.parts.filter(hasFailed).flatMap(({ facts }) => facts.failure ?? []);
    const fresh = current.filter((failure) => !this.#failures.includes(failure));
    const failures = [...this.#failures.filter((failure) => current.includes(failure)), ...fresh];
    this.#failures = failures;

    // Only the first failure shows, but each one has to pass by to be reported. A resource that
    // fails because its parent has is the exception, as it has the same error.
    for (const failure of fresh) {
      const first = failures.find(({ error }) => error === failure.error);
      const repeats = first !== failure && typeof failure.error === 'object';
      if (failure !== failures[0] && !repeats) this.#sumUp(failure);
    }
    this.#sumUp(this.#failures[0]);
  }

  #sumUp(failure: Failure | undefined): void {
    if (this.#closed) return;
    const { whole } = this;
    const all = this.parts.map((load) => load.facts);
    const loading = !failure && all.some((facts) => facts.loading);
    const ended = all.every((facts) => facts.ended);
    const custom = all.find((facts) => facts.custom)?.custom;
    const wasAsked = [whole.facts, ...all].some((facts) => facts.cause === 'asked');
    const cause = wasAsked ? 'asked' : all.find((facts) => facts.failure)?.cause;
    // While a part is tried again, the last error stays readable.
    const triesAgain = loading && (wasAsked || all.some((facts) => facts.failure));

    this.#parts.forEach((part) => this.#takeOver(part));
    if (this.#parts.every((part) => part.delivered)) {
      if (this.#hasNews) whole.note({ type: 'arrived', value: this.#currentValue() });
      this.#hasNews = false;
    } else if (!loading && !failure && !custom && !ended && whole.facts.valueVersion) {
      // A part is idle, so content kept under a key has nothing to be replaced by.
      if (!this.parts.some((load) => load.stopped)) whole.note({ type: 'reset' });
    }
    const kept = triesAgain ? whole.facts.failure : undefined;
    whole.send({
      type: 'observed',
      status: { loading, ended, failure: failure ?? kept, custom, cause },
    });
  }

  /** What one part has lost, the whole loses too. */
  #takeOver(part: Part): void {
    const { facts } = part.load;
    const before = part.taken;
    part.taken = progressOf(facts);
    if (!sameFields(part.taken, before)) this.#hasNews = true;
    if (before && facts.contentVersion !== before.contentVersion) {
      part.delivered = false;
      this.#value = undefined;
      this.whole.note({ type: facts.ownerVersion === before.ownerVersion ? 'dropped' : 'reset' });
    }
    const hasOutcome = facts.hasContent || (facts.ended && !facts.failure);
    if (facts.valueVersion && hasOutcome) part.delivered = true;
  }

  /** The same object for as long as every part's value is the same. */
  #currentValue(): Values {
    const now = Object.fromEntries(this.#parts.map(({ name, load }) => [name, load.facts.value]));
    if (!sameFields(now, this.#value)) this.#value = now;
    return this.#value ?? now;
  }

  #dueFor(cause: Cause): Part[] {
    // A part that is already being retried counts too, or a double click would rerun them all.
    const anyFailed = this.parts.some((load) => load.facts.failure);
    return this.#parts.filter(({ load }) => {
      if (cause === 'edit') return load.running;
      if (cause === 'retry') return hasFailed(load);
      return !anyFailed || !!load.facts.failure || load.stopped;
    });
  }

  #batch(parts: readonly Part[], act: (part: Part) => void): void {
    this.#batches++;
    try {
      for (const part of parts) {
        if (!this.#closed) act(part);
      }
    } finally {
      this.#batches--;
    }
    if (this.#due) this.changed();
  }
}

function hasFailed({ facts }: Load): boolean {
  return !!facts.failure && !facts.loading;
}

/** Whether the part is a resource that is refreshing, or has failed with `error`. */
function explains({ source, load }: Part, error: unknown): boolean {
  if (!source || !isResource(source)) return false;
  const reading = readResource(source);
  if (!error) return reading.status === 'reloading';
  return !reading.blocked && originalError(reading.error, load.injector) === error;
}
