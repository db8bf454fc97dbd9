import { ChangeDetectionStrategy, Component, ElementRef, OnDestroy, inject } from '@angular/core';
import type { PlacedView, StageRef } from '../../core/config/extensions';
import { partInSight } from '../../rendering/positioning/boxes';
import { Position, dissolveFrames, float, regionOf } from '../../rendering/positioning/float';
import { REFRESHING } from '../../core/text/english';
import { worded } from '../../core/text/text';

const HEIGHT = 3;

/** A bar along the top of whatever is in sight of a view that is being refreshed. */
@Component({
  selector: 'ngx-stateful-refreshing',
  template: '',
  styleUrl: './refresh-sign.css',
  host: { role: 'progressbar', '[attr.aria-label]': 'words().name' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RefreshSign implements PlacedView, OnDestroy {
  protected readonly words = worded((textFor) => ({ name: textFor(REFRESHING) }));
  readonly #host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  #stopFloating?: () => void;

  ɵplace(stage: StageRef): void {
    const host = this.#host;
    const [frame] = stage.elements();
    // An option cannot draw it.
    if (!host.parentNode) frame.hidden = true;
    dissolveFrames(host, frame);
    this.#stopFloating = float(stage, {
      element: host,
      frame,
      position: () => positionOf(host, stage),
    });
  }

  ngOnDestroy(): void {
    this.#stopFloating?.();
  }
}

/** Just above the region, rather than on its first line, unless the element before ends there. */
function positionOf(host: HTMLElement, stage: StageRef): Position | undefined {
  const region = regionOf(stage);
  if (!region) return undefined;
  const before = (stage.surface ?? stage.main?.elements()[0])?.previousElementSibling;
  const isFlush = !!before && before.getBoundingClientRect().bottom > region.top - HEIGHT;
  const area = partInSight(
    { ...region, top: region.top - (isFlush ? 0 : HEIGHT) },
    host,
    stage.surface,
  );
  return area && { ...area, y: area.top };
}
