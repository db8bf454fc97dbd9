import { DOCUMENT, EnvironmentProviders, inject, provideAppInitializer } from '@angular/core';

/**
 * The first click of a double click may put something else under the pointer, such as the button
 * of a dialog or a link of the next page. The second click is not meant for that, so it is dropped.
 */
export function provideStrayClickGuard(): EnvironmentProviders {
  return provideAppInitializer(() => {
    let first: Element | null = null;
    const guard = (event: MouseEvent): void => {
      const target = event.target as Element;
      const control = target.closest('a, button, label') ?? target;
      if (event.detail === 1) first = control;
      if (event.detail > 1 && control !== first) {
        event.preventDefault();
        event.stopPropagation();
      }
    };
    inject(DOCUMENT).addEventListener('mousedown', guard, true);
    inject(DOCUMENT).addEventListener('click', guard, true);
  });
}
