import { ChangeDetectionStrategy, Component, ViewEncapsulation } from '@angular/core';
import type { OutletRef } from '../../core/config/extensions';
import { stylesOf } from '../../core/support/styles';
import { createFitted } from '../frames/fit';
import { SLOTS, Slot } from '../frames/slot';
import { Box, isEmpty, overlap } from '../dom/boxes';
import { dissolveFrames, float } from '../floating/float';
import type { Area } from '../floating/layer';
import { borrowStyles, removeStyle } from '../dom/borrow';
import { matches, styleOf } from '../dom/members';
import type { Layer } from '../outlet/scene';
import { Edges, inset } from '../insets/parts';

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
  outlet: OutletRef,
  element: HTMLElement,
  insets: Edges,
  busy: boolean,
): Layer {
  const { injector } = outlet;
  // Angular cannot insert before a notice that has moved into the element, for the top layer.
  const index = matches(element, 'dialog,[popover]') ? undefined : 0;
  const { outermost, component } = createFitted(OverlayLayer, outlet.container, injector, index);
  const layer: HTMLElement = component.location.nativeElement;
  const id = element.getAttribute('data-stateful-overlay-id') ?? '';
  layer.setAttribute('data-stateful-layer', id);
  if (busy) layer.setAttribute('data-busy', '');
  dissolveFrames(layer, outermost.rootNodes[0]);
  const result = { view: outermost, container: (injector.get(SLOTS).pop() as Slot).container };

  if ((typeof ngServerMode === 'undefined' || ngServerMode) && outlet.phase === 'server') {
    const name = ANCHOR + id;
    outermost.onDestroy(borrowStyles(element, { 'anchor-name': name }));
    for (const [edge, px] of Object.entries(insets)) {
      layer.style.setProperty(edge, `calc(anchor(${name} ${edge}) + ${px}px)`);
    }
    return result;
  }

  let giveRoomBack: (() => void) | undefined;
  const areaIn = (sight: Box, region: Box): Area | undefined => {
    const covered = inset(region, insets);
    const isTooSmall = covered.bottom - covered.top < ROOM || covered.right - covered.left < ROOM;
    if (isTooSmall && !giveRoomBack && !busy && outlet.current !== 'loading') {
      // The element's new size leads to another measurement.
      return { ...sight, write: () => (giveRoomBack = makeRoom(element, insets)) };
    }
    const seen = overlap(covered, sight);
    if (isEmpty(seen)) return undefined;
    // The element's background shows through, and its text has the colour that suits that.
    const { zIndex, color } = getComputedStyle(element);
    const write = (): unknown => Object.assign(layer.style, { zIndex, color });
    return { ...seen, write };
  };
  outermost.onDestroy(float(outlet, { element: layer, areaIn }));
  outermost.onDestroy(() => giveRoomBack?.());
  return result;
}

/** Enlarges an element in which a view could not be seen. Returns what undoes that. */
function makeRoom(element: HTMLElement, { top, right, bottom, left }: Edges): () => void {
  const { display } = getComputedStyle(element);
  return borrowStyles(element, {
    // A table ignores min-height, and takes its height as the minimum.
    [display.startsWith('table') ? 'height' : 'min-height']: `${ROOM + top + bottom}px`,
    'min-width': `${ROOM + left + right}px`,
    ...(display === 'inline' && { display: 'inline-block' }),
  });
}
