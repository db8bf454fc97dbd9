import { Injector, TemplateRef, inject } from '@angular/core';
import { decide } from '../controller/decide';
import { StatefulViewController } from '../controller/stateful-view-controller';
import { Handover, startHandover } from '../dom/handover';
import { Owner, Stage } from '../dom/stage';
import { MachineCore } from '../machine/machine-core';
import type { AnimationOption, Audience } from '../sources/link';
import { attempt } from '../support/user-code';
import { TemplateContext } from './template-context';

/** Shows the state of one controller through one machine. */
export class Presenter extends Stage implements Audience {
  readonly machine: MachineCore;

  readonly #content = inject<TemplateRef<unknown>>(TemplateRef);
  #handover?: Handover;
  /** The facts that were last drawn. Another object means that the content was dropped. */
  #drawn?: object;
  /** A custom state that was reported as having no view. */
  #unknown?: string;

  constructor(
    owner: Owner,
    readonly controller: StatefulViewController<unknown>,
  ) {
    super(owner, controller.feed.injector, controller.defaults);
    controller.view = this;
    this.machine = new MachineCore(controller.defaults);
    this.machine.set('content', this.#content);
    this.machine.attach(this);
  }

  protected context(existing = new TemplateContext(this.controller)): TemplateContext {
    return existing.update(this.machine.requested === 'content');
  }

  /**
   * The content finds the controller in the directive's providers. It must not get a view
   * injector, under which Angular lets `@Host()` lookups escape their component.
   */
  protected override injectorFor(template: TemplateRef<unknown>): Injector | undefined {
    return template === this.#content ? undefined : (this as Injector);
  }

  /** Makes this the view injector of placeholder templates. */
  get(token: unknown, notFound?: unknown): unknown {
    return token === StatefulViewController ? this.controller : notFound;
  }

  changed(): void {
    const { failure } = this.controller.feed.facts;
    if (failure && this.controller.now === 'error') {
      failure.handled ||= !!this.machine.resolve('error').view;
    }
    this.invalidate();
  }

  wake(): void {
    this.invalidate();
  }

  settled(options?: AnimationOption): Promise<boolean> {
    this.machine.request(this.#viewName(), options?.animated);
    return this.machine.whenSettled();
  }

  /** Brings the page up to date. It runs in change detection. */
  present(): void {
    if (!this.#drawn) this.#startHandover();
    if (this.#handover?.holds(this.controller.now)) return;
    this.#draw();
    this.#handover?.drawn?.();
  }

  override destroy(): void {
    this.controller.view = undefined;
    super.destroy();
    this.machine.attach(undefined);
    this.#handover?.destroy();
  }

  #startHandover(): void {
    const { feed, defaults } = this.controller;
    this.#drawn = feed.facts;
    this.#handover = startHandover(this, defaults.serverTimeout, feed);
  }

  #draw(): void {
    const { controller, machine } = this;
    const { facts } = controller.feed;
    if (facts !== this.#drawn) machine.discard('content');
    this.#drawn = facts;
    machine.request(this.#viewName());
    machine.advance();
    this.assistant?.checked(controller.now, facts);
  }

  /** Whether a custom state has a view. One that has none is reported once. */
  #hasView(custom: string): boolean {
    if (this.machine.resolve(custom).view !== undefined) return true;
    if (custom !== this.#unknown) {
      attempt(this.injector, () => this.machine.assertKnown(custom));
    }
    return false;
  }

  #viewName(): string {
    const { controller, machine } = this;
    const { facts } = controller.feed;
    const { custom, value } = facts;
    if (custom !== undefined && this.#hasView(custom)) return custom;
    this.#unknown = custom;

    const state = decide(controller.hasContent, facts);
    // With no empty view, the content template gets the empty value, so `@for … @empty` works.
    const emptyAsContent =
      state === 'empty' && value !== null && value !== undefined && !machine.resolve(state).view;
    return emptyAsContent ? 'content' : state;
  }
}
