import { LIVE_ANNOUNCER_ELEMENT_TOKEN, LiveAnnouncer } from '@angular/cdk/a11y';
import { DOCUMENT, inject } from '@angular/core';
import { ɵopenModal as openModal } from 'ngx-stateful-view';

const HIDDEN =
  'position:fixed;top:0;width:1px;height:1px;margin:-1px;overflow:hidden;' +
  'clip-path:inset(50%);white-space:nowrap';

/** Keeps the element of the CDK's `LiveAnnouncer` where it is heard, and out of sight. */
export class LiveRegion {
  readonly #document = inject(DOCUMENT);
  readonly #announcer = inject(LiveAnnouncer);
  /** Undefined if the application gave the CDK an element of its own, which is left alone. */
  readonly #element = inject(LIVE_ANNOUNCER_ELEMENT_TOKEN, { optional: true })
    ? undefined
    : this.#document.querySelector<HTMLElement>('.cdk-live-announcer-element');

  constructor() {
    // The CDK gives it a class, but leaves loading the CSS for that class to the application.
    if (this.#element) this.#element.style.cssText = HIDDEN;
  }

  announce(message: string, politeness: 'polite' | 'assertive'): void {
    // All outside a modal <dialog> is inert. The CDK itself sees to the dialogs of kits.
    const open = openModal();
    const modal = open?.localName === 'dialog' ? open : undefined;
    modal?.addEventListener('close', this.rest, { once: true });
    this.#moveTo(modal ?? this.#document.body);
    // Some kits hide all other children of the body from screen readers while a dialog is open.
    this.#element?.removeAttribute('aria-hidden');
    void this.#announcer.announce(message, politeness);
  }

  /** Takes the element out of a dialog, as the application announces through it too. */
  readonly rest = (): void => this.#moveTo(this.#document.body);

  /** This also brings it back after another application's `LiveAnnouncer` has removed it. */
  #moveTo(parent: Element): void {
    if (!this.#element || this.#element.parentNode === parent) return;
    this.#announcer.clear();
    parent.append(this.#element);
  }
}
