import type { Cause } from '../core/config/features';
import type { Connection } from '../core/load/connection';
import { AnimationOption, Listener, Load } from '../core/load/load';
import type { Failure, Report } from '../core/load/report';
import { describe, misuse } from '../core/support/errors';
import { sameItems } from '../core/support/values';
import { adapt, connectorFor } from './connection-to';
import { isResource, readResource } from './resource';
import { originalError } from './resource-errors';
import type { AdaptedSource, SourceError, SourceValue, StatefulSource } from './source';

type Sources = Readonly<Record<string, StatefulSource>>;

/**
 * Makes one source of several. Its value has the same keys, once every part has a value. The first
 * error shows, and a reload runs only the parts that failed. Keep the result in a field.
 */
export function combine<S extends Sources>(
  sources: S,
): AdaptedSource<
  { -readonly [K in keyof S]: SourceValue<S[K]> },
  { [K in keyof S]: SourceError<S[K]> }[keyof S]
>;
export function combine(sources: Sources): unknown {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (typeof sources !== 'object' || !sources || Array.isArray(sources)) {
      throw misuse(`combine() needs an object of sources, but it got ${describe(sources)}.`);
    }
  }
  return adapt((load) => new Combination(sources, load));
}

class Combination implements Connection, Listener {
  readonly #load: Load;
  readonly #names: string[];
  readonly #sources: StatefulSource[];
  readonly #parts: Load[];
  /** Each part's generation and arrival, as last reported. */
  #generations?: number[];
  #arrivals?: number[];
  /** The parts that have delivered. A store's empty array before its first load has not. */
  readonly #delivered = new Set<Load>();
  #value?: Record<string, unknown>;
  /** The parts' current failures, oldest first. */
  #failures: Failure[] = [];
  #batches = 0;
  #due = false;
  #closed = false;

  constructor(sources: Sources, load: Load) {
    this.#load = load;
    this.#names = Object.keys(sources);
    this.#sources = Object.values(sources);
    this.#parts = this.#sources.map((source) => {
      const part = new Load(load.injector, {
        extensions: { classify: load.defaults.extensions?.classify },
      });
      part.parent = this;
      part.keyed = load.keyed;
      part.waitsForSibling = (error) =>
        this.#sources.some((other) => explains(other, source, error));
      // A bad part throws here, before any other part has started a request.
      connectorFor(source)?.(part);
      return part;
    });
  }

  get canReload(): boolean {
    return this.#failedOrAll().some((part) => part.canReload);
  }

  get retriesItself(): boolean {
    return !this.#failedOrAll().some((part) => part.canRetry);
  }

  open(): void {
    this.#due = true;
    this.#batch(this.#parts, (part, index) => {
      part.stale = (this.#load.stale as Record<string, unknown> | undefined)?.[this.#names[index]];
      part.connect(connectorFor(this.#sources[index]));
    });
  }

  close(): void {
    this.#closed = true;
    for (const part of this.#parts) part.close();
  }

  reload(cause: Cause): void {
    // A part that is already being retried counts too, or a double click would rerun them all.
    const anyFailed = this.#parts.some((part) => part.failure);
    const isDue = (part: Load): boolean => {
      if (cause === 'edit') return part.loading;
      if (cause === 'retry') return !!part.failure && part.canRetry;
      return !anyFailed || !!part.failure || part.stopped;
    };
    this.#batch(this.#parts.filter(isDue), (part) => part.reload(cause));
  }

  stop(keepState?: boolean): void {
    this.#batch(this.#parts, (part) => part.cancel(keepState));
  }

  /** Parts that depend on each other change together, and no half of that change may show. */
  poll(): void {
    this.#batch(this.#parts, (part) => part.poll());
  }

  wake(): void {
    this.#load.wake();
  }

  settled(options?: AnimationOption): Promise<unknown> {
    return this.#load.settled(options);
  }

  changed(): void {
    this.#due = this.#batches > 0;
    if (this.#due || this.#closed) return;
    const known = this.#failures;
    const current = this.#failed().flatMap((part) => part.failure ?? []);
    const fresh = current.filter((failure) => !known.includes(failure));
    const failures = (this.#failures = [...known.filter((one) => current.includes(one)), ...fresh]);

    // Only the first failure shows, but each one has to pass by to be reported. A resource that
    // fails because its parent has is the exception, as it has the same error.
    for (const failure of fresh) {
      const first = failures.find(({ error }) => error === failure.error);
      const repeats = first !== failure && typeof failure.error === 'object';
      if (failure !== failures[0] && !repeats) this.#report(failure);
    }
    this.#report(failures[0]);
  }

  #report(failure: Failure | undefined): void {
    if (this.#closed) return;
    const [load, parts] = [this.#load, this.#parts];
    let dropped = this.#noteDrops();
    const loading = !failure && parts.some((part) => part.loading);
    const report: Report = {
      loading,
      ended: parts.every((part) => part.ended),
      // While a part is retried, its last error stays readable.
      failure: failure ?? (parts.some((part) => part.failure) ? load.failure : undefined),
      custom: parts.find((part) => part.custom)?.custom,
    };
    if (this.#delivered.size === parts.length) {
      const arrivals = parts.map((part) => part.arrival);
      if (dropped || !sameItems(arrivals, this.#arrivals)) report.value = this.#currentValue();
      this.#arrivals = arrivals;
    } else if (!loading && !failure && !report.custom && !report.ended) {
      // A part is idle, so content kept under a key has nothing to be replaced by.
      dropped ||= !!load.arrival && !parts.some((part) => part.stopped);
    }
    if (dropped) load.clear(report);
    else load.apply(report);
  }

  /** Brings `#delivered` up to date, and returns whether a part has dropped its content. */
  #noteDrops(): boolean {
    const before = this.#generations;
    const now = (this.#generations = this.#parts.map((part) => part.generation));
    this.#parts.forEach((part, index) => {
      if (part.generation !== before?.[index]) this.#delivered.delete(part);
      const hasOutcome = part.hasContent || (part.ended && !part.failure);
      if (part.arrival && hasOutcome) this.#delivered.add(part);
    });
    return !!before && !sameItems(now, before);
  }

  /** The same object for as long as every part's value is the same. */
  #currentValue(): Record<string, unknown> {
    const entries = this.#names.map((name, index) => [name, this.#parts[index].value] as const);
    const last = this.#value;
    if (last && entries.every(([name, value]) => Object.is(last[name], value))) return last;
    return (this.#value = Object.fromEntries(entries));
  }

  #batch(parts: Load[], act: (part: Load, index: number) => void): void {
    this.#batches++;
    parts.forEach((part, index) => this.#closed || act(part, index));
    this.#batches--;
    if (this.#due) this.changed();
  }

  #failed(): Load[] {
    return this.#parts.filter((part) => part.failure && !part.loading);
  }

  #failedOrAll(): Load[] {
    const failed = this.#failed();
    return failed.length ? failed : this.#parts;
  }
}

/** Whether `parent` is a resource whose refresh, or its failure, is what holds `child` up. */
function explains(parent: StatefulSource, child: StatefulSource, error: unknown): boolean {
  if (!parent || parent === child || !isResource(parent)) return false;
  const [status, own, , , blocked] = readResource(parent);
  return error ? !blocked && originalError(own) === error : status === 'reloading';
}
