import type { StageRef } from '../../core/config/extensions';
import { Box, boxAround } from './boxes';
import { Tracker } from './tracker';

/** Where a floating element is to be, in the window's coordinates. */
export interface Position {
  readonly left: number;
  readonly right: number;
  /** Its top, or with `upwards` its bottom. */
  readonly y: number;
  readonly upwards?: boolean;
  /** Without this, it is as tall as its content. */
  readonly height?: number;
  /** Writes what else depends on the place. */
  readonly write?: () => void;
}

export interface Floating {
  readonly element: HTMLElement;
  /** The row or the item that has been put around the element, if there is one. */
  readonly frame?: Element;
  /** What it follows. By default, that is the stage's region. */
  readonly anchor?: Element;
  /** Without a position, it cannot be seen. */
  position(): Position | undefined;
}

const UNSEEN = 'inset(50%)';

type Context = Pick<StageRef, 'injector' | 'phase'> & Partial<StageRef>;

/**
 * Keeps an absolutely positioned element at its position, whichever ancestor it is positioned in.
 * Returns a function that ends this.
 */
export function float(stage: Context, floating: Floating): () => void {
  const { element, frame = element } = floating;
  const { injector, surface } = stage;
  const { style } = element;
  let shift = { x: 0, y: 0, upwards: false };
  // It needs some width for its scale to be read.
  Object.assign(style, { top: 0, left: 0, width: '100px', clipPath: UNSEEN });

  const tracker = injector.get(Tracker);
  // The server's HTML has been painted with it, so other spacing would move the page now.
  if (stage.phase === 'live') tracker.neighbours.add(frame);

  const read = (): (() => void) => {
    stage.overlay?.carry(element);
    const position = floating.position();
    if (!position) return () => (style.clipPath = UNSEEN);
    const own = element.getBoundingClientRect();
    // `zoom` and transforms enlarge it, as that of a dialog does while it opens.
    // Unrounded, its last digits would change the width in every frame.
    const scale = +(own.width / parseFloat(getComputedStyle(element).width)).toFixed(3) || 1;
    const next = {
      x: shift.x + (position.left - own.left) / scale,
      y: shift.y + (position.y - (shift.upwards ? own.bottom : own.top)) / scale,
      upwards: !!position.upwards,
    };
    return () => {
      shift = next;
      style.clipPath = '';
      style.width = `${(position.right - position.left) / scale}px`;
      if (position.height) style.height = `${position.height / scale}px`;
      style.translate = `${next.x}px calc(${next.y}px - ${next.upwards ? 100 : 0}%)`;
      position.write?.();
    };
  };
  const anchor = (): Element | null | undefined => floating.anchor ?? surface ?? anchorOf(stage);
  const stopFollowing = tracker.follow({ anchor, floating: element, read });
  return () => {
    stopFollowing();
    tracker.neighbours.remove(frame);
  };
}

function anchorOf({ main }: Context): Element | null | undefined {
  const [first, another] = main?.elements() ?? [];
  const parent = main?.parent();
  // An inline element, or one with `display: contents`, has no box to watch.
  return (another ? [parent, first] : [first, parent]).find((one) => one?.clientWidth) ?? parent;
}

/** Takes the row or the item around a floating view out of the layout, as it would move the page. */
export function dissolveFrames(element: HTMLElement, outermost: Element | undefined): void {
  for (let node = element; node !== outermost && node.parentElement;) {
    node = node.parentElement;
    // In a table, any other row or body would add the border-spacing.
    if (node === outermost && node.localName === 'tr') {
      node.style.visibility = 'collapse';
      element.style.visibility = 'visible';
    } else {
      node.style.display = node.localName === 'tbody' ? 'table-caption' : 'contents';
    }
  }
}

/** The box of what a stage stands beside. */
export function regionOf(stage: StageRef): Box | undefined {
  const parent = stage.parent();
  const elements = stage.surface ? [stage.surface] : (stage.main?.elements() ?? []);
  return boxAround(elements) ?? boxAround(parent ? [parent] : []);
}
