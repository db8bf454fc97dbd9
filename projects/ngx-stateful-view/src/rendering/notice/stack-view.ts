import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  ElementRef,
  Injector,
  OnDestroy,
  inject,
} from '@angular/core';
import type { ErrorKind } from '../../core/config/options';
import { listen } from '../../core/support/listen';
import { Scheduler } from '../../core/support/scheduler';
import { ALERT } from '../built-in/icons';
import { focusedElement, takesFocus } from '../dom/focus';
import { raiseInModal } from '../dom/top-layer';
import { placeAtEdge } from './edge';

export interface Notice {
  readonly text: string;
  readonly kind: ErrorKind | undefined;
  /** The name of the cross. */
  readonly dismiss: string;
}

export interface Line extends Notice {
  readonly id: number;
  /** The page on which it appeared. */
  readonly path: string;
  readonly failures: Set<() => void>;
  readonly close: () => void;
}

/** Draws the stack, and keeps it within reach. */
@Component({
  selector: 'ngx-stateful-stack',
  template: `
    @for (line of lines; track line.id) {
      <div data-stateful-notice [attr.data-error-kind]="line.kind">
        <svg viewBox="0 0 24 24" aria-hidden="true"><path [attr.d]="alert" /></svg>
        <span class="stateful-message" role="alert">
          @for (part of line.text.split(lineStart); track $index) {
            <span>{{ part }}</span>
          }
        </span>
        <!-- No button element, as "button" in a notice selects its Retry. -->
        <span
          class="stateful-dismiss"
          role="button"
          tabindex="0"
          [attr.aria-label]="line.dismiss"
          (click)="close(line, $event)"
          (keydown.enter)="close(line, $event)"
          (keydown.space)="close(line, $event)"
        >
          <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M6 6l12 12M18 6L6 18" /></svg>
        </span>
      </div>
    }
  `,
  styleUrl: './stack.css',
  // A dialog that holds it would take a click outside its own box for one on its backdrop.
  host: { '(click)': '$event.stopPropagation()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class StackView implements OnDestroy {
  protected readonly alert = ALERT;
  protected readonly lineStart = /^/m;
  protected lines: Line[] = [];
  readonly #host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #changeDetector = inject(ChangeDetectorRef);
  readonly #scheduler = inject(Scheduler);
  #marked: Element[] = [];
  /** What had focus before a cross got it. */
  #origin?: HTMLElement;
  #cancelMove?: () => void;
  /** Focus moves while a popover opens, and no other popover may open during that. */
  readonly #moveSoon = (): void => {
    this.#cancelMove?.();
    this.#cancelMove = this.#scheduler.wait(0, () => this.#place(false));
  };
  readonly #stop = listen(
    inject(Injector),
    ['focusin', 'keyup', 'close', 'resize'],
    this.#moveSoon,
  );
  /** It loses its size when the dialog that holds it closes. The DOMs of unit tests have no sizes. */
  readonly #sizes = globalThis.ResizeObserver && new ResizeObserver(this.#moveSoon);

  constructor() {
    this.#sizes?.observe(this.#host);
  }

  show(lines: Line[], marked: Element[]): void {
    const hadFocus = this.#hasFocus();
    const hasNews = lines.some((line) => !this.lines.includes(line));
    this.lines = lines;
    this.#marked = marked;
    this.#changeDetector.detectChanges();
    this.#place(hasNews);
    // Back on a button, the Enter that was meant for a cross would send the write again.
    const cross = this.#host.lastElementChild?.lastElementChild;
    if (hadFocus && !this.#hasFocus()) takesFocus(cross as HTMLElement);
  }

  ngOnDestroy(): void {
    this.#stop();
    this.#sizes?.disconnect();
    this.#cancelMove?.();
    this.#host.remove();
    if (this.#origin && !focusedElement()) takesFocus(this.#origin);
  }

  protected close(line: Line, event: Event): void {
    event.preventDefault();
    event.stopPropagation();
    line.close();
  }

  #hasFocus(): boolean {
    return this.#host.contains(focusedElement() ?? null);
  }

  #place(hasNews: boolean): void {
    if (!this.#hasFocus()) this.#origin = focusedElement() ?? this.#origin;
    raiseInModal(this.#host, hasNews);
    placeAtEdge(this.#host, this.#marked);
  }
}
