import { ChangeDetectionStrategy, Component, ElementRef, OnDestroy, inject } from '@angular/core';
import type { PlacedView, OutletRef } from '../../core/config/extensions';
import { dissolveFrames, float } from '../../rendering/floating/float';
import { REFRESHING } from '../../core/text/english';
import { textSignal } from '../../core/text/text';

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
  protected readonly words = textSignal((textFor) => ({ name: textFor(REFRESHING) }));
  readonly #host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  #stopFloating?: () => void;

  ɵplace(outlet: OutletRef): void {
    const host = this.#host;
    const [frame] = outlet.elements();
    // An option cannot draw it.
    if (!host.parentNode) frame.hidden = true;
    dissolveFrames(host, frame);
    this.#stopFloating = float(outlet, {
      element: host,
      areaIn: (sight) => ({ ...sight, bottom: sight.top + HEIGHT }),
    });
  }

  ngOnDestroy(): void {
    this.#stopFloating?.();
  }
}
