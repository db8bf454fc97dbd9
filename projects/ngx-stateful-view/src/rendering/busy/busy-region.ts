import type { StageRef } from '../../core/config/extensions';
import type { Busy, Look } from './busy';
import { pathInLayer } from './events';
import { FocusReturn } from '../dom/focus-return';
import { Edges, followParts, partsOf } from '../positioning/parts';

const MARK = 'data-stateful-blocked';

/** A form or another region that is busy. It is dimmed, and otherwise stays as it is. */
export class BusyRegion implements Busy {
  readonly #element: HTMLElement;
  readonly #stage: StageRef;
  /** For an application that disables the focused control meanwhile. */
  readonly #focus: FocusReturn;
  #insets: Edges = { top: 0, right: 0, bottom: 0, left: 0 };
  #marked: Element[];
  #applied?: string;
  #stopFollowing?: () => void;

  constructor(element: HTMLElement, stage: StageRef) {
    this.#element = element;
    this.#stage = stage;
    this.#focus = new FocusReturn(element, stage);
    // The server may have marked it.
    this.#marked = [element];
  }

  set(look: Look | undefined, insets: Edges): void {
    this.#insets = insets;
    const wanted = look ? [look, ...Object.values(insets)].join() : '';
    if (wanted === this.#applied) return;
    this.#applied = wanted;
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;
    if (!look) {
      this.#mark([], '');
      return this.#focus.giveBack();
    }
    if (this.#stage.phase !== 'server') this.#focus.remember(this.#element);
    const mark = (parts: Element[]): void => this.#mark(parts, look);
    this.#stopFollowing = followParts(this.#stage, this.#element, insets, mark);
  }

  covers(path: readonly Element[]): boolean {
    return partsOf(this.#element, this.#insets).some((part) => path.includes(part));
  }

  stopsSubmit(event: SubmitEvent): boolean {
    const element = this.#element;
    // A fieldset stands for its form.
    return (
      pathInLayer(event).includes(element) || (element as HTMLFieldSetElement).form === event.target
    );
  }

  destroy(): void {
    this.#focus.forget();
    this.set(undefined, this.#insets);
  }

  #mark(parts: Element[], look: string): void {
    const wanted = new Set(parts);
    for (const part of this.#marked) if (!wanted.has(part)) part.removeAttribute(MARK);
    for (const part of parts) if (part.getAttribute(MARK) !== look) part.setAttribute(MARK, look);
    this.#marked = parts;
  }
}
