import { ChangeDetectorRef, TemplateRef, inject } from '@angular/core';
import { assertInline, assertPlaceholder } from '../../core/config/assert-placeholder';
import type { StageRef } from '../../core/config/extensions';
import { BUILT_IN_STATES, ControllerOptions } from '../../core/config/options';
import type { Inline, Placeholder, PlaceholderOptions } from '../../core/config/placeholder';
import type { Load } from '../../core/load/load';
import type { LoadOptions } from '../../core/load/settings';
import { assertCustomName, assertFlag, assertFunction } from '../../core/support/errors';
import { attempt, reportError } from '../../core/support/user-code';
import { connectorFor } from '../../sources/connection-to';
import type { Surface } from '../outlet/scene';
import type { Stage } from '../outlet/outlet';
import type { AsideName } from './aside';
import { Presenter } from './view-host';
import { SourceChanges, unstableSourceError } from './unstable-source';

export type Optional<T> = T | null | undefined;
export type Views = Readonly<Record<string, Optional<Placeholder>>>;

/** Gathers the inputs of a directive, and hands them to its load and its views in the next check. */
export class Binding {
  readonly presenter: Presenter;
  readonly #stage: Stage;
  readonly #changes = new SourceChanges(inject(ChangeDetectorRef));
  #source: unknown;
  #views: Optional<Views>;
  #sourceChanged = false;
  #keyChanged = false;
  #optionsChanged = false;
  /** The source does not push, and may have changed earlier in this change detection. */
  #polled = false;
  #uninspect?: () => void;

  /** `bound` gives what the application has bound, where that is not the source itself. */
  constructor(content?: TemplateRef<unknown>, surface?: Surface, bound?: () => unknown) {
    this.presenter = new Presenter(content, surface);
    this.#stage = this.presenter.stage;
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const { load, stage } = this.presenter;
      this.#uninspect = load.defaults.extensions?.inspector?.(
        load,
        stage,
        bound ?? (() => this.#source),
      );
    }
  }

  get load(): Load {
    return this.presenter.load;
  }

  get stage(): StageRef {
    return this.#stage;
  }

  /** The `minimum` of the view on screen has not passed yet. */
  get isHeld(): boolean {
    return this.presenter.machine.isHeld;
  }

  controller(): unknown {
    return this.presenter.controller();
  }

  /** The options for a name: its own, over the defaults. */
  placeholder(name: string | null): PlaceholderOptions {
    return this.presenter.machine.resolve(name);
  }

  setSource(source: unknown): void {
    this.#source = source;
    // One state object after another is the same source.
    this.#sourceChanged ||= !this.presenter.load.continueWith(source);
    this.#touch();
  }

  changeKey(): void {
    this.#keyChanged = true;
    this.configure({ keyed: true });
  }

  setView(name: string, placeholder: Optional<Placeholder>): void {
    if (!this.#accepts(name, placeholder)) return;
    this.presenter.machine.set(name, placeholder);
    if (name === 'empty') this.configure({ hasEmptyView: !!placeholder });
  }

  setAside(name: AsideName, placeholder: Optional<Placeholder>): void {
    if (this.#accepts(name, placeholder)) this.presenter.asides[name].set(placeholder);
  }

  setViews(views: Optional<Views>): void {
    for (const name in { ...this.#views, ...views }) {
      if ((typeof ngDevMode === 'undefined' || ngDevMode) && BUILT_IN_STATES.includes(name)) {
        attempt(this.presenter.load.injector, () => assertCustomName(name, BUILT_IN_STATES));
      } else {
        this.setView(name, views?.[name]);
      }
    }
    this.#views = views;
  }

  setAnimated(animated: Optional<boolean>): void {
    const { stage, load } = this.presenter;
    stage.animated = animated ?? load.defaults.animated ?? true;
  }

  setInline(inline: Optional<Inline>): void {
    const { stage, load } = this.presenter;
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      attempt(load.injector, () => assertInline('inline', inline));
    }
    stage.inline = inline ?? load.defaults.inline;
  }

  setFlag(name: 'steady' | 'scope', value: Optional<boolean>): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      attempt(this.presenter.load.injector, () => assertFlag(name, value));
    }
    this.configure({ [name]: value });
  }

  setFunction(name: keyof ControllerOptions, value: unknown): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      attempt(this.presenter.load.injector, () => assertFunction(name, value));
    }
    this.configure({ [name]: typeof value === 'function' ? value : undefined });
  }

  configure(options: LoadOptions): void {
    this.presenter.load.configure(options);
    this.#optionsChanged = true;
    this.#touch();
  }

  /** Call it in `ngDoCheck`. */
  check(): void {
    const stage = this.#stage;
    const wasEndless = this.#changes.areEndless;
    this.#changes.count(this.#sourceChanged);
    if (wasEndless) this.#sourceChanged = !this.#changes.areEndless;
    if (this.#sourceChanged) this.#touch();
    if (stage.dirty || this.#polled) stage.scheduler.duringCheck(this.#update, this);
  }

  /** Call it in place of `check()` while an overlay is only busy or not. */
  checkFlag(isBusy: boolean, hasChanged: boolean): void {
    this.presenter.presentFlag(isBusy, hasChanged);
  }

  destroy(): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) this.#uninspect?.();
    this.#changes.count(false);
    this.presenter.destroy();
  }

  #update(): void {
    const { presenter } = this;
    const { load, stage } = presenter;
    // While the stage is dirty, what the source emits below asks for no further change detection.
    this.#touch();
    if (this.#sourceChanged || this.#keyChanged) this.#connect();
    else if (this.#optionsChanged) load.publish();
    if (this.#polled) load.poll();
    presenter.prepare();
    this.#sourceChanged = false;
    this.#keyChanged = false;
    this.#optionsChanged = false;
    stage.dirty = false;
    presenter.present();
  }

  #connect(): void {
    const { load } = this.presenter;
    if (this.#changes.areEndless) {
      load.connect(undefined);
      return load.misused(unstableSourceError());
    }
    try {
      load.connect(connectorFor(this.#source), this.#keyChanged);
    } catch (error) {
      load.connect(undefined);
      reportError(load.injector, error);
    }
    this.#polled = load.polled;
  }

  /** An input is set in change detection, so the check that follows needs no mark. */
  #touch(): void {
    this.#stage.dirty = true;
  }

  /** A bad placeholder is reported, and the rest of the page still renders. */
  #accepts(name: string, placeholder: unknown): boolean {
    this.#touch();
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      try {
        assertPlaceholder(name, placeholder);
      } catch (error) {
        reportError(this.presenter.load.injector, error);
        return false;
      }
    }
    return true;
  }
}
