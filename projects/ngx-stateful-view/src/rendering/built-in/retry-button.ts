import { Directive, ElementRef, EventEmitter, Output, inject } from '@angular/core';
import { keepPress } from './own-press';

/** The Retry of a built-in view or notice. */
@Directive({
  selector: 'button[ngxRetry]',
  host: {
    '(click)': 'press($event)',
    '(keydown.enter)': 'keep($event)',
    '(keydown.space)': 'keep($event)',
  },
})
export class RetryButton {
  @Output() readonly ngxRetry = new EventEmitter<void>();
  readonly #button = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  protected keep(event: Event): void {
    keepPress(event, this.#button);
  }

  /** The reload comes last, as it may take the button out of the page. */
  protected press(event: Event): void {
    this.keep(event);
    this.ngxRetry.emit();
  }
}
