import {
  DestroyRef,
  EnvironmentInjector,
  InjectionToken,
  Type,
  createComponent,
  inject,
} from '@angular/core';

/**
 * A token that loads the global styles of an empty component when it is first injected. That is
 * Angular's way to a stylesheet with the CSP nonce, and on the server too.
 */
export function stylesOf(component: Type<unknown>): InjectionToken<void> {
  return new InjectionToken('', {
    factory() {
      const styles = createComponent(component, {
        environmentInjector: inject(EnvironmentInjector),
      });
      inject(DestroyRef).onDestroy(() => styles.destroy());
    },
  });
}
