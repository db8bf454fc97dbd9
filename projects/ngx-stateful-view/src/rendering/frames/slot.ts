import { Directive, InjectionToken, TemplateRef, ViewContainerRef, inject } from '@angular/core';

/** The slots of one application that have been created and not yet taken. */
export const SLOTS = /* @__PURE__ */ new InjectionToken<Slot[]>('', { factory: () => [] });

/** Hands over the template it is on. A view query would add the query runtime to every bundle. */
@Directive({ selector: '[ngxSlot]' })
export class Slot {
  readonly template = inject<TemplateRef<unknown>>(TemplateRef);
  readonly container = inject(ViewContainerRef);

  constructor() {
    inject(SLOTS).push(this);
  }
}
