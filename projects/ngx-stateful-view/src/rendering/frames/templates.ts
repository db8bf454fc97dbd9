import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  DOCUMENT,
  EmbeddedViewRef,
  EnvironmentInjector,
  InjectionToken,
  Injector,
  ViewContainerRef,
  createComponent,
  inject,
} from '@angular/core';
import { isServer } from '../../core/support/environment';
import { SLOTS, Slot } from './slot';

/** In the order of their templates. */
const FRAMES = ['shelter', 'tbody', 'tr', 'td', 'li', 'option'] as const;

/** What goes around a view: an element that HTML asks for, or for a shelter none. */
export type Frame = (typeof FRAMES)[number];

@Component({
  selector: 'ngx-shelter',
  imports: [Slot],
  template: `
    <ng-template ngxSlot><ng-template ngxSlot /></ng-template>
    <ng-template ngxSlot>
      <tbody>
        <ng-template ngxSlot />
      </tbody>
    </ng-template>
    <ng-template ngxSlot>
      <tr data-stateful-frame>
        <ng-template ngxSlot />
      </tr>
    </ng-template>
    <ng-template ngxSlot>
      <td><ng-template ngxSlot /></td>
    </ng-template>
    <ng-template ngxSlot>
      <li><ng-template ngxSlot /></li>
    </ng-template>
    <ng-template ngxSlot let-text>
      <option disabled value="">{{ text() }}</option>
    </ng-template>
  `,
  styleUrl: './templates.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Templates {}

/**
 * Hydration matches a template's views only if the view that declares it is hydrated as well. So
 * the server puts one empty `ngx-shelter` element at the end of the page.
 */
const TEMPLATES = /* @__PURE__ */ new InjectionToken('', {
  factory() {
    const document = inject(DOCUMENT);
    const { hostView, location } = createComponent(Templates, {
      environmentInjector: inject(EnvironmentInjector),
      hostElement: document.querySelector('ngx-shelter') ?? undefined,
    });
    if ((typeof ngServerMode === 'undefined' || ngServerMode) && isServer(inject(Injector))) {
      location.nativeElement.setAttribute('hidden', '');
      document.body.appendChild(location.nativeElement);
      inject(ApplicationRef).attachView(hostView);
    }
    return inject(SLOTS).splice(0);
  },
});

/** Appends a frame to a container, or puts it at `index`. Returns its view, and the slot in it. */
export function createFrame(
  frame: Frame,
  container: ViewContainerRef,
  injector: Injector,
  index?: number,
  context?: object,
): { view: EmbeddedViewRef<unknown>; inside: Slot } {
  const { template } = injector.get(TEMPLATES)[FRAMES.indexOf(frame)];
  const view = container.createEmbeddedView(template, context, index);
  return { view, inside: injector.get(SLOTS).pop() as Slot };
}
