import type { OutletRef } from '../../core/config/extensions';
import { FocusReturn } from '../dom/focus-return';
import { NO_INSETS, Parts, partsOf } from '../insets/parts';
import { pathInLayer } from './events';
import type { BusyElement, BusyLook } from './guard';

const MARK = 'data-stateful-blocked';

/** A form or another region that is busy. It is dimmed, and otherwise stays as it is. */
export class BusyRegion implements BusyElement {
  /** For an application that disables the focused control meanwhile. */
  readonly #focus: FocusReturn;
  readonly #parts: Parts;
  #insets = NO_INSETS;
  #look?: BusyLook;

  constructor(
    private readonly element: HTMLElement,
    outlet: OutletRef,
  ) {
    this.#focus = new FocusReturn(element, outlet);
    this.#parts = new Parts(element, outlet, (part) => {
      part.setAttribute(MARK, `${this.#look}`);
      return () => part.removeAttribute(MARK);
    });
    // The server may have marked it.
    element.removeAttribute(MARK);
  }

  set(look: BusyLook | undefined, _stopsPresses?: boolean, insets = NO_INSETS): void {
    if (look !== this.#look) {
      this.#parts.set(undefined);
      if (look) this.#focus.remember(this.element);
      else this.#focus.giveBack();
    }
    this.#look = look;
    this.#insets = insets;
    this.#parts.set(look && insets);
  }

  covers(path: readonly Element[]): boolean {
    return partsOf(this.element, this.#insets).some((part) => path.includes(part));
  }

  stopsSubmit(event: SubmitEvent): boolean {
    const { element } = this;
    // A fieldset stands for its form.
    return (
      pathInLayer(event).includes(element) || (element as HTMLFieldSetElement).form === event.target
    );
  }

  destroy(): void {
    this.#focus.forget();
    this.set(undefined);
  }
}
