import { ChangeDetectionStrategy, Component, Type } from '@angular/core';
import type { PlacedView, OutletRef } from '../../core/config/extensions';
import { BUILT_IN_VIEWS } from '../../core/config/features';

@Component({
  selector: 'ngx-stateful-text',
  template: '{{ words }}',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class PlainText implements PlacedView {
  protected words?: string;

  ɵplace(_outlet: OutletRef, _name: unknown, _inline: unknown, words?: string): void {
    this.words = words;
  }
}

/** The component that shows a placeholder which is only words: the built-in view, if there is one. */
export function viewForWords({ injector, main }: OutletRef): Type<unknown> {
  // One component is the built-in view of every state.
  const builtIn = injector.get(BUILT_IN_VIEWS, null)?.['empty'];
  return (!main && (builtIn as Type<unknown> | undefined)) || PlainText;
}
