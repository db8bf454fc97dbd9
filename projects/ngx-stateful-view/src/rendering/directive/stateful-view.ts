import { Directive, DoCheck, Injector, Input, OnDestroy, inject } from '@angular/core';
import { assertPlaceholder } from '../../core/config/assert-placeholder';
import { BUILT_IN_STATES, ControllerOptions, ViewState } from '../../core/config/options';
import type { LoadingPlaceholder, Placeholder } from '../../core/config/placeholder';
import { StatefulViewController } from '../../controller/stateful-view-controller';
import { Load } from '../../core/load/load';
import { connectorFor } from '../../sources/connection-to';
import type {
  LoadState,
  OnlyStateFields,
  SourceError,
  SourceValue,
  StatefulSource,
} from '../../sources/source';
import { assertCustomName, assertFlag, assertFunction } from '../../core/support/errors';
import { attempt, reportError } from '../../core/support/user-code';
import type { AsideName } from './aside';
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
@Directive({
  selector: '[statefulView]',
  providers: [{ provide: StatefulViewController, useFactory: controllerOfView }],
})
export class StatefulView<S extends StatefulSource | LoadState<unknown>>
  implements DoCheck, OnDestroy
{
  /** @internal */
  readonly load = new Load(inject(Injector));
  readonly #presenter = new Presenter(this.load);
  readonly #stage = this.#presenter.stage;
  #source: unknown;
  #views: Optional<Views>;
  #sourceChanged = false;
  #keyChanged = false;
  #optionsChanged = false;
  /** The source does not push, and may have changed earlier in this change detection. */
  #polled = false;

  @Input({ required: true })
  set statefulView(source: S & NoInfer<StatefulSource | OnlyStateFields<S>>) {
    this.#source = source;
    // One state object after another is the same source.
    this.#sourceChanged ||= !this.load.continueWith(source);
    this.#stage.dirty = true;
  }

  /** Content belongs to this key: it survives a new source, and is dropped when the key changes. */
  @Input()
  set statefulViewKey(_key: unknown) {
    // Angular compares bindings with Object.is, so every call is a change.
    this.#keyChanged = this.#stage.dirty = this.load.keyed = true;
  }

  @Input()
  set statefulViewLoading(placeholder: Optional<LoadingPlaceholder<SourceValue<S>>>) {
    this.#setView('loading', placeholder as Optional<Placeholder>);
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

  /** Shown beside a view that stays while a load is under way. */
  @Input()
  set statefulViewRefreshing(placeholder: Optional<Placeholder>) {
    this.#setAside('refreshing', placeholder);
  }

  /** Shown beside the content after a failed refresh. */
  @Input()
  set statefulViewRefreshError(placeholder: Optional<Placeholder>) {
    this.#setAside('refreshError', placeholder);
  }

  /** Placeholders for custom states and for kinds of error, by name. */
  @Input()
  set statefulViewViews(views: Optional<Views>) {
    for (const name in { ...this.#views, ...views }) {
      if ((typeof ngDevMode === 'undefined' || ngDevMode) && BUILT_IN_STATES.includes(name)) {
        attempt(this.load.injector, () => assertCustomName(name, BUILT_IN_STATES));
      } else {
        this.#setView(name, views?.[name]);
      }
    }
    this.#views = views;
  }

  /** `false` switches transitions off here. */
  @Input()
  set statefulViewAnimated(animated: Optional<boolean>) {
    this.#stage.animated = animated ?? this.load.defaults.animated ?? true;
  }

  /** Whether the built-in views take one line. By default, that depends on where they stand. */
  @Input()
  set statefulViewInline(inline: Optional<boolean>) {
    this.#stage.inline = inline ?? this.load.defaults.inline;
  }

  /** A load for the same owner keeps the empty view, and the error view unless it was asked for. */
  @Input()
  set statefulViewSteady(steady: Optional<boolean>) {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      attempt(this.load.injector, () => assertFlag('steady', steady));
    }
    this.#setOption('steady', steady);
  }

  @Input()
  set statefulViewHasContent(test: Optional<(value: NonNullable<SourceValue<S>>) => boolean>) {
    this.#setFunction('hasContent', test);
  }

  @Input()
  set statefulViewOnError(callback: Optional<(error: SourceError<S>) => void>) {
    this.#setFunction('onError', callback);
  }

  @Input()
  set statefulViewOnErrorWithContent(callback: Optional<(error: SourceError<S>) => void>) {
    this.#setFunction('onErrorWithContent', callback);
  }

  @Input()
  set statefulViewOnStateChange(
    callback: Optional<(state: ViewState, previous: ViewState) => void>,
  ) {
    this.#setFunction('onStateChange', callback);
  }

  /** Replaces the source's own way to reload. */
  @Input()
  set statefulViewOnReload(callback: Optional<() => void>) {
    this.#setFunction('onReload', callback);
  }

  static ngTemplateContextGuard<S extends StatefulSource | LoadState<unknown>>(
    _directive: StatefulView<S>,
    _context: unknown,
  ): _context is StatefulViewContext<SourceValue<S>, SourceError<S>> {
    return true;
  }

  ngDoCheck(): void {
    const stage = this.#stage;
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      watchForUnstableSource(stage, this.#sourceChanged);
    }
    if (stage.dirty || this.#polled) stage.scheduler.duringCheck(this.#check, this);
  }

  ngOnDestroy(): void {
    this.#presenter.destroy();
    this.load.close();
  }

  #check(): void {
    const { load } = this;
    // While this is set, what the source emits below asks for no further change detection.
    this.#stage.dirty = true;
    if (this.#sourceChanged || this.#keyChanged) {
      try {
        load.connect(connectorFor(this.#source), this.#keyChanged);
      } catch (error) {
        load.connect(undefined);
        reportError(load.injector, error);
      }
      this.#polled = load.polled;
    } else if (this.#optionsChanged) {
      load.publish();
    }
    if (this.#polled) load.poll();
    this.#sourceChanged = this.#keyChanged = this.#optionsChanged = this.#stage.dirty = false;
    this.#presenter.present();
  }

  #setView(name: string, placeholder: Optional<Placeholder>): void {
    if (this.#accepts(name, placeholder)) this.#presenter.setView(name, placeholder);
  }

  #setAside(name: AsideName, placeholder: Optional<Placeholder>): void {
    if (this.#accepts(name, placeholder)) this.#presenter.setAside(name, placeholder);
  }

  /** A bad placeholder is reported, and the rest of the page still renders. */
  #accepts(name: string, placeholder: unknown): boolean {
    this.#stage.dirty = true;
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      return !!attempt(this.load.injector, () => (assertPlaceholder(name, placeholder), true));
    }
    return true;
  }

  #setFunction(name: keyof ControllerOptions, value: unknown): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      attempt(this.load.injector, () => assertFunction(name, value));
    }
    this.#setOption(name, typeof value === 'function' ? value : undefined);
  }

  #setOption(name: keyof ControllerOptions, value: unknown): void {
    this.load.options = Object.assign({}, this.load.options, { [name]: value });
    this.#optionsChanged = this.#stage.dirty = true;
  }
}

/** Few views have their controller injected, so it is made only then. */
function controllerOfView(): StatefulViewController<unknown> {
  return Object.assign(new StatefulViewController(), { load: inject(StatefulView).load });
}
