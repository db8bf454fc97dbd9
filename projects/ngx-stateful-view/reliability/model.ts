/** The contract, written a second time and without the library: what should be on screen at rest? */
export class Model {
  /** Goes up whenever content is dropped. Values carry it, so stale content can be recognised. */
  generation = 0;
  failures = 0;
  /** A subscription to the source is open. */
  live = false;
  #hasSource = false;
  #rows = '';
  #lastLoad: 'none' | 'ok' | 'failed' = 'none';
  #loading = false;
  #custom = false;
  #customBeforeLoad = false;

  get state() {
    if (this.#custom) return 'offline';
    if (this.#rows) return 'content';
    if (this.#loading) return 'loading';
    return { none: 'idle', ok: 'empty', failed: 'error' }[this.#lastLoad];
  }

  get text() {
    if (this.state !== 'content') return this.state;
    return `${this.#rows} ${this.#loading} ${this.#lastLoad === 'failed'}`;
  }

  get loading() {
    return this.#loading;
  }

  drop() {
    this.generation++;
    [this.#rows, this.#lastLoad, this.#loading, this.#custom] = ['', 'none', false, false];
  }

  start() {
    if (!this.#loading) this.#customBeforeLoad = this.#custom;
    [this.#loading, this.#custom] = [true, false];
  }

  succeed(rows = this.#rows) {
    [this.#rows, this.#lastLoad, this.#loading, this.#custom] = [rows, 'ok', false, false];
  }

  fail() {
    this.failures++;
    [this.#lastLoad, this.#loading, this.#custom] = ['failed', false, false];
  }

  goOffline(endsLoad: boolean) {
    this.#custom = true;
    if (endsLoad) this.#loading = false;
  }

  bind(hasSource: boolean, keepContent: boolean) {
    this.#hasSource = this.live = hasSource;
    if (!hasSource || !keepContent) this.drop();
    if (hasSource) this.start();
  }

  changeKey() {
    this.bind(this.#hasSource, false);
  }

  reload() {
    if (this.#hasSource) this.bind(true, true);
  }

  cancel() {
    if (!this.#loading) return;
    this.#loading = this.live = false;
    this.#custom ||= this.#customBeforeLoad;
  }

  reset() {
    this.live = false;
    this.drop();
  }
}
