import { Injector, TemplateRef, inject } from '@angular/core';
import { decide } from '../controller/decide';
import { StatefulViewController, Watcher } from '../controller/stateful-view-controller';
import { Handover, startHandover } from '../dom/handover';
import { Stage } from '../dom/stage';
import { ViewStateMachine } from '../machine/view-state-machine';
import type { AnimationOption } from '../sources/link';
import { attempt } from '../support/user-code';

/** Shows the state of one controller through one machine. */
export class Presenter implements Watcher {
  readonly controller = inject<StatefulViewController<unknown>>(StatefulViewController);
  readonly machine = new ViewStateMachine(this.controller.defaults);
  readonly stage = new Stage(this.controller.feed.injector, this.controller.defaults);

  readonly #reload = (): void => this.controller.reload();
  readonly #cancel = (): void => this.controller.cancel();
  #handover?: Handover;
  /** The facts that were last drawn. Another object means that the content was dropped. */
  #drawn?: object;
  /** A custom state that was reported as having no view. */
  #unknown?: string;

  constructor() {
    const { controller, machine, stage } = this;
    const content = inject<TemplateRef<unknown>>(TemplateRef);
    controller.watchers.push(this);
    machine.set('content', content);
    machine.attach(stage);
    // The content finds the controller in the directive's providers. It must not get a view
    // injector, under which Angular lets @Host() lookups escape their component.
    stage.injectorFor = (view) =>
      view === content
        ? undefined
        : ({
            get: (token: unknown, notFound: unknown) =>
              token === StatefulViewController ? controller : notFound,
          } as Injector);
  }

  changed(): void {
    const { failure } = this.controller.feed.facts;
    if (failure && this.controller.readings.now.state === 'error') {
      failure.handled ||= !!this.machine.resolve('error').view;
    }
    this.stage.invalidate();
  }

  wake(): void {
    this.stage.invalidate();
  }

  settled(options?: AnimationOption): Promise<boolean> {
    this.machine.request(this.#viewName(), options?.animated);
    return this.machine.whenSettled();
  }

  /** Brings the page up to date. It runs in change detection. */
  present(): void {
    const { controller } = this;
    if (!this.#drawn) {
      this.#drawn = controller.feed.facts;
      this.#handover = startHandover(this.stage, controller.defaults.serverTimeout, () =>
        controller.feed.cancel(true),
      );
    }
    if (this.#handover) this.#handover.check(controller.readings.now.state, () => this.#draw());
    else this.#draw();
  }

  destroy(): void {
    this.controller.watchers.pop();
    this.stage.destroy();
    this.machine.ngOnDestroy();
    this.#handover?.destroy();
  }

  #draw(): void {
    const { controller, machine } = this;
    const { facts } = controller.feed;
    const { state, value, error, loading, canReload } = controller.readings.now;
    const name = this.#viewName();
    const $implicit = name === 'content' ? value : error;

    if (facts !== this.#drawn) machine.discard('content');
    this.#drawn = facts;
    machine.request(name);
    machine.advance({
      $implicit,
      statefulView: $implicit,
      state,
      loading,
      error,
      canReload,
      reload: this.#reload,
      cancel: this.#cancel,
    });
    this.stage.assistant?.checked(state, facts);
  }

  #viewName(): string {
    const { controller, machine } = this;
    const { facts, injector } = controller.feed;
    const { custom, value } = facts;
    if (custom !== undefined) {
      if (machine.resolve(custom).view !== undefined) return custom;
      if (custom !== this.#unknown) attempt(injector, () => machine.assertKnown(custom));
    }
    this.#unknown = custom;

    const state = decide(controller.hasContent, facts);
    // With no empty view, the content template gets the empty value, so `@for … @empty` works.
    const emptyAsContent =
      state === 'empty' && value !== null && value !== undefined && !machine.resolve(state).view;
    return emptyAsContent ? 'content' : state;
  }
}
