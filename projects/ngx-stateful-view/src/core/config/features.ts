import type { EmbeddedViewRef, Injector, TemplateRef, Type, ViewContainerRef } from '@angular/core';
import type { ErrorKind } from './options';
import type { Placeholder, PlaceholderOptions } from './placeholder';

/** Delays, transitions and announcements happen only in the live phase. */
export type Phase = 'server' | 'hydrating' | 'live';

/** Why a load was started again: by the user, by `withRetry()`, or to protect an edit. */
export type Cause = 'asked' | 'retry' | 'edit';

/** One place in the page that shows views, as a feature sees it. */
export interface StageRef {
  readonly injector: Injector;
  readonly container: ViewContainerRef;
  /** The directive's own template. An outlet has none. */
  readonly content: TemplateRef<unknown> | undefined;
  /** The stage beside which this one shows its view. */
  readonly main?: StageRef;
  readonly phase: Phase;
  readonly steady: boolean;
  readonly inline: boolean | undefined;
  readonly view: EmbeddedViewRef<unknown> | undefined;
  /** The name of the view on screen, and of the one that is due. */
  readonly current: string | null;
  readonly target: string | null;
  /** The view only holds the space of the target, which is waiting out its `after`. */
  readonly reserved: boolean;
  /** The view's top-level elements. */
  elements(): HTMLElement[];
  invalidate(): void;
}

/** A load, as a feature sees it. */
export interface LoadRef {
  readonly injector: Injector;
  readonly loading: boolean;
  /** A new object for each failure. `retried` marks that of an attempt behind the scenes. */
  readonly failure: { readonly error: unknown; readonly retried?: boolean } | undefined;
  readonly errorKind: ErrorKind | undefined;
  readonly cause: Cause | undefined;
  /** Whether it can be repeated without the application or another library being involved. */
  readonly canRetry: boolean;
  reload(cause: Cause): void;
}

/** Animates the views of one stage. */
export interface Animator {
  readonly entering: boolean;
  /** `first`: the stage has shown no view before. */
  enter(first: boolean): void;
  /** Starts or continues the view's exit, and returns true until that is over. */
  leave(): boolean;
  /** Calls an exit off. */
  stay(): void;
  /** Returns whether the view had begun to leave. */
  stop(): boolean;
}

/** Serves assistive technology at one stage. */
export interface Assistant {
  /** These elements are about to go. It may be called again before they are gone. */
  leaving(elements: HTMLElement[]): void;
  /** `visible`: the state has a view. A bare machine has no load. */
  checked(state: string | null, visible: boolean, load?: LoadRef): void;
  destroy(): void;
}

/** Gives the loading view of one stage the height of the view that it replaces. */
export interface HeightKeeper {
  /** An empty component to hold the space of a view that is not due yet, if it has any. */
  spacerFor(placeholder: PlaceholderOptions): Type<unknown> | undefined;
  beforeSwap(): void;
  afterSwap(): void;
  destroy(): void;
}

/** A placeholder that draws itself, and holds its own space while `stage.reserved` is set. */
export interface DrawnView {
  ɵdraw(stage: StageRef): EmbeddedViewRef<unknown>;
}

/** A built-in view. It is told what it stands for, and where, before its first check. */
export interface PlacedView {
  ɵplace(stage: StageRef, name: string | null, inline: boolean | undefined): void;
}

/** The class of a built-in loading view. It names the CSS height that it takes on a first load. */
export interface SizedView {
  ɵroom(stage: StageRef, inline: boolean | undefined): string | undefined;
}

/** What features plug in. Nothing else refers to their code, so an unused one is not bundled. */
export interface Extensions {
  views?: Partial<Record<string, Placeholder>>;
  /** The texts that the application has given, by their key. */
  viewText?: object;
  announcementText?: object;
  classify?: (error: unknown) => ErrorKind | undefined;
  /** The built-in error view's text and icon for each kind. */
  kinds?: Record<ErrorKind, readonly [text: string, icon: string]>;
  /** Makes a function to call whenever a load that has failed changes, or is closed. */
  retrier?: (load: LoadRef) => () => void;
  animator?: (stage: StageRef) => Animator;
  assistant?: (stage: StageRef) => Assistant;
  heightKeeper?: (stage: StageRef) => HeightKeeper;
}

/** What a `with…()` function returns, for `provideStatefulView()`. */
export interface StatefulViewFeature {
  /** Not public API. It runs in an injection context, once for each injector. */
  readonly ɵextend: (inherited: Extensions) => Extensions;
}
