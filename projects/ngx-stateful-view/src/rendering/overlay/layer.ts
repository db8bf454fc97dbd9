import {
  ChangeDetectionStrategy,
  Component,
  ViewChild,
  ViewContainerRef,
  ViewEncapsulation,
} from '@angular/core';
import type { StageRef } from '../../core/config/extensions';
import type { Insets } from '../../core/config/placeholder';
import { stylesOf } from '../../core/support/styles';
import { createFitted } from '../frames/fit';
import { Box, boxAround, clipped, inSight, isEmpty } from '../sight/boxes';
import { Spot, dissolveFrames, float } from '../sight/float';
import { override } from '../sight/override';
import type { Layer } from '../stage/director';

@Component({
  selector: 'ngx-stateful-overlay',
  template: '<ng-container #inside />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class OverlayLayer {
  @ViewChild('inside', { static: true, read: ViewContainerRef }) container!: ViewContainerRef;
}

@Component({
  selector: 'ngx-overlay-styles',
  template: '',
  styleUrl: './overlay.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Styles {}

export const OVERLAY_STYLES = /* @__PURE__ */ stylesOf(Styles);

/** In pixels, what the icon of an error needs. */
const ROOM = 24;

export function inset({ top, right, bottom, left }: Box, by: Required<Insets>): Box {
  return {
    top: top + by.top,
    right: right - by.right,
    bottom: bottom - by.bottom,
    left: left + by.left,
  };
}

/** Makes a sibling of `element` that lies over the part of it that is in sight. */
export function createLayer(
  stage: StageRef,
  element: HTMLElement,
  insets: Required<Insets>,
  busy: boolean,
): Layer {
  const { injector } = stage;
  const { outermost, component } = createFitted(OverlayLayer, stage.container, injector, 0);
  const layer: HTMLElement = component.location.nativeElement;
  const id = element.getAttribute('data-stateful-overlay-id') ?? '';
  layer.setAttribute('data-stateful-layer', id);
  if (busy) layer.setAttribute('data-busy', '');
  dissolveFrames(layer, outermost.rootNodes[0]);
  const result = { view: outermost, container: component.instance.container };

  if ((typeof ngServerMode === 'undefined' || ngServerMode) && stage.phase === 'server') {
    const name = `--stateful-overlay-${id}`;
    outermost.onDestroy(override(element, { 'anchor-name': name }));
    for (const [edge, px] of Object.entries(insets)) {
      layer.style.setProperty(edge, `calc(anchor(${name} ${edge}) + ${px}px)`);
    }
    return result;
  }

  // It may have been hydrated, with the anchors above.
  for (const edge of Object.keys(insets)) layer.style.removeProperty(edge);
  let giveRoomBack: (() => void) | undefined;
  const stopFloating = float(layer, outermost.rootNodes[0], stage, (): Spot | undefined => {
    const own = boxAround([element]) ?? element.getBoundingClientRect();
    const covered = inset(own, insets);
    const { zIndex, color, display } = getComputedStyle(element);
    const lacksHeight = covered.bottom - covered.top < ROOM;
    const lacksWidth = covered.right - covered.left < ROOM;
    const needsRoom = !busy && stage.current !== 'loading' && (lacksHeight || lacksWidth);
    if (needsRoom && !giveRoomBack && element.getClientRects().length) {
      const write = (): void => {
        giveRoomBack = override(element, {
          // A table ignores min-height, and takes its height as the minimum.
          [display.startsWith('table') ? 'height' : 'min-height']:
            `${ROOM + insets.top + insets.bottom}px`,
          'min-width': `${ROOM + insets.left + insets.right}px`,
          ...(display === 'inline' && { display: 'inline-block' }),
        });
        stage.invalidate();
      };
      return { left: covered.left, right: covered.right, y: covered.top, write };
    }

    const uncut = clipped(covered, element.parentElement);
    if (isEmpty(uncut)) return undefined;
    const { top, right, bottom, left } = inSight(uncut, layer) ?? uncut;
    const write = (): void => {
      layer.style.zIndex = zIndex;
      // The element's background shows through, and its text has the colour that suits that.
      layer.style.color = color;
    };
    return { left, right, y: top, height: bottom - top, write };
  });
  outermost.onDestroy(() => {
    stopFloating();
    giveRoomBack?.();
  });
  return result;
}
