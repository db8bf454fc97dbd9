import { NgZone } from '@angular/core';
import type { StageRef } from '../../core/config/extensions';
import { boxAround, clipped, isEmpty } from '../positioning/boxes';
import { Position, float } from '../positioning/float';
import { closest } from '../dom/ancestors';
import { BorrowedAttribute } from '../dom/borrowed-attribute';
import type { Busy, Look } from './busy';

const MARK = 'data-stateful-busy';

/** A button that is busy. It is not `disabled`, which would take its focus away. */
export class BusyButton implements Busy {
  readonly #host: HTMLElement;
  readonly #stage: StageRef;
  #disabled?: BorrowedAttribute;
  #removeSpinner?: () => void;

  constructor(host: HTMLElement, stage: StageRef) {
    this.#host = host;
    this.#stage = stage;
    // The server has marked it.
    if (host.hasAttribute(MARK)) this.#disable(null);
  }

  set(look: Look | undefined): void {
    const host = this.#host;
    // An input can hold no spinner, and hydration would trip over one from the server.
    const spins = look === 'shown' && this.#stage.phase === 'live';
    if (spins && host.localName !== 'input') {
      this.#removeSpinner ??= this.#addSpinner();
    } else {
      this.#removeSpinner?.();
      this.#removeSpinner = undefined;
    }

    if (look) {
      if (this.#disabled) this.#disabled.renew();
      else this.#disable();
      const mark = spins ? 'spinning' : 'waiting';
      if (host.getAttribute(MARK) !== mark) host.setAttribute(MARK, mark);
    } else if (this.#disabled) {
      this.#disabled.giveBack();
      this.#disabled = undefined;
      host.removeAttribute(MARK);
    }
  }

  covers(): boolean {
    return true;
  }

  stopsSubmit({ target, submitter }: SubmitEvent): boolean {
    const { type, form } = this.#native() as Partial<HTMLButtonElement>;
    // A link has no form, and a web component may name its own by an id.
    if (!type || (form instanceof Element ? form : closest(this.#host, 'form')) !== target) {
      return false;
    }
    return type === 'submit' || !submitter;
  }

  destroy(): void {
    this.set(undefined);
  }

  /** The button that a component wraps, or else the host. */
  #native(): HTMLElement {
    return this.#host.querySelector('button') ?? this.#host;
  }

  #disable(own?: null): void {
    const control = this.#host.shadowRoot?.querySelector('button,a') ?? this.#native();
    this.#disabled = this.#stage.injector
      .get(NgZone)
      .runOutsideAngular(() => new BorrowedAttribute(control, 'aria-disabled', 'true', own));
  }

  /** It floats, as the button's position and pseudo-elements are the application's. */
  #addSpinner(): () => void {
    const button = this.#native();
    const element = document.createElement('ngx-stateful-spinner');
    button.append(element);
    const position = (): Position | undefined => {
      const box = boxAround([button]);
      if (!box || isEmpty(clipped(box, button))) return undefined;
      return { left: box.left, right: box.right, y: box.top, height: box.bottom - box.top };
    };
    const { injector, phase } = this.#stage;
    const stopFloating = float({ injector, phase }, { element, anchor: button, position });
    return () => {
      stopFloating();
      element.remove();
    };
  }
}
