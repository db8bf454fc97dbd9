import type { Failure } from '../../core/config/load-ref';
import type { Outlet } from '../outlet/outlet';

const byFailure = /* @__PURE__ */ new WeakMap<Failure, NoticeCandidates>();

/** The outlets that could show the notice of one failure, as the views of a shared controller. */
export class NoticeCandidates extends Set<Outlet> {
  #chosen?: Outlet;

  static of(failure: Failure): NoticeCandidates {
    if (!byFailure.has(failure)) byFailure.set(failure, new NoticeCandidates());
    return byFailure.get(failure) as NoticeCandidates;
  }

  /** The tallest shows it: the list, rather than the count in its heading. */
  isChosen(outlet: Outlet): boolean {
    const height = (one: Outlet): number =>
      (one.surface ? [one.surface] : one.elements()).reduce(
        (sum, element) => sum + (element.offsetHeight || 0),
        0,
      );
    this.#chosen ??= [...this].reduce((best, next) => (height(next) > height(best) ? next : best));
    return this.#chosen === outlet;
  }

  leave(outlet: Outlet): void {
    this.delete(outlet);
    if (this.#chosen !== outlet) return;
    this.#chosen = undefined;
    this.forEach((other) => other.invalidate());
  }
}
