import type { ViewState } from '../controller/decide';
import type { StatefulViewController } from '../controller/stateful-view-controller';

/**
 * The object behind `StatefulViewContext` and `PlaceholderContext`. It holds copies of the
 * controller's values, so that a view on its way out keeps its last ones.
 */
export class TemplateContext {
  $implicit: unknown;
  statefulView: unknown;
  state: ViewState = 'idle';
  loading = false;
  error: unknown;
  canReload = false;
  readonly #controller: StatefulViewController<unknown>;
  #reload?: () => void;
  #cancel?: () => void;

  constructor(controller: StatefulViewController<unknown>) {
    this.#controller = controller;
  }

  get reload(): () => void {
    return (this.#reload ??= () => this.#controller.reload());
  }

  get cancel(): () => void {
    return (this.#cancel ??= () => this.#controller.cancel());
  }

  update(isContent: boolean): this {
    const controller = this.#controller;
    const { value, loading, failure } = controller.feed.facts;
    this.state = controller.now;
    this.loading = loading;
    this.error = failure?.error;
    this.canReload = controller.reloadable;
    this.$implicit = this.statefulView = isContent ? value : this.error;
    return this;
  }
}
