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
  Animator,
  AccessibilityHooks,
  DrawnView,
  Fitted,
  HeightKeeper,
  OverlayRef,
  Phase,
  PlacedView,
  StageRef,
} from '../../core/config/extensions';
import { Inline, NO_VIEW, PlaceholderOptions } from '../../core/config/placeholder';
import { createFitted } from '../frames/fit';
import { isServer } from '../../core/support/environment';
import { Scheduler } from '../../core/support/scheduler';
import { reportError } from '../../core/support/user-code';
import { isNullish } from '../../core/support/values';
import { StatefulViewController } from '../../controller/stateful-view-controller';
import type { Director } from './scene';
import { decorate } from './decorate';
import { createPlaceholder } from './placeholder-template';
import { viewForWords } from './words';

/**
 * Creates and removes the views of one machine. Its directive advances the machine in `ngDoCheck`
 * whenever `dirty` is set, so many changes between two checks draw only the last one.
 */
export class Stage implements StageRef {
  dirty = true;
  phase: Phase = 'live';
  animated: boolean;
  inline: Inline | undefined;
  view: EmbeddedViewRef<unknown> | undefined;
  current: string | null = null;
  target: string | null = null;
  reserved = false;
  readonly accessibility?: AccessibilityHooks;

  readonly #director: Director;
  #container: ViewContainerRef;
  readonly #changeDetector: ChangeDetectorRef;
  readonly #animator?: Animator;
  readonly #heightKeeper?: HeightKeeper;
  /** What the view was made of. */
  #madeOf: unknown;
  /** The template's context. A component has none. */
  #context?: object;
  #host?: HTMLElement;
  #builtIn?: Partial<PlacedView>;
  #onRemoved?: () => void;
  #hasShown = false;

  /** With `main`, it shows its views after those of that stage, and has no features of its own. */
  constructor(
    director: Director,
    readonly injector: Injector,
    readonly scheduler: Scheduler,
    { animated = true, inline, extensions }: StatefulViewDefaults,
    readonly main?: Stage,
  ) {
    this.#director = director;
    this.#container = main?.container ?? inject(ViewContainerRef);
    this.#changeDetector = main ? main.#changeDetector : inject(ChangeDetectorRef);
    this.animated = animated;
    this.inline = inline;
    // The flag is false in browser builds, which lets the bundler remove the branch.
    if ((typeof ngServerMode === 'undefined' || ngServerMode) && isServer(injector)) {
      this.phase = 'server';
    } else {
      this.#animator = extensions?.animator?.(this);
      this.#heightKeeper = extensions?.heightKeeper?.(this);
      this.accessibility = main?.accessibility ?? extensions?.accessibility?.(this);
    }
  }

  get container(): ViewContainerRef {
    return this.#container;
  }

  get content(): TemplateRef<unknown> | undefined {
    return this.#director.content;
  }

  get overlay(): OverlayRef | undefined {
    return this.#director.surface;
  }

  get surface(): HTMLElement | undefined {
    return this.overlay?.element;
  }

  /** A view is still animating in. */
  get busy(): boolean {
    return !!this.#animator?.entering;
  }

  /** Views that the server renders stand in a container inside the directive's own. */
  moveInto(container: ViewContainerRef): void {
    this.#container = container;
  }

  parent(): HTMLElement | null {
    const { parentElement, parentNode } = this.#container.element.nativeElement;
    // At the top of a shadow root, that is the root's host.
    return parentElement ?? parentNode?.host ?? null;
  }

  elements(): HTMLElement[] {
    return this.view?.rootNodes.filter((node: Node) => node.nodeType === 1) ?? [];
  }

