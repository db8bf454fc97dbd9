import type { EmbeddedViewRef, Injector, Type } from '@angular/core';

/** One place in the page that shows views, as a feature sees it. */
export interface Site {
  readonly injector: Injector;
  readonly view: EmbeddedViewRef<unknown> | undefined;
  /** False while it is taking over what the server sent. */
  readonly timed: boolean;
  /** The view's top-level elements. */
  elements(): HTMLElement[];
  invalidate(): void;
}

/** Animates the views of one site. */
export interface Animator {
  readonly entering: boolean;
  enter(): void;
  /** Starts or continues the view's exit, and returns true until that is over. */
  leave(): boolean;
  /** Calls an exit off. */
  stay(): void;
  stop(): void;
}

/** What a site's source is doing. A bare machine has no source. */
export interface Activity {
  readonly loading: boolean;
  /** A new object for each failure. */
  readonly failure: object | undefined;
}

/** Serves assistive technology at one site. */
export interface Assistant {
  /** The view is about to leave. It may be called again before the view is gone. */
  leaving(): void;
  checked(state: string | null, activity?: Activity): void;
  destroy(): void;
}

/** What features plug in. Nothing else refers to their code, so an unused one is not bundled. */
export interface Extensions {
  views?: Partial<Record<string, Type<unknown>>>;
  viewText?: object;
  animator?: (site: Site) => Animator;
  assistant?: (site: Site) => Assistant;
  announcementText?: object;
}

/** What a `with…()` function returns, for `provideStatefulView()`. */
export interface StatefulViewFeature {
  /** Not public API. It runs in an injection context, once for each injector. */
  readonly ɵextend: (inherited: Extensions) => Extensions;
}
