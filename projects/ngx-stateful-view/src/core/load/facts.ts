import type { Cause, Failure, KnownFacts, LoadEvent, Status } from '../config/load-ref';
import type { BuiltInState, ErrorKind, ViewState } from '../config/options';
import { dropsContent } from '../failure/classify';
import { decide } from './decide';
import { nextOwner } from './owner-clock';

/** The settings by which events are judged. */
export interface Rules {
  /** Content belongs to a key, so it outlives a change of the source's own owner. */
  readonly keyed: boolean;
  readonly steady: boolean;
  kindOf(failure: Failure): ErrorKind | undefined;
  isContent(value: unknown, valueVersion: number): boolean;
}

/** The one writer of a load's state. Everyone else reads it as `KnownFacts`, or sends an event. */
export class Facts implements KnownFacts {
  value: unknown;
  valueVersion = 0;
  hasContent = false;
  loading = false;
  ended = false;
  failure: Failure | undefined;
  errorKind: ErrorKind | undefined;
  custom: string | undefined;
  cause: Cause | undefined;
  decision: BuiltInState = 'idle';
  state: ViewState = 'idle';
  contentVersion = 0;
  ownerVersion = 0;
  stale: unknown;

  readonly #rules: Rules;
  #lastValueVersion = 0;
  /** The value answered an earlier question, and stays only until the next has its outcome. */
  #carried = false;
  /** A failure has taken the content away, and no load has succeeded since. */
  #revoked = false;
  /** The custom state that the current load interrupted. */
  #interrupted: string | undefined;

  constructor(rules: Rules) {
    this.#rules = rules;
  }

  apply(event: LoadEvent): void {
    switch (event.type) {
      case 'requested':
        if (event.cause !== 'edit') this.cause = event.cause;
        break;
      case 'started':
        this.#setLoading(true);
        this.custom = undefined;
        break;
      case 'succeeded':
        this.#setValue(event.value);
        this.#end();
        break;
      case 'failed':
        this.#end(event.failure);
        break;
      case 'ended':
        this.#end();
        break;
      case 'completed':
        if (this.loading) this.#end();
        break;
      case 'cancelled':
        this.#setLoading(false);
        this.custom ??= this.#interrupted;
        break;
      case 'custom':
        if (event.endsLoad) this.#setLoading(false);
        this.custom = event.name;
        break;
      case 'arrived':
      case 'edited':
        this.#setValue(event.value);
        break;
      case 'observed':
        this.#setStatus(event.status);
        break;
      case 'connected':
        this.cause = undefined;
        break;
      case 'rekeyed':
        this.stale = event.stale;
        break;
      case 'replaced':
        this.#carry();
        break;
      case 'moved':
        if (this.#rules.keyed && !this.#holdsStaleValue()) this.#carry();
        else this.#reset();
        break;
      case 'dropped':
        this.#forget();
        break;
      case 'reset':
        this.#reset();
    }
  }

  /** Works out the state that the events so far call for. */
  conclude(): void {
    if (this.#revoked && this.valueVersion) this.#dropValue();
    const hadContent = this.hasContent;
    this.hasContent = this.#rules.isContent(this.value, this.valueVersion);
    this.decision = decide(this, this.#rules.steady);
    this.state = this.custom ?? this.decision;
    // A store that empties itself for the next load has taken its content back.
    if (hadContent && (this.decision === 'loading' || this.decision === 'error')) {
      this.contentVersion++;
      this.ownerVersion = nextOwner();
    }
  }

  #end(failure?: Failure): void {
    this.#setStatus({ loading: false, ended: true, failure });
  }

  #setStatus(status: Status): void {
    const { loading, ended, failure, custom } = status;
    const foundNothing = this.#carried && ended && !loading && !failure;
    if (foundNothing && this.valueVersion) this.#dropValue();
    if ('cause' in status) this.cause = status.cause;
    this.#setLoading(loading);
    this.ended = ended;
    this.custom = custom;
    // A store may clear its error as a load begins, but an attempt must not take it off screen.
    if (failure || this.cause !== 'retry') this.#setFailure(failure);
  }

  #setLoading(loading: boolean): void {
    if (loading && !this.loading) this.#interrupted = this.custom;
    if (!loading) this.cause = undefined;
    this.loading = loading;
  }

  #setFailure(failure: Failure | undefined): void {
    if (!failure && !this.loading) this.#revoked = false;
    if (failure === this.failure) return;
    this.failure = failure;
    this.errorKind = failure && this.#rules.kindOf(failure);
    if (dropsContent(this.errorKind)) this.#revoked = true;
  }

  #setValue(value: unknown): void {
    this.value = value;
    this.valueVersion = ++this.#lastValueVersion;
    this.#carried = false;
    if (value !== this.stale) this.stale = undefined;
  }

  #holdsStaleValue(): boolean {
    return this.stale !== undefined && this.stale === this.value;
  }

  #carry(): void {
    this.#carried = true;
    this.cause = undefined;
  }

  #reset(): void {
    this.#forget();
    this.ownerVersion = nextOwner();
  }

  #forget(): void {
    this.#dropValue();
    this.#setStatus({ loading: false, ended: false, failure: undefined });
  }

  #dropValue(): void {
    this.contentVersion++;
    this.value = undefined;
    this.valueVersion = 0;
    this.hasContent = false;
  }
}
