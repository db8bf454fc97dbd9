/** What should be on screen for a source whose owner changes. Written without the library. */
export class OwnerModel {
  owner = 0;
  loading = true;
  /** Undefined while there is no value. */
  rows?: string[];
  #lastLoad: 'none' | 'ok' | 'temporary' | 'forbidden' = 'none';

  constructor(readonly steady: boolean) {}

  get succeeded() {
    return !this.loading && this.#lastLoad === 'ok';
  }

  get text() {
    const kind = this.#lastLoad === 'none' || this.#lastLoad === 'ok' ? '' : this.#lastLoad;
    return `${this.#view} ${this.loading} ${kind}`.trim();
  }

  get #view() {
    if (this.rows?.length) return this.rows.join();
    if (this.#lastLoad === 'ok' && (this.steady || !this.loading)) return 'empty';
    return this.loading ? 'loading' : 'error';
  }

  moveOn() {
    this.owner++;
    [this.rows, this.loading, this.#lastLoad] = [undefined, true, 'none'];
  }

  succeed(rows: string[]) {
    [this.rows, this.loading, this.#lastLoad] = [rows, false, 'ok'];
  }

  fail(kind: 'temporary' | 'forbidden') {
    [this.loading, this.#lastLoad] = [false, kind];
    if (kind === 'forbidden') this.rows = undefined;
  }
}
