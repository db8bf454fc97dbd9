import { Injector, NgZone } from '@angular/core';

/** Listens at the window, in the capture phase and outside zone.js. Returns what ends that. */
export function listen(
  injector: Injector,
  types: readonly string[],
  listener: (event: Event) => void,
): () => void {
  injector.get(NgZone).runOutsideAngular(() => {
    for (const type of types) {
      // The server has no window.
      globalThis.addEventListener?.(type, listener, true);
    }
  });
  return () => types.forEach((type) => globalThis.removeEventListener?.(type, listener, true));
}
