import { AfterViewChecked, Directive, DoCheck, Input, OnDestroy, Signal } from '@angular/core';
import type { Subscribable } from 'rxjs';
import type { StatefulViewController } from '../../controller/stateful-view-controller';
import type { ViewState } from '../../core/config/options';
import type { Inline, Placeholder } from '../../core/config/placeholder';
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
@Directive({ selector: '[statefulOverlay]', exportAs: 'statefulOverlay' })
export class StatefulOverlay<S extends StatefulSource | LoadState<unknown> | boolean | HasLink>
  implements DoCheck, AfterViewChecked, OnDestroy
{
  readonly #overlay = new Overlay();
  readonly #host = this.#overlay.host;

  /** Reads and drives the overlay's load. */
  get controller(): StatefulViewController<SourceValue<S>, SourceError<S>> {
    return this.#host.controller() as StatefulViewController<SourceValue<S>, SourceError<S>>;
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

  @Input()
  set statefulOverlayLoading(placeholder: Optional<Placeholder>) {
    setView(this.#host, 'loading', placeholder);
  }

  @Input()
  set statefulOverlayEmpty(placeholder: Optional<Placeholder>) {
    setView(this.#host, 'empty', placeholder);
  }

  @Input()
  set statefulOverlayError(placeholder: Optional<Placeholder>) {
    setView(this.#host, 'error', placeholder);
  }

  @Input()
  set statefulOverlayIdle(placeholder: Optional<Placeholder>) {
    setView(this.#host, 'idle', placeholder);
  }

  @Input()
  set statefulOverlayRefreshing(placeholder: Optional<Placeholder>) {
    setRefreshView(this.#host, 'refreshing', placeholder);
  }

  @Input()
  set statefulOverlayRefreshError(placeholder: Optional<Placeholder>) {
    setRefreshView(this.#host, 'refreshError', placeholder);
  }

  @Input()
  set statefulOverlayViews(views: Optional<Views>) {
    setViews(this.#host, views);
  }

  @Input()
  set statefulOverlayAnimated(animated: Optional<boolean>) {
    setAnimated(this.#host, animated);
  }

  @Input()
  set statefulOverlayInline(inline: Optional<Inline>) {
    setInline(this.#host, inline);
  }

  @Input()
  set statefulOverlaySteady(steady: Optional<boolean>) {
    setFlag(this.#host, 'steady', steady);
  }

  @Input()
  set statefulOverlayScope(scope: Optional<boolean>) {
    setFlag(this.#host, 'scope', scope);
  }

  @Input()
  set statefulOverlayHasContent(test: Optional<(value: NonNullable<SourceValue<S>>) => boolean>) {
    setFunction(this.#host, 'hasContent', test);
  }

  @Input()
  set statefulOverlayOnError(callback: Optional<(error: SourceError<S>) => void>) {
    setFunction(this.#host, 'onError', callback);
  }

  @Input()
  set statefulOverlayOnErrorWithContent(callback: Optional<(error: SourceError<S>) => void>) {
    setFunction(this.#host, 'onErrorWithContent', callback);
  }

  @Input()
  set statefulOverlayOnStateChange(
    callback: Optional<(state: ViewState, previous: ViewState) => void>,
  ) {
    setFunction(this.#host, 'onStateChange', callback);
  }

  @Input()
  set statefulOverlayOnReload(callback: Optional<() => void>) {
    setFunction(this.#host, 'onReload', callback);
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
