import type { Injector } from '@angular/core';
import type { OverlayRef, StageRef } from '../../core/config/extensions';
import { Scheduler } from '../../core/support/scheduler';
import type { Keyed } from '../../rendering/busy/flag';
import { isVisible } from '../../rendering/dom/ancestors';
import { borrowAttribute } from '../../rendering/dom/borrow';
import type { NoticeContent } from '../../rendering/notice/notice';
import { NoticeRef, Notices } from '../../rendering/notice/notices';
import { byElement } from './by-element';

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

/** Marks the elements whose runs of one action have failed, and keeps its one notice by one of them. */
export class ElementNotice {
  /** Oldest first. */
  readonly #marks = new Set<Mark>();
  #shown?: { readonly mark: Mark; readonly notice: NoticeRef };

  constructor(
    private readonly injector: Injector,
    private readonly onDismiss: () => void,
  ) {}

  /** Only marks the element, for an application that has notices of its own. Returns what ends that. */
  static mark({ overlay }: Place): () => void {
    return borrowAttribute(
      overlay.element,
      'data-stateful-failed',
      overlay.isButton ? 'button' : '',
    );
  }

  /** Returns what ends it, or nothing if no notice gets into the document at that place. */
  add(place: Place, content: () => NoticeContent): (() => void) | undefined {
    const mark: Mark = { place, content };
    const { element } = place.overlay;
    const unmark = ElementNotice.mark(place);
    const bringHere = (): void => {
      if (this.#shown?.mark.place !== place || this.#shown.notice.view.destroyed) this.#show(mark);
    };
    for (const type of ATTENTION) element.addEventListener(type, bringHere);
    const end = (): void => {
      unmark();
      for (const type of ATTENTION) element.removeEventListener(type, bringHere);
      this.#remove(mark);
    };
    this.#marks.add(mark);
    return isVisible(this.#show(mark).element) ? end : void end();
  }

  #remove(mark: Mark): void {
    this.#marks.delete(mark);
    if (this.#shown?.mark !== mark) return;
    this.#shown.notice.close();
    this.#shown = undefined;
    // Later, as the other elements may be on their way out too.
    this.injector.get(Scheduler).soon(() => {
      const latest = [...this.#marks].at(-1);
      if (latest && !this.#shown) this.#show(latest);
    });
  }

  #show(mark: Mark): NoticeRef {
    const { stage, overlay, keyed } = mark.place;
    this.#shown?.notice.close();
    const notice = this.injector.get(Notices).open({
      about: 'write',
      stage,
      position: (host) => byElement(host, overlay, !!keyed),
      givesWay: overlay.isButton,
      content: mark.content,
      onDismiss: this.onDismiss,
    });
    this.#shown = { mark, notice };
    return notice;
  }
}
