import type { Failure } from '../../core/config/load-ref';
import type { Stage } from '../stage/stage';

const boards = /* @__PURE__ */ new WeakMap<Failure, NoticeBoard>();

/** The stages that could show the notice of one failure, as the views of a shared controller. */
export class NoticeBoard extends Set<Stage> {
  #chosen?: Stage;

  static of(failure: Failure): NoticeBoard {
    if (!boards.has(failure)) boards.set(failure, new NoticeBoard());
    return boards.get(failure) as NoticeBoard;
  }

  /** The tallest shows it: the list, rather than the count in its heading. */
  isChosen(stage: Stage): boolean {
    const height = (one: Stage): number =>
      (one.surface ? [one.surface] : one.elements()).reduce(
        (sum, element) => sum + (element.offsetHeight || 0),
        0,
      );
    this.#chosen ??= [...this].reduce((best, next) => (height(next) > height(best) ? next : best));
    return this.#chosen === stage;
  }

  leave(stage: Stage): void {
    this.delete(stage);
    if (this.#chosen !== stage) return;
    this.#chosen = undefined;
    this.forEach((other) => other.invalidate());
  }
}
