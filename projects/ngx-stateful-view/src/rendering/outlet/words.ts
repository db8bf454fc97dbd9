import { ChangeDetectionStrategy, Component, Type, signal } from '@angular/core';
import type { PlacedView, OutletRef } from '../../core/config/extensions';
import { BUILT_IN_VIEWS } from '../../core/config/features';

@Component({
  selector: 'ngx-stateful-text',
  template: '{{ words() }}',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class PlainText implements PlacedView {
  protected readonly words = signal<string | undefined>(undefined);

  ɵplace(): void {
    // It looks the same in any place.
  }

  ɵshow(_situation: unknown, words?: string): void {
    this.words.set(words);
  }
}

/** The component that shows a placeholder which is only words: the built-in view, if there is one. */
export function viewForWords({ injector, main }: OutletRef): Type<unknown> {
  // One component is the built-in view of every state.
  const builtIn = injector.get(BUILT_IN_VIEWS, null)?.['empty'];
  return (!main && (builtIn as Type<unknown> | undefined)) || PlainText;
}
