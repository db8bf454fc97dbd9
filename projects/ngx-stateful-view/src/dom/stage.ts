import {
  ChangeDetectorRef,
  EmbeddedViewRef,
  EnvironmentInjector,
  Injector,
  TemplateRef,
  ViewContainerRef,
  inject,
} from '@angular/core';
import type { StatefulViewDefaults } from '../config/defaults';
import type { Animator, Assistant, Site } from '../config/extensions';
import type { PlaceholderOptions, PlaceholderView } from '../machine/placeholder';
import type { Screen } from '../machine/screen';
import { isServer } from '../support/environment';
import { NO_ELEMENT_TO_INSET_WARNING } from '../support/errors';
import { queueOutsideZone, startTimer } from '../support/timers';
import { attempt, reportError } from '../support/user-code';
import { cover } from './insets';

/** The directive of a stage. The flag is its own, so that checking a clean one touches nothing else. */
export interface Owner {
  dirty: boolean;
}

/** The stages that were invalidated since the last microtask. */
const invalidated: Stage[] = [];

/**
 * Creates and removes the views of one machine. Its owner advances the machine in `ngDoCheck`
 * whenever `dirty` is set, so many changes between two checks draw only the last one.
 */
export abstract class Stage implements Screen, Site {
  /** Where views go. For server rendering, it is replaced by a container inside this one. */
  container = inject(ViewContainerRef);
  timed = true;
  animated: boolean;
  view: EmbeddedViewRef<unknown> | undefined;
  readonly assistant?: Assistant;

  readonly #changeDetector = inject(ChangeDetectorRef);
  readonly #animator?: Animator;
  /** The template's context. A component has none. */
  #context?: object;
  #onRemoved?: () => void;
  #hasShown = false;

  constructor(
    readonly owner: Owner,
    readonly injector: Injector,
    { animated = true, extensions }: StatefulViewDefaults,
  ) {
    this.animated = animated;
    // The flag is false in browser builds, which lets the bundler remove the branch.
    if ((typeof ngServerMode === 'undefined' || ngServerMode) && isServer(injector)) {
      this.timed = false;
    } else {
      this.#animator = extensions?.animator?.(this);
      this.assistant = extensions?.assistant?.(this);
    }
  }

  /** Writes the target's values into a template's context, or into a new one. */
  protected abstract context(existing?: object): object;

  /** Gives a template what it cannot inject from the place where it is declared. */
  protected injectorFor?(template: TemplateRef<unknown>): Injector | undefined;

  get busy(): boolean {
    return !!this.#animator?.entering;
  }

  elements(): HTMLElement[] {
    return this.view?.rootNodes.filter((node: Node) => node.nodeType === 1) ?? [];
  }

  invalidate(): void {
    if (this.owner.dirty) return;
    this.owner.dirty = true;
    this.#changeDetector.markForCheck();
    // Angular forgets a mark made during a change detection that has already passed this view,
    // as when a later sibling's ngOnInit makes the source emit. So the mark is made again.
    if (invalidated.push(this) === 1) queueMicrotask(Stage.#markAgain);
  }

  static #markAgain(): void {
    for (let stage; (stage = invalidated.pop());) {
      if (stage.owner.dirty) stage.#changeDetector.markForCheck();
    }
  }

  wait(ms: number, elapsed: () => void): () => void {
    return startTimer(this.injector, ms, () => {
      elapsed();
      this.invalidate();
    });
  }

  keep(isTarget: boolean): void {
    this.#animator?.stay();
    if (this.#context) {
      if (isTarget) this.context(this.#context);
    } else if (this.injectorFor) {
      // A component reads its values from the controller, which has moved on.
      if (isTarget) this.view?.reattach();
      else this.view?.detach();
    }
  }

  leave(animated: boolean): boolean {
    this.assistant?.leaving();
    return animated && this.animated && !!this.view && !!this.#animator?.leave();
  }

  show(placeholder: PlaceholderOptions, animated: boolean): void {
    const { view, insets, onEnter, onExit } = placeholder;
    this.assistant?.leaving();
    const previous = this.view;
    this.#forgetView();
    try {
      previous?.destroy();
    } catch (error) {
      reportError(this.injector, error);
    }
    if (!view) return;
    try {
      this.view = this.#create(view);
    } catch (error) {
      return reportError(this.injector, error);
    }
    if (animated && this.animated && this.#hasShown) this.#animator?.enter();
    this.#hasShown = true;
    if (onEnter || onExit || (insets ?? null) !== null) this.#decorate(placeholder);
  }

  /** Angular removes the view itself. */
  destroy(): void {
    // Stays set, so that nothing asks for another change detection.
    this.owner.dirty = true;
    this.#forgetView();
    this.assistant?.destroy();
  }

  #create(view: PlaceholderView): EmbeddedViewRef<unknown> {
    const { container, injector } = this;
    if (typeof view === 'function') {
      const environmentInjector = injector.get(EnvironmentInjector);
      const component = container.createComponent(view, { injector, environmentInjector });
      return component.hostView as EmbeddedViewRef<unknown>;
    }
    this.#context = this.context();
    return container.createEmbeddedView(view, this.#context, {
      injector: this.injectorFor?.(view),
    });
  }

  #forgetView(): void {
    this.#animator?.stop();
    this.#onRemoved?.();
    this.view = this.#context = this.#onRemoved = undefined;
  }

  #decorate({ insets, onEnter, onExit }: PlaceholderOptions): void {
    const { view, injector } = this;
    let undo: (() => void)[] = [];
    const callLater = (callback?: () => void): void =>
      callback &&
      queueMicrotask(() => {
        attempt(injector, callback);
        this.#changeDetector.markForCheck();
      });

    if (insets !== undefined && insets !== null) {
      // After this change detection, when blocks at the view's root have their elements too.
      queueOutsideZone(injector, () => {
        if (view !== this.view) return;
        undo = this.elements().map((element) => cover(element, insets));
        if ((typeof ngDevMode === 'undefined' || ngDevMode) && !undo.length) {
          console.warn(NO_ELEMENT_TO_INSET_WARNING);
        }
      });
    }
    callLater(onEnter);
    this.#onRemoved = () => {
      undo.forEach((uncover) => uncover());
      callLater(onExit);
    };
  }
}
