import type { Load } from '../../core/load/load';
import type { Director } from '../outlet/scene';
import type { Stage } from '../outlet/outlet';
import { Aside } from './aside';
import { NoticeCandidates } from './notice-candidates';

/** Decides when the sign of a refresh and the notice of a failed one stand beside a view. */
export class Asides {
  readonly refreshing: Aside;
  readonly refreshError: Aside;
  readonly #load: Load;
  readonly #stage: Stage;
  #candidates?: NoticeCandidates;

  constructor(load: Load, stage: Stage) {
    this.#load = load;
    this.#stage = stage;
    this.refreshing = new Aside('refreshing', load.defaults);
    this.refreshError = new Aside('refreshError', load.defaults);
  }

  /** Offers to show the notice of the current failure, and withdraws from that of an earlier one. */
  offerNotice(): boolean {
    const { failure, state } = this.#load.shown;
    const offers = failure && state === 'content' && this.refreshError.options.view;
    const candidates = offers ? NoticeCandidates.of(failure).add(this.#stage) : undefined;
    if (candidates !== this.#candidates) this.#candidates?.leave(this.#stage);
    this.#candidates = candidates;
    return !!candidates;
  }

  /** `dropped`: whatever they show belongs to an owner that has gone. */
  present(director: Director, viewIsThere: boolean, dropped: boolean): void {
    const stage = this.#stage;
    const { loading, state } = this.#load.shown;
    const noticed = this.offerNotice() && viewIsThere && !!this.#candidates?.isChosen(stage);
    this.refreshError.present(stage, director, noticed, dropped);

    const refreshing = viewIsThere && loading && state !== 'loading' && stage.phase !== 'server';
    // The server sent no sign, and a view that it did not send would end hydration early.
    if (stage.phase === 'live') this.refreshing.present(stage, director, refreshing, dropped);
    else if (refreshing) stage.invalidate();
  }

  destroy(): void {
    this.#candidates?.leave(this.#stage);
    this.refreshing.destroy();
    this.refreshError.destroy();
  }
}
