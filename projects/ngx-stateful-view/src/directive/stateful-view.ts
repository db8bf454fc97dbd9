import { Directive, DoCheck, Input, OnDestroy, inject } from '@angular/core';
import { BUILT_IN_STATES, ViewState } from '../controller/decide';
import type { ControllerOptions } from '../controller/options';
import { StatefulViewController } from '../controller/stateful-view-controller';
import { assertFunction } from '../machine/assert-placeholder';
import type { Placeholder } from '../machine/placeholder';
import type { SourceError, SourceValue, StatefulSource } from '../sources/source';
import { assertCustomName } from '../support/errors';
import { attempt, duringCheck, reportError } from '../support/user-code';
import type { StatefulViewContext } from './context';
import { Presenter } from './presenter';
import { watchForUnstableSource } from './unstable-source';

type Optional<T> = T | null | undefined;
type Views = Readonly<Record<string, Optional<Placeholder>>>;

/**
 * Shows its template when the source has content, and a placeholder while it is loading, empty,
 * failed or idle.
 *
 * ```html
 * <ul *statefulView="wines$ as wines; empty: none; let busy = loading">…</ul>
 * ```
 *
 * The inputs are setters because a list may hold thousands of these, and a signal input costs
 * memory even when it is not bound.
 */
@Directive({ selector: '[statefulView]', providers: [StatefulViewController] })
export class StatefulView<S extends StatefulSource> implements DoCheck, OnDestroy {
  /** @internal */
  dirty = true;
  readonly #presenter = new Presenter(this, inject(StatefulViewController));
  #source: StatefulSource;
  #views: Optional<Views>;
  #sourceChanged = false;
  #keyChanged = false;
  #optionsChanged = false;
  /** The source is made of signals, which may have changed earlier in this change detection. */
  #polled = false;

  @Input({ required: true })
  set statefulView(source: S) {
    this.#source = source;
    this.#sourceChanged = this.dirty = true;
  }

  /** Content belongs to this key: it survives a new source, and is dropped when the key changes. */
  @Input()
  set statefulViewKey(_key: unknown) {
    // Angular compares bindings with Object.is, so every call is a change.
    this.#keyChanged = this.dirty = this.#presenter.controller.feed.keyed = true;
  }

  @Input()
  set statefulViewLoading(placeholder: Optional<Placeholder>) {
    this.#setView('loading', placeholder);
  }

  @Input()
  set statefulViewEmpty(placeholder: Optional<Placeholder>) {
    this.#setView('empty', placeholder);
  }

  @Input()
  set statefulViewError(placeholder: Optional<Placeholder>) {
    this.#setView('error', placeholder);
  }

  @Input()
  set statefulViewIdle(placeholder: Optional<Placeholder>) {
    this.#setView('idle', placeholder);
  }

  /** Placeholders for custom states, by name. */
  @Input()
  set statefulViewViews(views: Optional<Views>) {
    for (const name in { ...this.#views, ...views }) {
      if ((typeof ngDevMode === 'undefined' || ngDevMode) && BUILT_IN_STATES.includes(name)) {
        attempt(this.#presenter.injector, () => assertCustomName(name, BUILT_IN_STATES));
      } else {
        this.#setView(name, views?.[name]);
      }
    }
    this.#views = views;
  }

  /** `false` switches transitions off here. */
  @Input()
  set statefulViewAnimated(animated: Optional<boolean>) {
    this.#presenter.animated = animated ?? this.#presenter.controller.defaults.animated ?? true;
  }

  @Input()
  set statefulViewHasContent(test: Optional<(value: NonNullable<SourceValue<S>>) => boolean>) {
    this.#setOption('hasContent', test);
  }

  @Input()
  set statefulViewOnError(callback: Optional<(error: SourceError<S>) => void>) {
    this.#setOption('onError', callback);
  }

  @Input()
  set statefulViewOnErrorWithContent(callback: Optional<(error: SourceError<S>) => void>) {
    this.#setOption('onErrorWithContent', callback);
  }

  @Input()
  set statefulViewOnStateChange(
    callback: Optional<(state: ViewState, previous: ViewState) => void>,
  ) {
    this.#setOption('onStateChange', callback);
  }

  /** Replaces the source's own way to reload. */
  @Input()
  set statefulViewOnReload(callback: Optional<() => void>) {
    this.#setOption('onReload', callback);
  }

  static ngTemplateContextGuard<S extends StatefulSource>(
    _directive: StatefulView<S>,
    _context: unknown,
  ): _context is StatefulViewContext<SourceValue<S>, SourceError<S>> {
    return true;
  }

  ngDoCheck(): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      watchForUnstableSource(this.#presenter, this.#sourceChanged);
    }
    if (this.dirty || this.#polled) duringCheck(this.#check, this);
  }

  ngOnDestroy(): void {
    this.#presenter.destroy();
  }

  #check(): void {
    const { controller } = this.#presenter;
    const { feed } = controller;
    // While this is set, what the source emits below asks for no further change detection.
    this.dirty = true;
    if (this.#sourceChanged || this.#keyChanged) {
      try {
        feed.connect(this.#source, feed.keyed && !this.#keyChanged);
      } catch (error) {
        feed.connect(null);
        reportError(feed.injector, error);
      }
      this.#polled = !!feed.link?.poll;
    } else {
      if (this.#optionsChanged) controller.changed();
      feed.poll();
    }
    this.#sourceChanged = this.#keyChanged = this.#optionsChanged = this.dirty = false;
    this.#presenter.present();
  }

  #setView(name: string, placeholder: Optional<Placeholder>): void {
    this.dirty = true;
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      // A bad placeholder is reported, and the rest of the page still renders.
      attempt(this.#presenter.injector, () => this.#presenter.machine.set(name, placeholder));
    } else {
      this.#presenter.machine.set(name, placeholder);
    }
  }

  #setOption(name: keyof ControllerOptions, value: unknown): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      attempt(this.#presenter.injector, () => assertFunction(name, value));
    }
    const { controller } = this.#presenter;
    controller.options = {
      ...controller.options,
      [name]: typeof value === 'function' ? value : undefined,
    };
    this.#optionsChanged = this.dirty = true;
  }
}
