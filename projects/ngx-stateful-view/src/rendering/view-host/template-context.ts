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
  outage = false;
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

  update(isContent: boolean, outage: boolean): this {
    const facts = this.#load.shown;
    this.state = facts.state;
    this.loading = facts.loading;
    this.error = facts.failure?.error;
    this.errorKind = facts.errorKind;
    this.outage = outage;
    this.canReload = this.#load.canReload;
    this.$implicit = isContent ? facts.value : this.error;
    this.statefulView = this.$implicit;
    return this;
  }
}
