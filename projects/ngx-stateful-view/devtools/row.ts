import { kindOfSource, nameOf, stateOf, textOfError } from './describe';
import { element, forceSelect, setText } from './dom';
import { Force, canForce } from './forcing';
import type { Inspected } from './types';

export interface RowActions {
  force(force: Force): void;
  /** `reveal`: scroll to it too. */
  pointOut(reveal: boolean): void;
  stopPointing(): void;
}

/** The line of one view in the panel. */
export class Row {
  readonly element: HTMLElement;
  readonly #view: Inspected;
  readonly #name = element('button', { type: 'button', class: 'name' });
  readonly #facts = element('span', { class: 'facts' });
  readonly #error = element('span', { class: 'error' });
  readonly #select: HTMLSelectElement;

  constructor(view: Inspected, actions: RowActions) {
    this.#view = view;
    this.#select = forceSelect(actions.force);
    this.element = element('li', {}, this.#name, this.#select, this.#facts, this.#error);
    this.#name.addEventListener('click', () => actions.pointOut(true));
    for (const type of ['pointerenter', 'focusin']) {
      this.element.addEventListener(type, () => actions.pointOut(false));
    }
    for (const type of ['pointerleave', 'focusout']) {
      this.element.addEventListener(type, actions.stopPointing);
    }
  }

  update(position: number, force: Force, lastFailure: { error: unknown } | undefined): void {
    const view = this.#view;
    const name = `${position}. ${nameOf(view)}`;
    setText(this.#name, name);
    setText(this.#facts, `${stateOf(view)} · ${kindOfSource(view.source())}`);
    setText(this.#error, lastFailure ? `Last error: ${textOfError(lastFailure.error)}` : '');
    this.#select.setAttribute('aria-label', `Force ${name}`);
    for (const option of this.#select.options)
      option.disabled = !canForce(view, option.value as Force);
    if (this.#select.value !== force) this.#select.value = force;
  }
}
