import type { ErrorKind, ViewState } from '../../core/config/options';
import type { Load } from '../../core/load/load';
import { untracked } from '@angular/core';

/**
 * The object behind `StatefulViewContext` and `PlaceholderContext`. It holds copies of the load's
 * facts, so that a view on its way out keeps its last ones.
 */
export class TemplateContext {
  $implicit: unknown;
  statefulView: unknown;
  state: ViewState = 'idle';
  loading = false;
  error: unknown;
  errorKind: ErrorKind | undefined;
  canReload = false;
  readonly #load: Load;
  #reload?: () => void;
  #cancel?: () => void;

  constructor(load: Load) {
    this.#load = load;
  }

  get reload(): () => void {
    return (this.#reload ??= () => this.#load.reload('asked'));
  }

  get cancel(): () => void {
    return (this.#cancel ??= () => untracked(() => this.#load.cancel()));
  }

  update(isContent: boolean): this {
    const load = this.#load;
    this.state = load.state;
    this.loading = load.loading;
    this.error = load.error;
    this.errorKind = load.errorKind;
    this.canReload = load.canReload;
    this.$implicit = this.statefulView = isContent ? load.value : this.error;
    return this;
  }
}
