/** A server whose replies a test holds back, or makes fail, by the name of their address. */
export class Api {
  /** How many requests each name has had. */
  counts = {};
  #statuses = {};
  #held = new Map();

  /** `bodies` has the reply, or a function of the request that gives it, for each name. */
  constructor(bodies) {
    this.bodies = bodies;
  }

  reset() {
    this.release(...this.#held.keys());
    this.counts = {};
    this.#statuses = {};
  }

  /** Sets the status of the next replies, as in `{ wines: 503 }`. */
  answer(statuses) {
    Object.assign(this.#statuses, statuses);
  }

  hold(...names) {
    for (const name of names) this.#held.set(name, []);
  }

  release(...names) {
    for (const name of names) {
      const waiting = this.#held.get(name);
      this.#held.delete(name);
      waiting?.forEach((send) => send());
    }
  }

  /** The Express handler for a request of that name. */
  handle(name, request, response) {
    this.counts[name] = (this.counts[name] ?? 0) + 1;
    const send = () => {
      const status = this.#statuses[name] ?? 200;
      const body = this.bodies[name] ?? {};
      const reply = status !== 200 ? {} : typeof body === 'function' ? body(request) : body;
      response
        .status(reply === undefined ? 404 : status)
        .set('Cache-Control', 'no-store')
        .json(reply ?? {});
    };
    if (this.#held.has(name)) this.#held.get(name).push(send);
    else send();
  }
}
