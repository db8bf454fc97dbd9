import {
  ChangeDetectorRef,
  EmbeddedViewRef,
  Injector,
  TemplateRef,
  Type,
  ViewContainerRef,
  inject,
} from '@angular/core';
import type { StatefulViewDefaults } from '../../core/config/defaults';
import type {
  AccessibilityHooks,
  Animator,
  Fitted,
  OverlayRef,
  Phase,
  OutletRef,
} from '../../core/config/extensions';
import { ACCESSIBILITY, ANIMATOR } from '../../core/config/features';
import { Inline, NO_VIEW, PlaceholderOptions } from '../../core/config/placeholder';
import { isServer } from '../../core/support/environment';
import type { Scheduler } from '../../core/support/scheduler';
import { reportError } from '../../core/support/user-code';
import { createFitted } from '../frames/fit';
import { decorate } from './decorate';
import { Drawn, draw, drawsItself, wordsOf } from './draw';
import { HeightKeeper } from './keep-height';
import type { Scene } from './scene';

/**
 * One place in the page, which shows one named view at a time. It times, creates and removes the
 * views, and knows nothing of data. The page changes only in `advance()`, which runs in change
 * detection, so many requests between two checks draw only the last one.
 */
export class Outlet implements OutletRef {
  phase: Phase = 'live';
  animated: boolean;
  inline: Inline | undefined;
  /** A server-rendered view stands in a container inside the directive's own. */
  container: ViewContainerRef;
  view: EmbeddedViewRef<unknown> | undefined;
  current: string | null = null;
  target: string | null = null;
  reserved = false;
  readonly accessibility?: AccessibilityHooks;

  readonly #scene: Scene;
  readonly #changeDetector: ChangeDetectorRef;
  readonly #animator?: Animator;
  readonly #heightKeeper?: HeightKeeper;
  #isDirty = true;
  /** The placeholders of `target` and of the view on screen. */
  #wanted = NO_VIEW;
  #shown = NO_VIEW;
  /** The outlet's `inline` when the view on screen was made. */
  #shownInline: Inline | undefined;
  #animatesNext = true;
  #hasShown = false;
  #drawn?: Drawn;
  #undecorate?: () => void;
  /** Each is set while its timer runs. */
  #cancelAfter?: () => void;
  #cancelMinimum?: () => void;

  /** With `main`, it shows its views after those of that outlet, and has no features of its own. */
  constructor(
    scene: Scene,
    readonly injector: Injector,
    readonly scheduler: Scheduler,
    { animated = true, inline }: StatefulViewDefaults,
    readonly main?: Outlet,
  ) {
    this.#scene = scene;
    this.container = main?.container ?? inject(ViewContainerRef);
    this.#changeDetector = main ? main.#changeDetector : inject(ChangeDetectorRef);
    this.animated = animated;
    this.inline = inline;
    // The flag is false in browser builds, which lets the bundler remove the branch.
    if ((typeof ngServerMode === 'undefined' || ngServerMode) && isServer(injector)) {
      this.phase = 'server';
    } else if (main) {
      this.accessibility = main.accessibility;
    } else {
      this.#animator = injector.get(ANIMATOR, null)?.(this);
      this.accessibility = injector.get(ACCESSIBILITY, null)?.(this);
      // An overlay's element keeps its own height.
      if (!scene.surface) this.#heightKeeper = new HeightKeeper(this);
    }
  }

  get content(): TemplateRef<unknown> | undefined {
    return this.#scene.content;
  }

  get overlay(): OverlayRef | undefined {
    return this.#scene.surface;
  }

  get surface(): HTMLElement | undefined {
    return this.overlay?.element;
  }

  /** The next check has work to do. */
  get isDirty(): boolean {
    return this.#isDirty;
  }

  get isEntering(): boolean {
    return !!this.#animator?.entering;
  }

  /** The `minimum` of the view on screen has not passed yet. */
  get isHeld(): boolean {
    return !!this.#cancelMinimum;
  }

  parent(): HTMLElement | null {
    const { parentElement, parentNode } = this.container.element.nativeElement;
    // At the top of a shadow root, that is the root's host.
    return parentElement ?? parentNode?.host ?? null;
  }

  elements(): HTMLElement[] {
    return this.view?.rootNodes.filter((node: Node) => node.nodeType === 1) ?? [];
  }

  append<T>(type: Type<T>, injector: Injector): Fitted<T> {
    return createFitted(type, this.container, injector, undefined);
  }

