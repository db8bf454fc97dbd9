import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import type { StageRef } from '../../core/config/extensions';
import { stylesOf } from '../../core/support/styles';
import { createFitted } from '../frames/fit';
import { SLOTS, Slot } from '../frames/slot';
import { boxAround, partInSight } from '../positioning/boxes';
import { Position, dissolveFrames, float } from '../positioning/float';
import { borrowStyles, removeStyle } from '../dom/borrow';
import { matches, styleOf } from '../dom/members';
import type { Layer } from '../outlet/scene';
import { Edges, inset } from '../positioning/parts';

@Component({
  selector: 'ngx-stateful-overlay',
  imports: [Slot],
  template: '<ng-template ngxSlot />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class OverlayLayer {}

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

const ANCHOR = '--stateful-overlay-';

/** Removes the name by which the server has tied a layer to the element. */
export function dropServerAnchor(element: HTMLElement): void {
  const name = styleOf(element).getPropertyValue('anchor-name');
  if (name.startsWith(ANCHOR)) removeStyle(element, 'anchor-name');
}

/** Makes a sibling of `element` that lies over the part of it that is in sight. */
export function createLayer(
  stage: StageRef,
  element: HTMLElement,
  insets: Edges,
  busy: boolean,
): Layer {
  const { injector } = stage;
  // Angular cannot insert before a notice that has moved into the element, for the top layer.
  const index = matches(element, 'dialog,[popover]') ? undefined : 0;
  const { outermost, component } = createFitted(OverlayLayer, stage.container, injector, index);
  const layer: HTMLElement = component.location.nativeElement;
  const id = element.getAttribute('data-stateful-overlay-id') ?? '';
  layer.setAttribute('data-stateful-layer', id);
  if (busy) layer.setAttribute('data-busy', '');
  dissolveFrames(layer, outermost.rootNodes[0]);
  const result = { view: outermost, container: (injector.get(SLOTS).pop() as Slot).container };

  if ((typeof ngServerMode === 'undefined' || ngServerMode) && stage.phase === 'server') {
    const name = ANCHOR + id;
    outermost.onDestroy(borrowStyles(element, { 'anchor-name': name }));
    for (const [edge, px] of Object.entries(insets)) {
      layer.style.setProperty(edge, `calc(anchor(${name} ${edge}) + ${px}px)`);
    }
    return result;
  }

  // It may have been hydrated, with the anchors above.
  for (const edge of Object.keys(insets)) layer.style.removeProperty(edge);
  let giveRoomBack: (() => void) | undefined;
  const position = (): Position | undefined => {
    const own = boxAround([element]) ?? element.getBoundingClientRect();
    const covered = inset(own, insets);
    const { zIndex, color, display } = getComputedStyle(element);
    const lacksHeight = covered.bottom - covered.top < ROOM;
    const lacksWidth = covered.right - covered.left < ROOM;
    const needsRoom = !busy && stage.current !== 'loading' && (lacksHeight || lacksWidth);
    if (needsRoom && !giveRoomBack && element.getClientRects().length) {
      const write = (): void => {
        giveRoomBack = borrowStyles(element, {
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

    const area = partInSight(covered, element);
    if (!area) return undefined;
    const { top, right, bottom, left } = area;
    const write = (): void => {
      layer.style.zIndex = zIndex;
      // The element's background shows through, and its text has the colour that suits that.
      layer.style.color = color;
    };
    return { left, right, y: top, height: bottom - top, write };
  };
  const stopFloating = float(stage, { element: layer, frame: outermost.rootNodes[0], position });
  outermost.onDestroy(() => {
    stopFloating();
    giveRoomBack?.();
  });
  return result;
}
