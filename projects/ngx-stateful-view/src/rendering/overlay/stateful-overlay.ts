import { AfterViewChecked, Directive, DoCheck, Input, OnDestroy, Signal } from '@angular/core';
import type { Subscribable } from 'rxjs';
import type { StatefulViewController } from '../../controller/stateful-view-controller';
import type { Placeholder } from '../../core/config/placeholder';
import type {
  LoadState,
  OnlyStateFields,
  SourceError,
  SourceInput,
  SourceValue,
  StatefulSource,
} from '../../sources/source';
import { ViewInputs } from '../view-host/inputs';
import type { HasLink } from '../busy/flag';
import { Overlay } from './overlay';

/** `Message` for a boolean, which neither `any` nor `never` is. */
type UnlessBoolean<T, Message> = [T] extends [never]
  ? unknown
  : 0 extends 1 & T
    ? unknown
    : [T] extends [boolean]
      ? Message
      : unknown;

/** What a source has to be assignable to. One that could be a flag as well as data is not. */
type OverlayInput<S> = [S] extends [Subscribable<unknown>]
  ? UnlessBoolean<SourceValue<S>, 'an Observable<boolean> needs "| async"'>
  : [S] extends [Signal<infer T>]
    ? undefined extends T
      ? UnlessBoolean<NonNullable<T>, 'a Signal<boolean | undefined> has to be called: busy()'>
      : unknown
    : StatefulSource | boolean | HasLink | OnlyStateFields<S>;

/**
 * Lays the views of a source over an element that stays in the page. With a boolean or an action,
 * it only says that the element is busy.
 *
 * ```html
 * <div [statefulOverlay]="wines"><table mat-table [dataSource]="rows">…</table></div>
 * <button [statefulOverlay]="saving" (click)="save()">Save</button>
 * ```
 */
@Directive({
  selector: '[statefulOverlay]',
  exportAs: 'statefulOverlay',
  inputs: [
    'loading: statefulOverlayLoading',
    'empty: statefulOverlayEmpty',
    'error: statefulOverlayError',
    'idle: statefulOverlayIdle',
    'refreshing: statefulOverlayRefreshing',
    'refreshError: statefulOverlayRefreshError',
    'views: statefulOverlayViews',
    'animated: statefulOverlayAnimated',
    'inline: statefulOverlayInline',
    'steady: statefulOverlaySteady',
    'scope: statefulOverlayScope',
    'hasContent: statefulOverlayHasContent',
    'onError: statefulOverlayOnError',
    'onErrorWithContent: statefulOverlayOnErrorWithContent',
    'onStateChange: statefulOverlayOnStateChange',
    'onReload: statefulOverlayOnReload',
  ],
})
export class StatefulOverlay<S extends StatefulSource | LoadState<unknown> | boolean | HasLink>
  extends ViewInputs<SourceValue<S>, SourceError<S>, Placeholder>
  implements DoCheck, AfterViewChecked, OnDestroy
{
  readonly #overlay = new Overlay();
  /** @internal */
  readonly host = this.#overlay.host;

  /** Reads and drives the overlay's load. */
  get controller(): StatefulViewController<SourceValue<S>, SourceError<S>> {
    return this.host.controller() as StatefulViewController<SourceValue<S>, SourceError<S>>;
  }

  @Input({ required: true })
  set statefulOverlay(
    source: SourceInput<
      S,
      StatefulSource | LoadState<unknown> | boolean | HasLink,
      OverlayInput<S>
    >,
  ) {
    this.#overlay.setInput(source);
  }

  /**
   * Content belongs to this key: it survives a new source, and is hidden when the key changes. For
   * an action with the `key` option, it names the runs that concern this element.
   */
  @Input()
  set statefulOverlayKey(key: unknown) {
    this.#overlay.setKey(key);
  }

  ngDoCheck(): void {
    this.#overlay.check();
  }

  ngAfterViewChecked(): void {
    this.#overlay.checked();
  }

  ngOnDestroy(): void {
    this.#overlay.destroy();
  }
}
