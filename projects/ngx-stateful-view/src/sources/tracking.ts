import { untracked } from '@angular/core';
import { Observable, Subscriber } from 'rxjs';
import type { Connection } from '../core/load/connection';
import type { Load } from '../core/load/load';
import { Request } from './request';

/** One subscription of the application's to a tracked request. */
interface Call {
  readonly source: Observable<unknown>;
  readonly subscriber: Subscriber<unknown>;
}

/** One run of a call. All but its failure goes on to the subscriber. */
class TrackedRequest extends Request {
  constructor(
    private readonly call: Call,
    load: Load,
    private readonly onComplete: () => void,
  ) {
    super(call.source, load);
  }

  /** The load comes first, as the subscriber may leave on this value. */
  override next(value: unknown): void {
    if (!this.load) return;
    super.next(value);
    this.call.subscriber.next(value);
  }

  override complete(): void {
    super.complete();
    if (this.load) this.onComplete();
  }
}

/** Connects a load to the requests that the application subscribes to, of which the latest wins. */
export class Tracking implements Connection {
  readonly #load: Load;
  #call?: Call;
  #request?: Request;
  /** Whose value is on screen. There is nobody before the first call. */
  #owner?: { readonly key: unknown };
  #isOpen = false;
  #isDestroyed = false;

  constructor(load: Load) {
    this.#load = load;
  }

  get canReload(): boolean {
    return !!this.#call;
  }

  /** A call may have come before the inputs that the controller's key reads. */
  open(): void {
    this.#isOpen = true;
    if (this.#call) this.reload();
    else this.#load.note({ type: 'reset' });
  }

  /** The controller's key has changed, or it is being destroyed. */
  close(): void {
    const call = this.#call;
    this.#isOpen = false;
    this.#call = undefined;
    this.stop();
    call?.subscriber.complete();
  }

  destroy(): void {
    this.#isDestroyed = true;
    this.close();
  }

  reload(): void {
    const call = this.#call;
    this.stop();
    if (!call || !this.#isOpen) return;
    this.#request = new TrackedRequest(call, this.#load, () => this.#leave(call));
    this.#load.open(this.#request);
  }

  stop(): void {
    const request = this.#request;
    this.#request = undefined;
    request?.close();
  }

  /** Makes an Observable whose subscription is a call. */
  track<T>(source: Observable<T>, options: { key?: unknown }): Observable<T> {
    return new Observable<T>((subscriber) => {
      if (this.#isDestroyed) return subscriber.complete();
      const call: Call = { source, subscriber };
      // Before the request opens, as the subscriber may leave on a synchronous value.
      subscriber.add(() => untracked(() => this.#leave(call)));
      // Without a key, each call is an owner of its own.
      untracked(() => this.#start(call, options.key === undefined ? {} : options.key));
    });
  }

  #start(call: Call, key: unknown): void {
    const load = this.#load;
    load.catchUp();
    const last = this.#call;
    const isNew = this.#owner && !Object.is(this.#owner.key, key);
    this.#owner = { key };
    this.#call = call;
    this.stop();
    // The last subscriber's finalize() runs before the new request can deliver, and may call again.
    last?.subscriber.complete();
    if (this.#call !== call) return;
    // A call that onReload makes for the same owner is that reload, and no other question.
    if (isNew || !load.facts.cause) load.note({ type: isNew ? 'moved' : 'replaced' });
    this.reload();
  }

  /** The request has completed, or the subscriber has left. */
  #leave(call: Call): void {
    if (this.#call !== call) return;
    const load = this.#load;
    this.#call = undefined;
    this.stop();
    load.cancel();
    load.publish();
    call.subscriber.complete();
  }
}
