/**
 * Tells when an element has moved or changed its size, and costs nothing while it has not. Floating
 * UI's `autoUpdate` would poll for as long as the element is scrolled out of its box.
 */
import { sameFields } from '../../core/support/values';
import { ancestorsOf } from '../dom/ancestors';

/** The least change of the visible share that counts. */
const STEP = 0.0001;

/** `also` is watched for its size alone. Returns what ends it all. */
export function watchMoves(
  anchor: Element,
  also: Element | undefined,
  onMove: () => void,
): () => void {
  const scrollers = [window, ...ancestorsOf(anchor)];
  // The DOM emulations of unit tests have neither kind of observer.
  const shifts = globalThis.IntersectionObserver && new Shifts(anchor, onMove);
  const sizes = globalThis.ResizeObserver && new ResizeObserver(onMove);
  const onResize = (): void => (onMove(), shifts?.watch());
  for (const scroller of scrollers) scroller.addEventListener('scroll', onMove);
  window.addEventListener('resize', onResize);
  sizes?.observe(anchor);
  if (also) sizes?.observe(also);
  onResize();
  return () => {
    for (const scroller of scrollers) scroller.removeEventListener('scroll', onMove);
    window.removeEventListener('resize', onResize);
    sizes?.disconnect();
    shifts?.stop();
  };
}

/** No event tells that other content has pushed an element away. But less of it is in its old place. */
class Shifts {
  #observer?: IntersectionObserver;

  constructor(
    private readonly element: Element,
    private readonly onMove: () => void,
  ) {}

  /** `share` is how much of it shows, once an observer has told that this is not all. */
  watch(share?: number): void {
    const { element } = this;
    const place = element.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const gaps = [place.top, clientWidth - place.right, clientHeight - place.bottom, place.left];
    // Where none of it shows, all that matters is when it comes into the window.
    const rootMargin = gaps.map((gap) => `${share === 0 ? 0 : -Math.floor(gap)}px`).join(' ');
    const threshold =
      share === undefined ? 1 : [Math.max(0, share - STEP), Math.min(1, share + STEP)];
    // An observer begins with a report of how things are.
    let isFirst = true;
    const onReport = ([{ intersectionRatio }]: IntersectionObserverEntry[]): void => {
      if (!isFirst || !sameFields(place, element.getBoundingClientRect())) {
        this.onMove();
        this.watch();
      } else if (share === undefined && intersectionRatio < 1) {
        this.watch(intersectionRatio);
      }
      isFirst = false;
    };
    this.stop();
    this.#observer = new IntersectionObserver(onReport, { root: document, rootMargin, threshold });
    this.#observer.observe(element);
  }

  stop(): void {
    this.#observer?.disconnect();
  }
}
