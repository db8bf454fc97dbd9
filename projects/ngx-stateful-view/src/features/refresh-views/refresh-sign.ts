import { ChangeDetectionStrategy, Component, ElementRef, OnDestroy, inject } from '@angular/core';
import type { PlacedView, StageRef } from '../../core/config/extensions';
import { dissolveFrames, float } from '../../rendering/floating/float';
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
      areaIn: (sight) => ({ ...sight, bottom: sight.top + HEIGHT }),
    });
  }

  ngOnDestroy(): void {
    this.#stopFloating?.();
  }
}