  append<T>(type: Type<T>, injector: Injector): Fitted<T> {
    return createFitted(type, this.#container, injector, undefined);
  }

  /** Asks for a change detection, which will advance the machine. */
  invalidate(): void {
    if (this.main) return this.main.invalidate();
    if (this.dirty) return;
    this.dirty = true;
    this.mark();
    // Angular forgets a mark made during a change detection that has already passed this view,
    // as when a later sibling's ngOnInit makes the source emit. So the mark is made again.
    this.scheduler.markLater(this);
  }

  mark(): void {
    if (this.dirty) this.#changeDetector.markForCheck();
  }

  /** Calls `elapsed` after `ms`, and invalidates. Returns a function that cancels. */
  wait(ms: number, elapsed: () => void): () => void {
    return this.scheduler.wait(ms, () => {
      elapsed();
      this.invalidate();
    });
  }

  /** The view stays. Unless it is the target, it is only being held, and keeps its last values. */
  keep(isTarget: boolean): void {
    this.#animator?.stay();
    if (this.reserved) {
      if (isTarget) this.show(this.current, NO_VIEW, false);
    } else if (this.#context) {
      if (isTarget) this.#director.context(this.current, this.#context);
    } else if (this.#builtIn) {
      if (isTarget) this.#builtIn.ɵshow?.(this.#director.situation());
    } else if (this.#host && this.#director.controller) {
      // A component reads its values from the controller, which has moved on.
      if (isTarget) this.view?.reattach();
      else this.view?.detach();
    }
  }

  /** Holds the space of a view that is not due yet, if nothing else is there and something can. */
  reserve(placeholder: PlaceholderOptions): void {
    if (this.view || this.main) return;
    const { view } = placeholder;
    const standIn = isDrawn(view) ? view : this.#heightKeeper?.spacerFor(placeholder);
    if (!standIn) return;
    this.reserved = true;
    this.#create(standIn, null, placeholder);
    this.#heightKeeper?.afterSwap();
  }

  /** Prepares the view's removal. While it returns true, the view is still animating out. */
  leave(animated: boolean): boolean {
    this.accessibility?.leaving(this.elements());
    return animated && this.animated && !!this.view && !this.reserved && !!this.#animator?.leave();
  }

  /** Replaces the view. `abruptly`: the old one's own `animate.leave` must not keep it either. */
  show(
    name: string | null,
    placeholder: PlaceholderOptions,
    animated: boolean,
    abruptly?: boolean,
  ): void {
    const { view, insets, onEnter, onExit } = placeholder;
    const isThere = this.reserved && view === this.#madeOf;
    if (!isThere) this.#remove(abruptly);
    this.reserved = false;
    this.current = name;
    if (view && !isThere) this.#create(view, name, placeholder);
    this.#heightKeeper?.afterSwap();
    if (!this.view) return;

    if (animated && this.animated) this.#animator?.enter(!this.#hasShown);
    this.#hasShown = true;
    if (onEnter || onExit || !isNullish(insets)) {
      this.#onRemoved = decorate(this, placeholder, this.#host);
    }
  }

  /** Angular removes the view itself. */
  destroy(): void {
    // Stays set, so that nothing asks for another change detection.
    this.dirty = true;
    this.#forgetView();
    this.#heightKeeper?.destroy();
    if (!this.main) this.accessibility?.destroy();
  }

  #remove(abruptly?: boolean): void {
    const { view } = this;
    this.#heightKeeper?.beforeSwap();
    if (!view) return;
    this.accessibility?.leaving(this.elements());
    const hasLeft = this.#animator?.stop();
    const gone = abruptly || hasLeft ? this.elements() : undefined;
    this.#forgetView();
    try {
      view.destroy();
    } catch (error) {
      reportError(this.injector, error);
    }
    gone?.forEach((element) => element.remove());
  }

  #create(
    view: NonNullable<PlaceholderOptions['view']> | DrawnView,
    name: string | null,
    placeholder: PlaceholderOptions,
  ): void {
    const director = this.#director;
    const layer = this.main ? undefined : director.surface?.createLayer();
    const container = layer?.container ?? this.#container;
    const index = this.main ? undefined : 0;
    this.#madeOf = view;
    try {
      if (isDrawn(view)) {
        const drawing = view.ɵdraw(this, placeholder.inline);
        this.view = drawing.view;
        this.#builtIn = drawing;
      } else if (typeof view !== 'object') {
        const isWords = typeof view === 'string';
        this.#createComponent(isWords ? viewForWords(this) : view, container, index);
        const inline = placeholder.inline ?? this.inline;
        this.#builtIn?.ɵplace?.(this, name, inline, isWords ? view : undefined);
      } else {
        this.#context = this.#director.context(name);
        // The content finds the controller in the directive's providers.
        this.view =
          director.controller && view !== this.content
            ? createPlaceholder(view, this.#context, container, director, index)
            : container.createEmbeddedView(view, this.#context, index);
      }
      this.#builtIn?.ɵshow?.(director.situation());
    } catch (error) {
      this.#context = undefined;
      // As under @if: it fails a test, and reaches an error boundary.
      if (view === this.content) throw error;
      reportError(this.injector, error);
    }
    if (layer) this.view = layer.view;
  }

  #createComponent(type: Type<unknown>, container: ViewContainerRef, index?: number): void {
    const director = this.#director;
    // An overlay provides no controller of its own.
    const providers = director.controller
      ? [{ provide: StatefulViewController, useFactory: () => director.controller?.() }]
      : [];
    const injector = Injector.create({ providers, parent: this.injector });
    const { outermost, component } = createFitted(type, container, injector, index);
    const instance = component.instance as Partial<PlacedView>;
    this.view = outermost;
    this.#host = component.location.nativeElement;
    this.#builtIn = instance.ɵplace && instance;
  }

  #forgetView(): void {
    this.#animator?.stop();
    this.#onRemoved?.();
    this.view = undefined;
    this.#context = undefined;
    this.#host = undefined;
    this.#builtIn = undefined;
    this.#onRemoved = undefined;
  }
}

function isDrawn(view: unknown): view is DrawnView {
  return !!(view as Partial<DrawnView> | null | undefined)?.ɵdraw;
}
