import { WritableSignal, signal } from '@angular/core';
import type { Situation } from '../../core/config/extensions';

/** An outlet hands over a new object in each check. Only a real change may cause another. */
export function situationSignal(): WritableSignal<Situation | undefined> {
  return signal<Situation | undefined>(undefined, {
    equal: (a, b) =>
      a?.failure === b?.failure &&
      a?.loading === b?.loading &&
      a?.canReload === b?.canReload &&
      a?.outage === b?.outage,
  });
}
