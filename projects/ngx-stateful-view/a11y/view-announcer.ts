import { NgZone } from '@angular/core';
import {
  type ɵFailure as Failure,
  type ɵSituation as Situation,
  type ɵOutletRef as OutletRef,
  ɵactiveIn as activeIn,
  ɵfocusedElement as focusedElement,
  ɵisVisible as isVisible,
} from 'ngx-stateful-view';
import type { Announcer } from './announcer';
import { wordsIn } from './screen';
import { Topic, sentenceFor } from './text';

/** A load is slow after this many milliseconds. */
const SLOW = 500;

/** The notice of each failed refresh. It may stand at another view of the same controller. */
const notices = /* @__PURE__ */ new WeakMap<object, () => HTMLElement[]>();

/** Decides what is worth announcing about one view. */
export class ViewAnnouncer {
  #state: string | null = null;
  #failure?: Failure;
  /** News that waits for its view, whose words it takes. */
  #waiting?: Topic;
  #slowTimer?: ReturnType<typeof setTimeout>;
  readonly #outlet: OutletRef;
  readonly #announcer: Announcer;
  readonly #fromView: boolean;

  constructor(outlet: OutletRef, announcer: Announcer, fromView: boolean) {
    this.#outlet = outlet;
    this.#announcer = announcer;
    this.#fromView = fromView;
  }

  checked(state: string | null, visible: boolean, situation?: Situation): void {
    const outlet = this.#outlet;
    const entered = state !== this.#state;
    const failure = situation?.failure;
    // A bare machine has no failures, only an error view.
    const failed = situation
      ? !!failure && failure !== this.#failure && !failure.retried
      : entered && state === 'error';
    this.#state = state;
    this.#failure = failure;

    if (entered) {
      clearTimeout(this.#slowTimer);
      this.#announcer.retract(this);
      this.#waiting = undefined;
    }
    // What the server sent is part of the page, not news.
    if (outlet.phase !== 'live') return;
    if (situation?.outage) {
      this.#waiting = undefined;
      return this.#announcer.forget(this);
    }

    if (failed) this.#waiting = state === 'content' ? 'refreshFailed' : 'error';
    if (visible && entered && state === 'empty') this.#waiting = 'empty';
    if (this.#waiting && (!this.#fromView || outlet.current === outlet.target)) {
      this.#say(this.#waiting);
      this.#waiting = undefined;
    }
    if (visible && entered && state === 'loading') {
      this.#slowTimer = outlet.injector
        .get(NgZone)
        .runOutsideAngular(() => setTimeout(() => this.#say('loading'), SLOW));
    }
  }

  noticed(elements: () => HTMLElement[], outage: boolean): void {
    const failure = this.#failure;
    const sentence = (): string => this.#sentence('error', failure, elements());
    // The outage is the application's news, so it outlasts this view's silence.
    if (outage) this.#announcer.say(this.#announcer, 'error', sentence);
    else if (failure) notices.set(failure, elements);
  }

  destroy(): void {
    clearTimeout(this.#slowTimer);
    this.#announcer.forget(this);
  }

  #say(topic: Topic): void {
    const outlet = this.#outlet;
    const failure = this.#failure;
    const state = this.#state;
    const hadFocus = focusedElement();
    this.#announcer.say(this, topic, () => {
      const hasRecovered = !this.#failure && this.#state === 'content' && topic === 'error';
      if (hasRecovered || !isVisible(outlet.parent())) return '';
      if (topic === 'refreshFailed') {
        return this.#sentence(topic, failure, notices.get(failure ?? {})?.());
      }
      const isStillThere = this.#state === state && outlet.current === outlet.target;
      const sentence = this.#sentence(topic, failure, isStillThere ? outlet.view?.rootNodes : []);
      // After a quick second failure, focus is still on Retry, and nothing has been read.
      const mayBeRead = topic === 'loading' || focusedElement() !== hadFocus;
      return mayBeRead && this.#wasReadOnFocus(topic, sentence) ? '' : sentence;
    });
  }

  #sentence(topic: Topic, failure: Failure | undefined, nodes: readonly Node[] = []): string {
    const words = this.#fromView ? wordsIn(nodes) : '';
    return sentenceFor(this.#outlet.injector, topic, failure?.error, words);
  }

  /** A screen reader reads the view that gets focus, and the tooltip of a button that does. */
  #wasReadOnFocus(topic: Topic, sentence: string): boolean {
    return this.#outlet.elements().some((element) => {
      const focused = activeIn(element);
      if (!element.contains(focused)) return false;
      if (focused !== element) return focused?.getAttribute('title') === sentence;
      const words = wordsIn([element]);
      return topic === 'loading' ? !!words : words === sentence;
    });
  }
}
