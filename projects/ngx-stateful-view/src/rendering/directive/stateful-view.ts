import { Directive, DoCheck, Input, OnDestroy, TemplateRef, inject } from '@angular/core';
import { StatefulViewController } from '../../controller/stateful-view-controller';
import type { ViewState } from '../../core/config/options';
import type { Inline, LoadingPlaceholder, Placeholder } from '../../core/config/placeholder';
import type {
  LoadState,
  OnlyStateFields,
  SourceError,
  SourceInput,
  SourceValue,
  StatefulSource,
} from '../../sources/source';
import {
  Optional,
  Views,
  setAnimated,
  setFlag,
  setFunction,
  setInline,
  setRefreshView,
  setView,
  setViews,
} from '../view-host/inputs';
import { ViewHost } from '../view-host/view-host';
import type { StatefulViewContext } from './context';

/**
 * Shows its template when the source has content, and a placeholder while it is loading, empty,
 * failed or idle.
 *
 * ```html
 * <ul *statefulView="wines$ as wines; empty: none; let busy = loading">…</ul>
 * ```
 *
 * The inputs are setters because a list may hold thousands of these, and a signal input costs
 * memory even when it is not bound. Inputs from a base class would lose their types in templates.
 */
@Directive({
  selector: '[statefulView]',
  providers: [{ provide: StatefulViewController, useFactory: controllerOfView }],
})
export class StatefulView<S extends StatefulSource | LoadState<unknown>>
  implements DoCheck, OnDestroy
{
  /** @internal */
  readonly host = new ViewHost(inject<TemplateRef<unknown>>(TemplateRef));

  @Input({ required: true })
  set statefulView(
    source: SourceInput<
      S,
      StatefulSource | LoadState<unknown>,
      StatefulSource | OnlyStateFields<S>
    >,
  ) {
    this.host.setSource(source);
  }

  /** Content belongs to this key: it survives a new source, and is dropped when the key changes. */
  @Input()
  set statefulViewKey(_key: unknown) {
    // Angular compares bindings with Object.is, so every call is a change.
    this.host.changeKey();
  }

  @Input()
  set statefulViewLoading(placeholder: Optional<LoadingPlaceholder<SourceValue<S>>>) {
    setView(this.host, 'loading', placeholder as Optional<Placeholder>);
  }

  @Input()
  set statefulViewEmpty(placeholder: Optional<Placeholder>) {
    setView(this.host, 'empty', placeholder);
  }

  @Input()
  set statefulViewError(placeholder: Optional<Placeholder>) {
    setView(this.host, 'error', placeholder);
  }

  @Input()
  set statefulViewIdle(placeholder: Optional<Placeholder>) {
    setView(this.host, 'idle', placeholder);
  }

  /** Shown beside a view that stays while a load is under way. */
  @Input()
  set statefulViewRefreshing(placeholder: Optional<Placeholder>) {
    setRefreshView(this.host, 'refreshing', placeholder);
  }

  /** Shown beside the content after a failed refresh. */
  @Input()
  set statefulViewRefreshError(placeholder: Optional<Placeholder>) {
    setRefreshView(this.host, 'refreshError', placeholder);
  }

  /** Placeholders for custom states and for kinds of error, by name. */
  @Input()
  set statefulViewViews(views: Optional<Views>) {
    setViews(this.host, views);
  }

  /** `false` switches transitions off here. */
  @Input()
  set statefulViewAnimated(animated: Optional<boolean>) {
    setAnimated(this.host, animated);
  }

  /** The form of the built-in views. By default, that depends on their space. */
  @Input()
  set statefulViewInline(inline: Optional<Inline>) {
    setInline(this.host, inline);
  }

  /** `false`: a new load for the same owner replaces the empty view or the error view. */
  @Input()
  set statefulViewSteady(steady: Optional<boolean>) {
    setFlag(this.host, 'steady', steady);
  }

  /** `false` keeps the load out of `withScope()`, which would run its source again. */
  @Input()
  set statefulViewScope(scope: Optional<boolean>) {
    setFlag(this.host, 'scope', scope);
  }

  @Input()
  set statefulViewHasContent(test: Optional<(value: NonNullable<SourceValue<S>>) => boolean>) {
    setFunction(this.host, 'hasContent', test);
  }

  @Input()
  set statefulViewOnError(callback: Optional<(error: SourceError<S>) => void>) {
    setFunction(this.host, 'onError', callback);
  }

  @Input()
  set statefulViewOnErrorWithContent(callback: Optional<(error: SourceError<S>) => void>) {
    setFunction(this.host, 'onErrorWithContent', callback);
  }

  @Input()
  set statefulViewOnStateChange(
    callback: Optional<(state: ViewState, previous: ViewState) => void>,
  ) {
    setFunction(this.host, 'onStateChange', callback);
  }

  /** Replaces the source's own way to reload. */
  @Input()
  set statefulViewOnReload(callback: Optional<() => void>) {
    setFunction(this.host, 'onReload', callback);
  }

  static ngTemplateContextGuard<S extends StatefulSource | LoadState<unknown>>(
    _directive: StatefulView<S>,
    _context: unknown,
  ): _context is StatefulViewContext<SourceValue<S>, SourceError<S>> {
    return true;
  }

  ngDoCheck(): void {
    this.host.check();
  }

  ngOnDestroy(): void {
    this.host.destroy();
  }
}

function controllerOfView(): StatefulViewController<unknown> {
  return inject(StatefulView).host.controller();
}
