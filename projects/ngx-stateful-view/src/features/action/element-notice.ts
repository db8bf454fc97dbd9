import { InjectionToken, Injector } from '@angular/core';
import type { OverlayRef, StageRef } from '../../core/config/extensions';
import { Scheduler } from '../../core/support/scheduler';
import type { Keyed } from '../../rendering/busy/flag';
import { isVisible } from '../../rendering/dom/ancestors';
import { borrowAttribute } from '../../rendering/dom/borrow';
import type { NoticeContent } from '../../rendering/notice/notice';
import type { NoticeRef } from '../../rendering/notice/notices';
import { Box, isEmpty, overlap } from '../../rendering/positioning/boxes';
import { byElement } from './by-element';
import { replaceNotice } from './replace-notice';

/** An overlay that is bound to the action. With a key, it stands only for the runs of that key. */
export interface Place {
  readonly stage: StageRef;
  readonly overlay: OverlayRef;
  readonly keyed: Keyed | undefined;
}

interface Mark {
  readonly place: Place;
  content(): NoticeContent;
}

const ATTENTION = ['pointerenter', 'focusin'];
const COVERED = 'data-covered';
/** Each row may have an action of its own, and each open notice costs every render some measurements. */
const MOST_OPEN = 5;
/** Those of an application that have something to say, oldest first. */
const QUEUE = /* @__PURE__ */ new InjectionToken('', { factory: () => new Set<ElementNotice>() });

/** Returns what takes the mark off again. */
export function markAsFailed({ overlay }: Place): () => void {
  return borrowAttribute(overlay.element, 'data-stateful-failed', '');
}

/** Marks the elements whose runs of one action have failed, and keeps its one notice by one of them. */
export class ElementNotice {
  readonly #queue: Set<ElementNotice>;
  readonly #scheduler: Scheduler;
  /** Oldest first. */
  readonly #marks = new Set<Mark>();
  #current?: Mark;
  #notice?: NoticeRef;

  constructor(
    private readonly injector: Injector,
    private readonly onDismiss: () => void,
  ) {
    this.#queue = injector.get(QUEUE);
    this.#scheduler = injector.get(Scheduler);
  }

  /** Other notices leave it no room. */
  get #isWaiting(): boolean {
    return this.#notice?.element.hasAttribute(COVERED) ?? true;
  }

  /** Returns what ends it, or nothing if no notice gets into the document at that place. */
  add(place: Place, content: () => NoticeContent): (() => void) | undefined {
    const mark: Mark = { place, content };
    const { element } = place.overlay;
    const unmark = markAsFailed(place);
    const bringHere = (): void => {
      if (this.#current?.place !== place || this.#isWaiting) this.#bringTo(mark);
    };
    for (const type of ATTENTION) element.addEventListener(type, bringHere);
    const end = (): void => {
      unmark();
      for (const type of ATTENTION) element.removeEventListener(type, bringHere);
      this.#remove(mark);
    };
    this.#marks.add(mark);
    this.#bringTo(mark);
    return isVisible(this.#notice?.element) ? end : void end();
  }

  #bringTo(mark: Mark): void {
    this.#current = mark;
    this.#queue.delete(this);
    this.#queue.add(this);
    const oldest = [...this.#queue].at(-MOST_OPEN - 1);
    if (oldest) oldest.#close();
    this.#open(mark);
  }

  #remove(mark: Mark): void {
    this.#marks.delete(mark);
    if (this.#current !== mark) return;
    this.#close();
    this.#current = [...this.#marks].at(-1);
    if (!this.#current) this.#queue.delete(this);
    // Later, as the other elements may be on their way out too.
    this.#scheduler.soon(() => {
      for (const one of this.#latest()) if (one.#current && !one.#notice) one.#open(one.#current);
      this.#hideCovered();
    });
  }

  #open({ place, content }: Mark): void {
    const { stage, overlay, keyed } = place;
    this.#notice = replaceNotice(this.injector, this.#notice, {
      about: 'write',
      stage,
      content,
      position: (host) => byElement(host, overlay, !!keyed, () => this.#hideCovered()),
      onDismiss: () => this.#dismiss(content().message),
    });
  }

  #close(): void {
    this.#notice?.close();
    this.#notice = undefined;
  }

  /** Those that wait to say the same go too, or closing one would only bring up the next. */
  #dismiss(message: string | undefined): void {
    const alike = [...this.#queue].filter(
      (one) => one.#isWaiting && one.#current?.content().message === message,
    );
    for (const one of [this, ...alike]) one.onDismiss();
  }

  #latest(): ElementNotice[] {
    return [...this.#queue].slice(-MOST_OPEN).reverse();
  }

  /** Where two would lie on each other, the older waits. */
  #hideCovered(): void {
    const taken: Box[] = [];
    for (const one of this.#latest()) {
      const { box, element } = one.#notice ?? {};
      const isCovered = !!box && taken.some((other) => !isEmpty(overlap(box, other)));
      element?.toggleAttribute(COVERED, isCovered);
      if (box && !isCovered) taken.push(box);
    }
  }
}
