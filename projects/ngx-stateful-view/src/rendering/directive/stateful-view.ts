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
import { Binding, Optional, Views } from '../view-host/binding';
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
  readonly binding = new Binding(inject<TemplateRef<unknown>>(TemplateRef));

  @Input({ required: true })
  set statefulView(
    source: SourceInput<
      S,
      StatefulSource | LoadState<unknown>,
      StatefulSource | OnlyStateFields<S>
    >,
  ) {
    this.binding.setSource(source);
  }

  /** Content belongs to this key: it survives a new source, and is dropped when the key changes. */
  @Input()
  set statefulViewKey(_key: unknown) {
    // Angular compares bindings with Object.is, so every call is a change.
    this.binding.changeKey();
  }

  @Input()
  set statefulViewLoading(placeholder: Optional<LoadingPlaceholder<SourceValue<S>>>) {
    this.binding.setView('loading', placeholder as Optional<Placeholder>);
  }

  @Input()
  set statefulViewEmpty(placeholder: Optional<Placeholder>) {
    this.binding.setView('empty', placeholder);
  }

  @Input()
  set statefulViewError(placeholder: Optional<Placeholder>) {
    this.binding.setView('error', placeholder);
  }

  @Input()
  set statefulViewIdle(placeholder: Optional<Placeholder>) {
    this.binding.setView('idle', placeholder);
  }

  /** Shown beside a view that stays while a load is under way. */
  @Input()
  set statefulViewRefreshing(placeholder: Optional<Placeholder>) {
    this.binding.setAside('refreshing', placeholder);
  }

  /** Shown beside the content after a failed refresh. */
  @Input()
  set statefulViewRefreshError(placeholder: Optional<Placeholder>) {
    this.binding.setAside('refreshError', placeholder);
  }

  /** Placeholders for custom states and for kinds of error, by name. */
  @Input()
  set statefulViewViews(views: Optional<Views>) {
    this.binding.setViews(views);
  }

  /** `false` switches transitions off here. */
  @Input()
  set statefulViewAnimated(animated: Optional<boolean>) {
    this.binding.setAnimated(animated);
  }

  /** The form of the built-in views. By default, that depends on their space. */
  @Input()
  set statefulViewInline(inline: Optional<Inline>) {
    this.binding.setInline(inline);
  }

  /** `false`: a new load for the same owner replaces the empty view or the error view. */
  @Input()
  set statefulViewSteady(steady: Optional<boolean>) {
    this.binding.setFlag('steady', steady);
  }

  /** `false` keeps the load out of `withScope()`, which would run its source again. */
  @Input()
  set statefulViewScope(scope: Optional<boolean>) {
    this.binding.setFlag('scope', scope);
  }

  @Input()
  set statefulViewHasContent(test: Optional<(value: NonNullable<SourceValue<S>>) => boolean>) {
    this.binding.setFunction('hasContent', test);
  }

  @Input()
  set statefulViewOnError(callback: Optional<(error: SourceError<S>) => void>) {
    this.binding.setFunction('onError', callback);
  }

  @Input()
  set statefulViewOnErrorWithContent(callback: Optional<(error: SourceError<S>) => void>) {
    this.binding.setFunction('onErrorWithContent', callback);
  }

  @Input()
  set statefulViewOnStateChange(
    callback: Optional<(state: ViewState, previous: ViewState) => void>,
  ) {
    this.binding.setFunction('onStateChange', callback);
  }

  /** Replaces the source's own way to reload. */
  @Input()
  set statefulViewOnReload(callback: Optional<() => void>) {
    this.binding.setFunction('onReload', callback);
  }

  static ngTemplateContextGuard<S extends StatefulSource | LoadState<unknown>>(
    _directive: StatefulView<S>,
    _context: unknown,
  ): _context is StatefulViewContext<SourceValue<S>, SourceError<S>> {
    return true;
  }

  ngDoCheck(): void {
    this.binding.check();
  }

  ngOnDestroy(): void {
    this.binding.destroy();
  }
}

function controllerOfView(): StatefulViewController<unknown> {
  return inject(StatefulView).binding.presenter.controller();
}
