import {
  ComponentRef,
  EnvironmentInjector,
  Injectable,
  OnDestroy,
  afterEveryRender,
  afterNextRender,
  createComponent,
  inject,
} from '@angular/core';
import { listen } from '../../core/support/listen';
import { Scheduler } from '../../core/support/scheduler';
import { Presses } from '../../rendering/busy/presses';
import { Line, Notice, StackView } from '../../rendering/notice/stack-view';

const MOST_SHOWN = 5;
/** In milliseconds, how long a line stays in sight on another page. */
const TIME_TO_READ = 5000;
/** How many of the buttons that were marked last are kept clear. A table may have thousands. */
const MOST_MEASURED = 20;

/** The application's lines of failed writes. It has one for each different text. */
@Injectable({ providedIn: 'root' })
export class Stack implements OnDestroy {
  /** The elements that have the mark, oldest first. */
  readonly marked = new Set<Element>();
  readonly #injector = inject(EnvironmentInjector);
  readonly #scheduler = inject(Scheduler);
  /** Oldest first. */
  readonly #lines = new Map<string, Line>();
  /** The lines that are in sight on another page, each with what stops its timer. */
  readonly #timers = new Map<Line, () => void>();
  readonly #stop = listen(this.#injector, ['visibilitychange'], () => this.#invalidate());
  #lastId = 0;
  #view?: ComponentRef<StackView>;
  #isStale = false;

  constructor() {
    // A render may have ended a navigation, opened a dialog, or moved a button.
    afterEveryRender(() => this.#update());
  }

  /** `onClose` is called if the line ends by itself. Returns what takes this failure out of it. */
  add(notice: Notice, onClose: () => void): () => void {
    const { text } = notice;
    const old = this.#lines.get(text);
    const failures = (old?.failures ?? new Set()).add(onClose);
    const close = (): void => {
      this.#injector.get(Presses).claim('close');
      for (const end of failures) end();
    };
    // Only a new element is announced again.
    this.#lines.delete(text);
    this.#lines.set(text, { ...notice, id: ++this.#lastId, path: pathOfPage(), failures, close });
    this.#invalidate();
    return () => {
      if (failures.delete(onClose) && !failures.size) this.#lines.delete(text);
      this.#invalidate();
    };
  }

  ngOnDestroy(): void {
    this.#stop();
    this.#lines.clear();
    this.#update();
  }

  /** Asks for a render, after which the marks are in the page. */
  #invalidate(): void {
    if (this.#isStale || this.#injector.destroyed) return;
    this.#isStale = true;
    afterNextRender(() => (this.#isStale = false), { injector: this.#injector });
  }

  #update(): void {
    const shown = [...this.#lines.values()].slice(-MOST_SHOWN);
    this.#time(shown.filter(({ path }) => !document.hidden && path !== pathOfPage()));
    if (shown.length) {
      this.#view ??= createComponent(StackView, { environmentInjector: this.#injector });
      this.#view.instance.show(shown, [...this.marked].slice(-MOST_MEASURED));
    } else {
      this.#view?.destroy();
      this.#view = undefined;
    }
  }

  #time(passed: Line[]): void {
    for (const [line, cancel] of this.#timers) {
      if (!passed.includes(line) && this.#timers.delete(line)) cancel();
    }
    for (const line of passed) {
      if (!this.#timers.has(line))
        this.#timers.set(line, this.#scheduler.wait(TIME_TO_READ, line.close));
    }
  }
}

/** With the router's hash strategy, the path follows the `#`. */
function pathOfPage(): string {
  return location.pathname + (/^#\/[^?#]*/.exec(location.hash)?.[0] ?? '');
}
