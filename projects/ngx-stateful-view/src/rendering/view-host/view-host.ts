import {
  ChangeDetectorRef,
  Injector,
  TemplateRef,
  inject,
  runInInjectionContext,
} from '@angular/core';
import { StatefulViewController } from '../../controller/stateful-view-controller';
import type { Membership, Situation } from '../../core/config/extensions';
import { INSPECTOR, JOIN_SCOPE } from '../../core/config/features';
import type { AnimationOption, Host } from '../../core/load/listener';
import { Load } from '../../core/load/load';
import type { LoadOptions } from '../../core/load/settings';
import { attempt, reportError } from '../../core/support/user-code';
import { isNullish } from '../../core/support/values';
import { connectorFor } from '../../sources/connection-to';
import { Handover, startHandover } from '../hydration/handover';
import { Outlet } from '../outlet/outlet';
import { Placeholders } from '../outlet/placeholders';
import { Scene, Surface, situationOf } from '../outlet/scene';
import { RefreshViews } from './refresh-views';
import { TemplateContext } from './template-context';
import { SourceChanges, unstableSourceError } from './unstable-source';

/** What a directive is made of: it connects its source to a load, and picks the view for that. */
export class ViewHost implements Host, Scene {
  readonly load = new Load(inject(Injector), this);
  readonly placeholders = new Placeholders(this.load.defaults);
  readonly outlet: Outlet;
  readonly #changes = new SourceChanges(inject(ChangeDetectorRef));
  readonly #joinScope = inject(JOIN_SCOPE, { optional: true });
  #source: unknown;
  /** What has been bound since the last check. */
  #hasNewSource = false;
  #hasNewKey = false;
  #hasNewOptions = false;
  /** The source does not push, and may have changed earlier in this change detection. */
  #isPolled = false;
  /** Those of the load when it was last drawn. There are none before the first time. */
  #contentVersion?: number;
  #ownerVersion?: number;
  /** A custom state that was reported as having no view. */
  #unknownState?: string;
  #isDestroyed = false;
  // A list may hold thousands of views, so these are made only where they are needed.
  #controller?: StatefulViewController<unknown>;
  #refreshViews?: RefreshViews;
  #handover?: Handover;
  #membership?: Membership;
  #waiting?: ((isShown: boolean) => void)[];
  #uninspect?: () => void;

  /** `bound` gives what the application has bound, where that is not the source itself. */
  constructor(
    readonly content?: TemplateRef<unknown>,
    readonly surface?: Surface,
    bound?: () => unknown,
  ) {
    const { load } = this;
    this.outlet = new Outlet(this, load.injector, load.scheduler, load.defaults);
    this.placeholders.set('content', content);
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const source = bound ?? (() => this.#source);
      this.#uninspect = load.injector.get(INSPECTOR, null)?.(load, this.outlet, source);
    }
  }

  get refreshViews(): RefreshViews {
    return (this.#refreshViews ??= new RefreshViews(this.load, this.outlet, this));
  }

  controller(): StatefulViewController<unknown> {
    if (!this.#controller) {
      const { load } = this;
      this.#controller = runInInjectionContext(load.injector, () => new StatefulViewController());
      this.#controller.adopt(load);
    }
    return this.#controller;
  }

  setSource(source: unknown): void {
    this.#source = source;
    // One state object after another is the same source.
    this.#hasNewSource ||= !this.load.continueWith(source);
    this.outlet.touch();
  }

  changeKey(): void {
    this.#hasNewKey = true;
    this.configure({ keyed: true });
  }

  configure(options: LoadOptions): void {
    this.load.configure(options);
    this.#hasNewOptions = true;
    this.outlet.touch();
  }

  /** Call it in `ngDoCheck`. */
  check(): void {
    const wasEndless = this.#changes.areEndless;
    this.#changes.count(this.#hasNewSource);
    // An endless series is ignored, and its last source is taken if it comes to rest.
    if (wasEndless) this.#hasNewSource = !this.#changes.areEndless;
    const hasWork = this.outlet.isDirty || this.#isPolled || this.#hasNewSource;
    if (hasWork) this.load.scheduler.duringCheck(this.#update, this);
  }

  /** Call it in place of `check()` while an overlay is only busy or not. */
  checkFlag(isBusy: boolean, hasChanged: boolean, isButton: boolean): void {
    const { outlet, load } = this;
    if (!hasChanged && !outlet.isDirty) return;
    const name = isBusy ? 'loading' : 'content';
    this.#membership?.leave();
    this.#membership = undefined;
    outlet.touch();
    if (hasChanged) {
      // The controller's signals and `onStateChange` follow the flag. No view depends on that.
      const status = { loading: isBusy, ended: true, failure: undefined, custom: name };
      load.scheduler.duringCheck(() => load.send({ type: 'observed', status }));
    }
    outlet.clean();
    outlet.discard('idle');
    const placeholder = this.placeholders.resolve(name);
    // A button takes only the timing.
    outlet.request(name, isButton ? { ...placeholder, view: null } : placeholder);
    outlet.advance();
    outlet.accessibility?.checked(name, isBusy);
  }

  destroy(): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) this.#uninspect?.();
    this.#isDestroyed = true;
    this.#changes.count(false);
    this.outlet.destroy();
    this.onSettled(false);
    this.#refreshViews?.destroy();
    this.#membership?.leave();
    this.#handover?.destroy();
    this.load.close();
  }

  // What the load calls.

