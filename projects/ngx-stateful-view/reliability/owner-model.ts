/** What should be on screen for a source whose owner changes. Written without the library. */
export class OwnerModel {
  owner = 0;
  loading = true;
  /** Undefined while there is no value. */
  rows?: string[];
  /** How many edits have come during a load without a value. */
  #earlyEdits = 0;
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
    this.#earlyEdits = 0;
    [this.rows, this.loading, this.#lastLoad] = [undefined, true, 'none'];
  }

  succeed(rows: string[]) {
    [this.rows, this.loading, this.#lastLoad] = [rows, this.#earlyEdits > 1, 'ok'];
    this.#earlyEdits = 0;
  }

  /** The second edit of a first load lets that end, and a refresh follows it. */
  edit(rows: string[]) {
    if (this.rows) this.rows = rows;
    else if (this.loading) this.#earlyEdits++;
  }

  fail(kind: 'temporary' | 'forbidden') {
    [this.loading, this.#lastLoad] = [false, kind];
    this.#earlyEdits = 0;
    if (kind === 'forbidden') this.rows = undefined;
  }
}
