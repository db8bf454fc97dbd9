import { Observable, Subscriber } from 'rxjs';

/** A server whose replies the steps give by hand. */
export class Api<T = string> {
  readonly #open = new Set<Subscriber<T>>();

  get(): Observable<T> {
    return new Observable((subscriber) => {
      this.#open.add(subscriber);
      return () => this.#open.delete(subscriber);
    });
  }

  reply(value: T): void {
    for (const request of [...this.#open]) {
      request.next(value);
      request.complete();
    }
  }

  fail(error: unknown): void {
    for (const request of [...this.#open]) request.error(error);
  }
}
