import { untracked } from '@angular/core';
import { Observable, Subscriber } from 'rxjs';
import type { Connection } from '../core/load/connection';
import type { Load } from '../core/load/load';
import { Result, isResult } from '../core/result/result';
import { resultOf } from '../core/result/to-result';
import type { Field } from './field';
import { Request } from './request';

/** One subscription of the application's to a tracked request. */
interface Call {
  readonly source: Observable<unknown>;
  readonly subscriber: Subscriber<unknown>;
}

/** One run of a call. All but its failure goes on to the subscriber. */
class TrackedRequest extends Request {
  /** The subscriber is taking a value, and the load has yet to hear of it. */
  #isDelivering = false;
  /** Its last value was a refusal, so the subscriber stays for a Retry, as after an error. */
  #isRefused = false;

  constructor(
    private readonly call: Call,
    load: Load,
    private readonly field: Field | undefined,
    private readonly onComplete: () => void,
  ) {
    super(call.source, load);
  }

  override next(value: unknown): void {
    if (!this.load) return;
    const { status } = isResult(value) ? value : resultOf(value);
    this.#isRefused = status === 'error' && !isResult(value);
    // The subscriber fills the field, so it comes first. Otherwise the load does.
    if (this.field && status === 'success') this.#isDelivering = true;
    else super.next(value);
    if (!this.#isRefused) this.call.subscriber.next(value);
    this.finishDelivery();
  }

  override complete(): void {
    super.complete();
    if (this.load && !this.#isRefused) this.onComplete();
  }

  /** A subscriber may leave or call again on a value, which has arrived all the same. */
  finishDelivery(): void {
    if (!this.#isDelivering) return;
    this.#isDelivering = false;
    this.field?.deliver((value) => super.next(Result.success(value)));
  }
}

/** Connects a load to the requests that the application subscribes to, of which the latest wins. */
export class Tracking implements Connection {
  readonly #load: Load;
  readonly #field?: Field;
  #call?: Call;
  #request?: TrackedRequest;
  /** Whose value is on screen. There is nobody before the first call. */
  #owner?: { readonly key: unknown };
  #isOpen = false;
  #isDestroyed = false;

  constructor(load: Load, field?: Field) {
    this.#load = load;
    this.#field = field;
  }

  get canReload(): boolean {
    return !!this.#call;
  }

  get isSpent(): boolean {
    return !this.#call;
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
    this.#field?.close();
    call?.subscriber.complete();
  }

  destroy(): void {
    this.#isDestroyed = true;
    this.close();
  }

  reload(): void {
    this.#request?.finishDelivery();
    const call = this.#call;
    this.stop();
    if (!call || !this.#isOpen) return;
    this.#request = new TrackedRequest(call, this.#load, this.#field, () => this.#leave(call));
    this.#load.open(this.#request);
  }

  stop(): void {
    const request = this.#request;
    this.#request = undefined;
    request?.close();
  }

  poll(): void {
    this.#field?.poll();
  }

  edit(): void {
    this.#field?.edited();
  }

  /** Makes an Observable whose subscription is a call. */
  track<T>(source: Observable<T>, options: { key?: unknown }): Observable<T> {
    return new Observable<T>((subscriber) => {
      if (this.#isDestroyed) return subscriber.complete();
      const call: Call = { source, subscriber };
      // Before the request opens, as the subscriber may leave on a synchronous value.
      subscriber.add(() => untracked(() => this.#leave(call)));
      untracked(() => this.#start(call, options.key));
    });
  }

  #start(call: Call, key: unknown): void {
    const load = this.#load;
    this.#request?.finishDelivery();
    load.options.followKey?.();
    const last = this.#call;
    // Without any key, each call is an owner of its own.
    const isSameOwner = key === undefined ? load.keyed : Object.is(this.#owner?.key, key);
    if (this.#owner && !isSameOwner) load.note({ type: 'reset' });
    this.#owner = { key };
    this.#call = call;
    this.stop();
    // The last subscriber's finalize() runs before the new request can deliver, and may call again.
    last?.subscriber.complete();
    if (this.#call !== call) return;
    // A call that onReload makes is that reload. Any other gets its own share of retries.
    if (!load.facts.cause) load.note({ type: 'connected' });
    this.reload();
  }

  /** The request has completed, or the subscriber has left. */
  #leave(call: Call): void {
    if (this.#call === call) this.#request?.finishDelivery();
    if (this.#call !== call) return;
    const load = this.#load;
    this.#call = undefined;
    this.stop();
    load.cancel();
    load.publish();
    call.subscriber.complete();
  }
}
