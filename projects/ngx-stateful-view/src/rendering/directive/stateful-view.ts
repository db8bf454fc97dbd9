import { Directive, DoCheck, Input, OnDestroy, TemplateRef, inject } from '@angular/core';
import { StatefulViewController } from '../../controller/stateful-view-controller';
import type { LoadingPlaceholder } from '../../core/config/placeholder';
import type {
  LoadState,
  OnlyStateFields,
  SourceError,
  SourceInput,
  SourceValue,
  StatefulSource,
} from '../../sources/source';
import { ViewInputs } from '../view-host/inputs';
import { ViewHost } from '../view-host/view-host';
import type { StatefulViewContext } from './context';

/**
 * Shows its template when the source has content, and a placeholder while it is loading, empty,
 * failed or idle.
 *
 * ```html
 * <ul *statefulView="wines$ as wines; empty: none; let busy = loading">…</ul>
 * ```
 */
@Directive({
  selector: '[statefulView]',
  providers: [{ provide: StatefulViewController, useFactory: controllerOfView }],
  inputs: [
    'loading: statefulViewLoading',
    'empty: statefulViewEmpty',
    'error: statefulViewError',
    'idle: statefulViewIdle',
    'refreshing: statefulViewRefreshing',
    'refreshError: statefulViewRefreshError',
    'views: statefulViewViews',
    'animated: statefulViewAnimated',
    'inline: statefulViewInline',
    'steady: statefulViewSteady',
    'scope: statefulViewScope',
    'hasContent: statefulViewHasContent',
    'onError: statefulViewOnError',
    'onErrorWithContent: statefulViewOnErrorWithContent',
    'onStateChange: statefulViewOnStateChange',
    'onReload: statefulViewOnReload',
  ],
})
export class StatefulView<S extends StatefulSource | LoadState<unknown>>
  extends ViewInputs<SourceValue<S>, SourceError<S>, LoadingPlaceholder<SourceValue<S>>>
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