  /** Asks for a change detection. */
  invalidate(): void {
    if (this.main) return this.main.invalidate();
    if (this.#isDirty) return;
    this.#isDirty = true;
    this.mark();
    // Angular forgets a mark made during a change detection that has already passed this view,
    // as when a later sibling's ngOnInit makes the source emit. So the mark is made again.
    this.scheduler.markLater(this);
  }

  mark(): void {
    if (this.#isDirty) this.#changeDetector.markForCheck();
  }

  /** As `invalidate()`, in a change detection that has yet to draw this outlet. */
  touch(): void {
    this.#isDirty = true;
  }

  /** Call it in a check, before drawing. A change that comes after it asks for another check. */
  clean(): void {
    this.#isDirty = false;
  }

  /** Calls `elapsed` after `ms`, and invalidates. Returns a function that cancels. */
  wait(ms: number, elapsed: () => void): () => void {
    return this.scheduler.wait(ms, () => {
      elapsed();
      this.invalidate();
    });
  }

  /** Sets the target, whose `after` counts from now. */
  request(name: string | null, placeholder: PlaceholderOptions, animated?: boolean): void {
    this.#wanted = placeholder;
    if (name !== this.target) {
      this.#settle(this.current === this.target);
      this.target = name;
      this.#animatesNext = true;
      this.#startAfter();
    }
    this.#animatesNext = animated ?? this.#animatesNext;
  }

  /** Brings the page as close to the target as the timing allows. */
  advance(): void {
    const { target } = this;
    const wanted = this.#wanted;
    const isMoving = target !== this.current;
    if (isMoving && (this.#cancelAfter || this.#cancelMinimum)) {
      this.#keep(false);
      return this.#reserve(wanted);
    }

    const hasOldForm = !!this.#drawn?.host && this.inline !== this.#shownInline;
    if (isMoving || this.reserved || hasOldForm || !looksTheSame(wanted, this.#shown)) {
      const animated = isMoving && this.#animatesNext && this.animated;
      this.accessibility?.leaving(this.elements());
      if (animated && this.view && !this.reserved && this.#animator?.leave()) return;
      if (isMoving)
        this.#cancelMinimum = this.#startTimer(wanted.minimum, () => this.#endMinimum());
      this.#show(target, wanted, animated);
    } else {
      this.#keep(true);
    }
    // The new view's constructor may have asked for yet another one.
    if (!this.isEntering && target === this.target) this.#settle(true);
  }

  /** Removes the view on screen at once: no timer or animation keeps it, not even its own. */
  removeNow(): void {
    const elements = this.elements();
    this.#endMinimum();
    this.#show(null, NO_VIEW, false);
    elements.forEach((element) => element.remove());
  }

  /** As `removeNow()`, if the view has this name. Its successor of that name waits out its `after`. */
  discard(name: string): void {
    if (name !== this.current) return;
    this.removeNow();
    if (name === this.target) this.#startAfter();
  }

  /** Angular removes the view itself. */
  destroy(): void {
    // It stays dirty, so that nothing asks for another change detection.
    this.touch();
    this.#endAfter();
    this.#endMinimum();
    this.#forgetView();
    this.#heightKeeper?.destroy();
    if (!this.main) this.accessibility?.destroy();
  }

  #settle(isShown: boolean): void {
    if (!this.main) this.#scene.onSettled(isShown);
  }

  #keep(isTarget: boolean): void {
    this.#animator?.stay();
    if (!this.reserved) this.#drawn?.update(isTarget, this.#wanted);
  }

  /** Holds the space of a view that is not due yet, if nothing else is there and something can. */
  #reserve(placeholder: PlaceholderOptions): void {
    if (this.view || this.main) return;
    const isSkeleton = drawsItself(placeholder.view);
    const view = isSkeleton ? placeholder.view : this.#heightKeeper?.spacerFor(placeholder);
    if (!view) return;
    this.reserved = true;
    this.#create(null, { ...placeholder, view });
    this.#heightKeeper?.afterSwap();
  }

  #show(name: string | null, placeholder: PlaceholderOptions, animated: boolean): void {
    const isThere = this.reserved && placeholder.view === this.#shown.view;
    if (!isThere) this.#remove();
    this.reserved = false;
    this.current = name;
    this.#scene.onSwap?.();
    if (!isThere) this.#create(name, placeholder);
    this.#heightKeeper?.afterSwap();
    if (!this.view) return;

    if (animated) this.#animator?.enter(!this.#hasShown);
    this.#hasShown = true;
    this.#undecorate = decorate(this, placeholder, this.#drawn?.host);
  }

  #create(name: string | null, placeholder: PlaceholderOptions): void {
    this.#shown = placeholder;
    this.#shownInline = this.inline;
    if (!placeholder.view) return;
    const layer = this.main ? undefined : this.#scene.surface?.createLayer();
    try {
      this.#drawn = draw(this, this.#scene, name, placeholder, layer?.container ?? this.container);
      this.view = this.#drawn.view;
      this.#drawn.init?.();
    } catch (error) {
      // As under @if: it fails a test, and reaches an error boundary.
      if (placeholder.view === this.content) throw error;
      reportError(this.injector, error);
    }
    if (layer) this.view = layer.view;
  }

  #remove(): void {
    const { view } = this;
    this.#heightKeeper?.beforeSwap();
    if (!view) return;
    this.accessibility?.leaving(this.elements());
    // A view that has been animated out must not play an `animate.leave` of its own as well.
    const gone = this.#animator?.stop() ? this.elements() : undefined;
    this.#forgetView();
    try {
      view.destroy();
    } catch (error) {
      reportError(this.injector, error);
    }
    gone?.forEach((element) => element.remove());
  }

  #forgetView(): void {
    this.#animator?.stop();
    this.#undecorate?.();
    this.#undecorate = undefined;
    this.#drawn = undefined;
    this.view = undefined;
  }

  #startAfter(): void {
    this.#endAfter();
    if (this.target === this.current) return;
    this.#cancelAfter = this.#startTimer(this.#wanted.after, () => this.#endAfter());
  }

  #endAfter(): void {
    this.#cancelAfter?.();
    this.#cancelAfter = undefined;
  }

  #endMinimum(): void {
    this.#cancelMinimum?.();
    this.#cancelMinimum = undefined;
  }

  /** A target without a view has nothing to wait for, unless an overlay's element shows it. */
  #startTimer(ms: number | undefined, elapsed: () => void): (() => void) | undefined {
    const isSeen = this.#wanted.view || this.surface;
    return ms && isSeen && this.phase === 'live' ? this.wait(ms, elapsed) : undefined;
  }
}

function looksTheSame(a: PlaceholderOptions, b: PlaceholderOptions): boolean {
  if (a === b) return true;
  const hasSameInsets = JSON.stringify(a.insets) === JSON.stringify(b.insets);
  // New words go into the view that is there, which keeps its focus and its animations.
  const hasSameView = a.view === b.view || !!(wordsOf(a) && wordsOf(b));
  return hasSameView && a.inline === b.inline && hasSameInsets;
}
