import {
  NO_VIEW,
  Placeholder,
  PlaceholderOptions,
  mergePlaceholder,
} from '../../core/config/placeholder';
import type { Load } from '../../core/load/load';
import { Outlet } from '../outlet/outlet';
import type { Scene } from '../outlet/scene';
import { NoticeCandidates } from './notice-candidates';

export type RefreshViewName = 'refreshing' | 'refreshError';

/** Shows the sign of a refresh, and the notice of a failed one, in outlets beside the main view. */
export class RefreshViews {
  readonly #own: Partial<Record<RefreshViewName, Placeholder | null>> = {};
  /** Each is made on first use, when hydration has settled where views go. */
  readonly #outlets: Partial<Record<RefreshViewName, Outlet>> = {};
  #candidates?: NoticeCandidates;

  constructor(
    private readonly load: Load,
    private readonly main: Outlet,
    private readonly scene: Scene,
  ) {}

  get noticeView(): unknown {
    return this.#resolve('refreshError').view;
  }

  /** The outlet of the notice, while that is due here. */
  get notice(): Outlet | undefined {
    return this.#outlets.refreshError?.target ? this.#outlets.refreshError : undefined;
  }

  set(name: RefreshViewName, placeholder: Placeholder | null | undefined): void {
    this.#own[name] = placeholder;
  }

  /** Offers to show the notice of the current failure, and withdraws from that of an earlier one. */
  offerNotice(): boolean {
    const { failure, state } = this.load.shown;
    const offers = failure && state === 'content' && this.noticeView;
    const candidates = offers ? NoticeCandidates.of(failure).add(this.main) : undefined;
    if (candidates !== this.#candidates) this.#candidates?.leave(this.main);
    this.#candidates = candidates;
    return !!candidates;
  }

  /** `hasDropped`: whatever they show belongs to content that has gone. */
  draw(viewIsThere: boolean, hasDropped: boolean): void {
    const { main } = this;
    const { loading, state } = this.load.shown;
    const hasNotice = this.offerNotice() && viewIsThere && !!this.#candidates?.isChosen(main);
    this.#show('refreshError', hasNotice, hasDropped);

    const isRefreshing = viewIsThere && loading && state !== 'loading';
    if (main.phase === 'live') this.#show('refreshing', isRefreshing, hasDropped);
    // The server sent no sign, and a view that it did not send would end hydration early.
    else if (isRefreshing && main.phase === 'hydrating') main.invalidate();
  }

  destroy(): void {
    this.#candidates?.leave(this.main);
    for (const outlet of Object.values(this.#outlets)) outlet.destroy();
  }

  #show(name: RefreshViewName, isDue: boolean, hasDropped: boolean): void {
    const { main, scene } = this;
    if (!isDue && !this.#outlets[name]) return;
    const outlet = (this.#outlets[name] ??= new Outlet(
      scene,
      main.injector,
      main.scheduler,
      {},
      main,
    ));
    outlet.phase = main.phase;
    outlet.inline = main.inline;
    if (hasDropped) outlet.discard(name);
    if (isDue) outlet.request(name, this.#resolve(name));
    else outlet.request(null, NO_VIEW);
    outlet.advance();
  }

  #resolve(name: RefreshViewName): PlaceholderOptions {
    const { defaults } = this.load;
    const inherited = (defaults.resolved ?? defaults)[name];
    return mergePlaceholder(mergePlaceholder(NO_VIEW, inherited), this.#own[name]);
  }
}
