import { assertInline, assertPlaceholder } from '../../core/config/assert-placeholder';
import { BUILT_IN_STATES, ControllerOptions, ViewState } from '../../core/config/options';
import type { Inline, Placeholder } from '../../core/config/placeholder';
import { assertCustomName, assertFlag, assertFunction } from '../../core/support/errors';
import { attempt } from '../../core/support/user-code';
import type { RefreshViewName } from './refresh-views';
import type { ViewHost } from './view-host';

export type Optional<T> = T | null | undefined;

/**
 * The inputs that both directives have, each under its own prefix. A bad value is reported and
 * skipped. They are setters because a list may hold thousands of views, and a signal input costs
 * memory even when it is not bound.
 */
export abstract class ViewInputs<T, E, Loading> {
  /** @internal */
  abstract readonly host: ViewHost;

  set loading(placeholder: Optional<Loading>) {
    this.#setView('loading', placeholder as Optional<Placeholder>);
  }

  set empty(placeholder: Optional<Placeholder>) {
    this.#setView('empty', placeholder);
    this.host.configure({ hasEmptyView: !!placeholder });
  }

  set error(placeholder: Optional<Placeholder>) {
    this.#setView('error', placeholder);
  }

  set idle(placeholder: Optional<Placeholder>) {
    this.#setView('idle', placeholder);
  }

  /** Shown beside a view that stays while a load is under way. */
  set refreshing(placeholder: Optional<Placeholder>) {
    this.#setRefreshView('refreshing', placeholder);
  }

  /** Shown beside the content after a failed refresh. */
  set refreshError(placeholder: Optional<Placeholder>) {
    this.#setRefreshView('refreshError', placeholder);
  }

  /** Placeholders for custom states and for kinds of error, by name. */
  set views(views: Optional<Readonly<Record<string, Optional<Placeholder>>>>) {
    const names = [...this.host.placeholders.customNames(), ...Object.keys(views ?? {})];
    for (const name of new Set(names)) {
      if (typeof ngDevMode === 'undefined' || ngDevMode) {
        if (this.#fails(() => assertCustomName(name, BUILT_IN_STATES))) continue;
      }
      this.#setView(name, views?.[name]);
    }
  }

  /** `false` switches transitions off here. */
  set animated(animated: Optional<boolean>) {
    this.host.outlet.animated = animated ?? this.host.load.defaults.animated ?? true;
  }

  /** The form of the built-in views. By default, that depends on their space. */
  set inline(inline: Optional<Inline>) {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      if (this.#fails(() => assertInline('inline', inline))) return;
    }
    this.host.outlet.inline = inline ?? this.host.load.defaults.inline;
  }

  /** `false`: a new load for the same owner replaces the empty view or the error view. */
  set steady(steady: Optional<boolean>) {
    this.#setOption('steady', steady);
  }

  /** `false` keeps the load out of `withScope()`, which would run its source again. */
  set scope(scope: Optional<boolean>) {
    this.#setOption('scope', scope);
  }

  set hasContent(test: Optional<(value: NonNullable<T>) => boolean>) {
    this.#setOption('hasContent', test);
  }

  set onError(callback: Optional<(error: E) => void>) {
    this.#setOption('onError', callback);
  }

  set onErrorWithContent(callback: Optional<(error: E) => void>) {
    this.#setOption('onErrorWithContent', callback);
  }

  set onStateChange(callback: Optional<(state: ViewState, previous: ViewState) => void>) {
    this.#setOption('onStateChange', callback);
  }

  /** Replaces the source's own way to reload. */
  set onReload(callback: Optional<() => void>) {
    this.#setOption('onReload', callback);
  }

  #setView(name: string, placeholder: Optional<Placeholder>): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      if (this.#fails(() => assertPlaceholder(name, placeholder))) return;
    }
    this.host.placeholders.set(name, placeholder);
    this.host.outlet.touch();
  }

  #setRefreshView(name: RefreshViewName, placeholder: Optional<Placeholder>): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      if (this.#fails(() => assertPlaceholder(name, placeholder))) return;
    }
    this.host.refreshViews.set(name, placeholder);
    this.host.outlet.touch();
  }

  #setOption(name: keyof ControllerOptions, value: unknown): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const assert = name === 'steady' || name === 'scope' ? assertFlag : assertFunction;
      if (this.#fails(() => assert(name, value))) return;
    }
    this.host.configure({ [name]: value });
  }

  #fails(assert: () => void): boolean {
    const passes = attempt(this.host.load.injector, () => {
      assert();
      return true;
    });
    return !passes;
  }
}
