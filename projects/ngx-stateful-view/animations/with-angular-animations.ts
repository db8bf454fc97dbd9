import {
  AnimationBuilder,
  AnimationFactory,
  AnimationMetadata,
  animate,
  style,
} from '@angular/animations';
import { inject } from '@angular/core';
import { StatefulViewFeature, withTransition } from 'ngx-stateful-view';

/** Each animation runs on every top-level element of a view. One that is left out is a fade. */
export interface AngularAnimations {
  enter?: AnimationMetadata | AnimationMetadata[];
  leave?: AnimationMetadata | AnimationMetadata[];
}

/**
 * Animates views with `@angular/animations`. The application needs `provideAnimations()` or
 * `provideAnimationsAsync()`.
 */
export function withAngularAnimations(own: AngularAnimations = {}): StatefulViewFeature {
  const {
    enter = [style({ opacity: 0 }), animate('120ms ease-out', style({ opacity: '*' }))],
    leave = animate('120ms ease-out', style({ opacity: 0 })),
  } = own;
  // An animation that the application has asked for always plays.
  const skippable = (['enter', 'leave'] as const).filter((phase) => !own[phase]);

  return withTransition(
    () => {
      const builder = inject(AnimationBuilder);
      // Players of one factory share an id in Angular's engine, so each running player needs its own
      // factory. The engine never forgets a factory, so they are reused.
      const spare: Record<'enter' | 'leave', AnimationFactory[]> = { enter: [], leave: [] };

      return (element, phase) => {
        const factory = spare[phase].pop() ?? builder.build(phase === 'enter' ? enter : leave);
        const player = factory.create(element);
        const finished = new Promise<void>((resolve) => player.onDone(resolve));
        let cancelled = false;
        // Creating a player reads computed styles, which gets slower with each running animation.
        // So all players of one change detection are created before the first one plays.
        queueMicrotask(() => cancelled || player.play());
        return {
          finished,
          cancel() {
            cancelled = true;
            player.destroy();
            spare[phase].push(factory);
          },
        };
      };
    },
    { skippable },
  );
}
