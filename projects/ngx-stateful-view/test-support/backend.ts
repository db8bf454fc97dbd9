import { Observable, Subscriber, firstValueFrom, fromEvent, takeUntil } from 'rxjs';
import { settle } from './clock';

/** A server whose replies the spec gives by hand. */
export class Backend<T = string> {
  readonly #open = new Set<Subscriber<T>>();
  #answeredAt = 0;
  requests = 0;

  /** Each subscription is one request. */
  readonly request$ = new Observable<T>((subscriber) => {
    this.requests++;
    this.#open.add(subscriber);
    return () => this.#open.delete(subscriber);
  });

  get live() {
    return this.#open.size;
  }

  fetch(abort?: AbortSignal) {
    return firstValueFrom(
      abort ? this.request$.pipe(takeUntil(fromEvent(abort, 'abort'))) : this.request$,
    );
  }

  reply(value: T) {
    return this.#answer((request) => (request.next(value), request.complete()));
  }

  fail(error: unknown) {
    return this.#answer((request) => request.error(error));
  }

  async #answer(send: (request: Subscriber<T>) => void) {
    await settle();
    // A TanStack query tells an equal reply from the last one only by its millisecond.
    while (Date.now() === this.#answeredAt) await settle();
    [...this.#open].forEach(send);
    await settle();
    this.#answeredAt = Date.now();
  }
}
