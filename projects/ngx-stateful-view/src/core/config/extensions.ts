/** What the core and the features know of each other. */
import type {
  ComponentRef,
  EmbeddedViewRef,
  Injector,
  TemplateRef,
  Type,
  ViewContainerRef,
} from '@angular/core';
import type { Failure, LoadEvent } from './load-ref';
import type { ErrorKind } from './options';
import type { Inline } from './placeholder';

/** Delays, transitions and announcements happen only in the live phase. */
export type Phase = 'server' | 'hydrating' | 'live';

/** An overlay, as the views over it see it. */
export interface OverlayRef {
  readonly element: HTMLElement;
  /** Keeps a floating element in the layer of the page that its own is in. */
  carry(floating: HTMLElement): void;
}

/** One place in the page that shows views, as a feature sees it. */
export interface OutletRef {
  readonly injector: Injector;
  readonly container: ViewContainerRef;
  /** The directive's own template. An outlet and an overlay have none. */
  readonly content: TemplateRef<unknown> | undefined;
  /** The element that an overlay's views lie over. */
  readonly surface: HTMLElement | undefined;
  readonly overlay?: OverlayRef;
  /** The outlet beside which this one shows its view. */
  readonly main?: OutletRef;
  readonly phase: Phase;
  readonly inline: Inline | undefined;
  readonly view: EmbeddedViewRef<unknown> | undefined;
  /** The name of the view on screen, and of the one that is due. */
  readonly current: string | null;
  readonly target: string | null;
  /** The view only holds the space of the target, which is waiting out its `after`. */
  readonly reserved: boolean;
  readonly accessibility?: AccessibilityHooks;
  /** The element in which its views stand. */
  parent(): HTMLElement | null;
  /** The view's top-level elements. */
  elements(): HTMLElement[];
  invalidate(): void;
  /** Creates a component after its views, which the caller has to destroy. */
  append<T>(type: Type<T>, injector: Injector): Fitted<T>;
}

/** A component, inside whatever elements make it valid HTML. */
export interface Fitted<T = unknown> {
  /** The view that holds those elements, or the component's own if it needs none. */
  readonly outermost: EmbeddedViewRef<unknown>;
  readonly component: ComponentRef<T>;
}

/** How things stand with the load that an outlet shows. */
export interface Situation {
  readonly loading: boolean;
  readonly failure: Failure | undefined;
  readonly errorKind: ErrorKind | undefined;
  readonly canReload: boolean;
  /** The notice of an outage speaks for this failure. */
  readonly outage: boolean;
  readonly reload: () => void;
}

/** Animates the views of one outlet. */
export interface Animator {
  readonly entering: boolean;
  /** `first`: the outlet has shown no view before. */
  enter(first: boolean): void;
  /** Starts or continues the view's exit, and returns true until that is over. */
  leave(): boolean;
  /** Calls an exit off. */
  stay(): void;
  /** Returns whether the view had begun to leave. */
  stop(): boolean;
}

/** Serves assistive technology at one outlet. */
export interface AccessibilityHooks {
  /** These elements are about to go. It may be called again before they are gone. */
  leaving(elements: HTMLElement[]): void;
  /** `visible`: the state has a view. A bare machine has no situation. */
  checked(state: string | null, visible: boolean, situation?: Situation): void;
  /** A notice that speaks for this outlet's failure has appeared: its own, or that of an outage. */
  noticed(elements: () => HTMLElement[], outage: boolean): void;
  destroy(): void;
}

/** A placeholder that draws itself. A skeleton holds its own space while the outlet is `reserved`. */
export interface DrawnView {
  ɵdraw(outlet: OutletRef, inline: Inline | undefined): Drawing;
}

export interface Drawing extends Pick<PlacedView, 'ɵshow'> {
  readonly view: EmbeddedViewRef<unknown>;
}

/** A built-in view. */
export interface PlacedView {
  /** Tells it what it stands for and where, before its first check. */
  ɵplace(outlet: OutletRef, name: string | null, inline: Inline | undefined): void;
  /** Called after that, and on each change for as long as the view is the one that is due. */
  ɵshow?(situation: Situation | undefined, words?: string): void;
}

/** The class of a built-in loading view. It names the CSS height that it takes on a first load. */
export interface SizedView {
  ɵroom(outlet: OutletRef, inline: Inline | undefined): string | undefined;
  /** Whether the layout shows that the element stands in a bar, which has no such room. */
  ɵisInBar(element: Element): boolean;
}

/** Tries one load again after its failures. */
export interface Retrier {
  /** What fails now ends an attempt of its own. */
  readonly attempting: boolean;
  heard(event: LoadEvent): void;
  /** The events so far have been made known. */
  changed(): void;
  /** The load has given up its source. */
  stop(): void;
}

/** One view's place in a scope. */
export interface Membership {
  /** The notice of an outage speaks for the view. */
  readonly quiet: boolean;
  changed(): void;
  /** Called in each check of the view, before it is drawn and after. */
  checking(): void;
  checked(): void;
  leave(): void;
}
