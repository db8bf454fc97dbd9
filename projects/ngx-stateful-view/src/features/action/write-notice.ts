import type { ComponentRef } from '@angular/core';
import type { StatefulViewDefaults } from '../../core/config/defaults';
import type { OverlayRef, StageRef } from '../../core/config/extensions';
import type { Failure } from '../../core/config/load-ref';
import { createFitted } from '../../rendering/frames/fit';
import { setRaised } from '../../rendering/dom/top-layer';
import {
  boxAround,
  clipped,
  isEmpty,
  partInSight,
  windowBox,
} from '../../rendering/positioning/boxes';
import { Position, dissolveFrames, float } from '../../rendering/positioning/float';
import { aboveControls } from '../../rendering/notice/foot';
import { Notice } from '../../rendering/notice/notice';
import type { TextFor } from '../../core/text/text';

/** In pixels, between a notice and the window's edge. */
const MARGIN = 8;

/** What the notice of a failed write is given. */
export interface Tidings {
  readonly failure: Failure;
  /** Those of the action, for its texts. */
  readonly defaults: StatefulViewDefaults;
  words(textFor: TextFor): string;
  onDismiss(): void;
}

/** Makes a notice speak of a failed write. When it goes, focus returns to where it came from. */
export function brief(notice: ComponentRef<Notice>, { failure, words, onDismiss }: Tidings): void {
  const host: HTMLElement = notice.location.nativeElement;
  let origin: HTMLElement | null = null;
  host.addEventListener('focusin', (event) => (origin = event.relatedTarget as HTMLElement | null));
  notice.instance.subject = {
    role: 'alert',
    message: (_failure, textFor) => words(textFor),
    onDismiss() {
      if (host.matches(':focus-within')) origin?.focus({ preventScroll: true });
      onDismiss();
    },
  };
  notice.instance.ɵshow({
    failure,
    errorKind: failure.kind,
    loading: false,
    canReload: false,
    outage: false,
    reload: () => undefined,
  });
}

/** Shows a notice by an overlay's element. Returns what removes it. */
export function showByElement(stage: StageRef, tidings: Tidings): () => void {
  const { outermost, component } = createFitted(Notice, stage.container, stage.injector, undefined);
  const element: HTMLElement = component.location.nativeElement;
  const [frame] = outermost.rootNodes;
  dissolveFrames(element, frame);
  brief(component, tidings);
  const position = (): Position => {
    // A table's cell or a dialog would clip it.
    setRaised(element, true);
    return byElement(stage.overlay as OverlayRef, element);
  };
  outermost.onDestroy(float(stage, { element, frame, position }));
  // Its place depends on its size, which has to be right in the first frame.
  element.style.width = '100%';
  return () => outermost.destroy();
}

/** Below the element, or else above the controls there. It stays in the window when that scrolls. */
function byElement({ element: surface, isButton }: OverlayRef, host: HTMLElement): Position {
  const sight = partInSight(windowBox(), host) ?? windowBox();
  const own = boxAround([surface]) ?? sight;
  const seen = clipped(own, surface);
  const { left, right, bottom } = isEmpty(seen) ? own : seen;
  const width = host.firstElementChild?.getBoundingClientRect().width ?? 0;
  const height = host.offsetHeight;

  // The notice is centred in its area, which is as wide as the window, so that it wraps no sooner.
  const slack = Math.max(0, (sight.right - sight.left - width) / 2 - MARGIN);
  const offCentre = (left + right - sight.left - sight.right) / 2;
  const shift = Math.max(-slack, Math.min(slack, offCentre));
  const lowest = Math.min(sight.bottom, Math.max(sight.top, bottom) + height);
  // In a table, there is a button wherever it would rise to, so it stays by its own while it can.
  const avoidsControls = !isButton || lowest === sight.bottom;
  const y = aboveControls(host, { ...sight, bottom: lowest }, avoidsControls);
  return { left: sight.left + shift, right: sight.right + shift, y, upwards: true };
}
