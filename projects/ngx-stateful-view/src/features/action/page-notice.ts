import { Injectable, Injector, OnDestroy, afterEveryRender, inject, signal } from '@angular/core';
import { listen } from '../../core/support/listen';
import { Scheduler } from '../../core/support/scheduler';
import { openModal, setRaised } from '../../rendering/dom/top-layer';
import { inWindow } from '../../rendering/notice/foot';
import type { NoticeContent } from '../../rendering/notice/notice';
import type { NoticeRef } from '../../rendering/notice/notices';
import type { Position } from '../../rendering/positioning/float';
import { replaceNotice } from './replace-notice';

/** In milliseconds, in a visible tab. After that, the notice ends with the page that it appeared on. */
const TIME_TO_READ = 5000;

/** One failure on the page's notice. */
export class Line {
  readonly path = pathOfPage();

  constructor(public content: () => NoticeContent) {}

  /** Keeps only the words, and nothing of the component that they came from. */
  freeze(): void {
    const words = this.content();
    this.content = () => words;
  }
}

/** The application's one notice for the failed writes that have no element to stand by. */
@Injectable({ providedIn: 'root' })
export class PageNotice implements OnDestroy {
  readonly #injector = inject(Injector);
  readonly #lines = signal<readonly Line[]>([]);
  readonly #stopListening = listen(this.#injector, ['visibilitychange'], () => this.#startClock());
  #notice?: NoticeRef;
  #cancelClock?: () => void;
  #hasBeenRead = false;

  constructor() {
    // Each navigation ends in a render.
    afterEveryRender(() => this.#hasBeenRead && this.#removePassed());
  }

  add(line: Line): void {
    this.#lines.update((lines) => [...lines, line]);
    this.#hasBeenRead = false;
    this.#startClock();
    this.#notice = replaceNotice(this.#injector, this.#notice, {
      about: 'write',
      position,
      content: () => this.#content(),
      onDismiss: () => this.#lines().forEach((one) => this.remove(one)),
    });
    // A dialog that holds it would take a click outside its own box for one on its backdrop.
    this.#notice.element.addEventListener('click', (event) => event.stopPropagation());
  }

  remove(line: Line): void {
    this.#lines.update((lines) => lines.filter((one) => one !== line));
    if (this.#lines().length) return;
    this.#cancelClock?.();
    this.#notice?.close();
    this.#notice = undefined;
  }

  ngOnDestroy(): void {
    this.#stopListening();
    this.#cancelClock?.();
  }

  #content(): NoticeContent {
    const all = this.#lines().map((line) => line.content());
    const message = [...new Set(all.map((one) => one.message))].join('\n');
    return { dismiss: '', ...all.at(-1), message };
  }

  #startClock(): void {
    this.#cancelClock?.();
    if (document.hidden || !this.#lines().length) return;
    this.#cancelClock = this.#injector.get(Scheduler).wait(TIME_TO_READ, () => {
      this.#hasBeenRead = true;
      this.#removePassed();
    });
  }

  #removePassed(): void {
    for (const line of this.#lines()) if (line.path !== pathOfPage()) this.remove(line);
  }
}

/** Outside a modal dialog, it could be neither heard nor closed. */
function position(host: HTMLElement): Position {
  const parent = openModal() ?? document.body;
  if (host.parentNode !== parent) parent.append(host);
  // Some kits have hidden all children of the body from screen readers by now.
  host.removeAttribute('aria-hidden');
  setRaised(host, true);
  return inWindow(host);
}

/** With the router's hash strategy, the path follows the `#`. */
function pathOfPage(): string {
  return location.pathname + (/^#\/[^?#]*/.exec(location.hash)?.[0] ?? '');
}