  changed(): void {
    if (this.#isDestroyed) return;
    this.outlet.invalidate();
    if (this.load.shown.failure || this.#refreshViews) this.refreshViews.offerNotice();
    this.#membership?.changed();
  }

  wake(): void {
    this.outlet.invalidate();
  }

  showsFailure(): boolean {
    if (this.#isDestroyed) return false;
    const isError = this.load.shown.state === 'error';
    const view = isError ? this.#viewOf(this.#viewName()) : this.refreshViews.noticeView;
    // A component's host is an HTML element, which no browser draws inside an SVG.
    if (!(view instanceof TemplateRef) && isInSvg(this.outlet.parent())) return false;
    return isError ? !!view : this.refreshViews.offerNotice();
  }

  settled(options?: AnimationOption): Promise<boolean> {
    if (this.#isDestroyed) return Promise.resolve(false);
    const name = this.#viewName();
    this.outlet.request(name, this.placeholders.resolve(name), options?.animated);
    this.outlet.invalidate();
    return new Promise((resolve) => (this.#waiting ??= []).push(resolve));
  }

  // What the outlet calls.

  context(name: string | null, existing = new TemplateContext(this.load)): TemplateContext {
    return existing.update(name === 'content', !!this.#membership?.quiet);
  }

  situation(): Situation {
    return situationOf(this.load, !!this.#membership?.quiet);
  }

  onSettled(isShown: boolean): void {
    this.#waiting?.splice(0).forEach((resolve) => resolve(isShown));
  }

  #update(): void {
    const { load, outlet } = this;
    // What the source emits from here on is drawn in this check, and needs no other.
    outlet.touch();
    if (this.#hasNewSource || this.#hasNewKey) this.#connect();
    else if (this.#hasNewOptions) load.publish();
    if (this.#isPolled) load.poll();
    this.#membership ??= this.#joinScope?.(load, outlet);
    this.#membership?.checking();
    this.#hasNewSource = false;
    this.#hasNewKey = false;
    this.#hasNewOptions = false;
    outlet.clean();

    // The server does not wait for an overlay that began with a flag.
    if (outlet.target === null) this.#handover ??= startHandover(outlet, load);
    if (this.#handover?.holds()) return;
    this.#draw();
    this.#membership?.checked();
    this.#handover?.drawn?.();
  }

  #connect(): void {
    const { load } = this;
    try {
      const { areEndless } = this.#changes;
      load.connect(areEndless ? undefined : connectorFor(this.#source), this.#hasNewKey);
      if (areEndless) load.misused(unstableSourceError());
    } catch (error) {
      load.connect(undefined);
      reportError(load.injector, error);
    }
    this.#isPolled = load.polled;
  }

  #draw(): void {
    const { outlet, load } = this;
    const { state, failure, loading } = load.shown;
    const name = this.#viewName();
    const placeholder = this.placeholders.resolve(name);
    outlet.request(name, placeholder);
    const hasDropped = this.#removeDropped();
    outlet.advance();
    const isThere = name === outlet.current;
    const showsError = isThere && state === 'error' && name !== 'loading';
    if (showsError && failure?.suits?.(placeholder.view, outlet.view) === false) {
      outlet.discard(name);
      return this.#draw();
    }

    if (this.#refreshViews || failure || (loading && name !== 'loading')) {
      this.refreshViews.draw(isThere && !!(outlet.view ?? this.surface), hasDropped);
    }
    // An overlay's element shows that it is busy even without a view.
    const isSeen = !!placeholder.view || (name === 'loading' && !!this.surface);
    outlet.accessibility?.checked(state, isSeen, this.situation());
    const notice = this.#refreshViews?.notice;
    if (notice) outlet.accessibility?.noticed(() => notice.elements(), false);
  }

  /** Removes at once what has been dropped since the last drawing, and returns whether any has. */
  #removeDropped(): boolean {
    const { contentVersion, ownerVersion } = this.load.facts;
    if (contentVersion === this.#contentVersion) return false;
    const { current } = this.outlet;
    const isOutcome = current !== null && current !== 'loading' && current !== 'idle';
    // An empty view and an error view say something of their owner, too.
    this.outlet.discard(isOutcome && ownerVersion !== this.#ownerVersion ? current : 'content');
    this.#contentVersion = contentVersion;
    this.#ownerVersion = ownerVersion;
    return true;
  }

  #viewOf(name: string): unknown {
    return this.placeholders.resolve(name).view;
  }

  #viewName(): string {
    const { placeholders, load } = this;
    const { custom, decision, value, errorKind, failure } = load.shown;
    if (custom !== undefined && placeholders.has(custom)) return custom;
    if (custom !== undefined && custom !== this.#unknownState) {
      attempt(load.injector, () => placeholders.assertKnown(custom));
    }
    this.#unknownState = custom;

    if (decision === 'error') {
      const name = errorKind && placeholders.has(errorKind) ? errorKind : 'error';
      return failure?.suits?.(this.#viewOf(name)) === false ? 'loading' : name;
    }
    // With no empty view, the content template gets the empty value, so `@for … @empty` works.
    const emptyAsContent = decision === 'empty' && !isNullish(value) && !this.#viewOf(decision);
    return emptyAsContent ? 'content' : decision;
  }
}

function isInSvg(parent: Element | null): boolean {
  return !!parent?.namespaceURI?.endsWith('svg') && parent.localName !== 'foreignObject';
}
