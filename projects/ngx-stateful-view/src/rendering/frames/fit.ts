import {
  ComponentRef,
  EmbeddedViewRef,
  EnvironmentInjector,
  Injector,
  Type,
  ViewContainerRef,
  createComponent,
  reflectComponentType,
} from '@angular/core';
import { Scheduler } from '../../core/support/scheduler';
import { Frame, createFrame } from './templates';

/** For each parent that allows only certain children, the elements that lead to a free place. */
const FRAMES_IN: [parent: RegExp, frames: Frame[]][] = [
  [/^table$/, ['tbody', 'tr', 'td']],
  [/^t(head|body|foot)$/, ['tr', 'td']],
  [/^tr$/, ['td']],
  [/^([uo]l|menu)$/, ['li']],
  [/^(select|optgroup|datalist)$/, ['option']],
];

/** The selector of a component that is such an element itself. */
const FITS_ITSELF = /^(t(head|body|foot|[rdh])|caption|li|opt(ion|group))(?![\w-])/;

/** Creates a component, inside whatever elements make it valid HTML where `container` stands. */
export function createFitted(
  type: Type<unknown>,
  container: ViewContainerRef,
  injector: Injector,
  index: number | undefined,
): [outermost: EmbeddedViewRef<unknown>, component: ComponentRef<unknown>] {
  const environmentInjector = injector.get(EnvironmentInjector);
  const parent: Element | null = container.element.nativeElement.parentNode;
  const frames = FRAMES_IN.find(([name]) => name.test(`${parent?.localName}`))?.[1] ?? [];
  const needed = frames.length && !FITS_ITSELF.test(`${reflectComponentType(type)?.selector}`);

  if (needed && frames[0] === 'option') {
    const component = createComponent(type, { environmentInjector, elementInjector: injector });
    const [view] = createFrame('option', container, injector, index, {
      $implicit: () => wordsOf(component),
    });
    view.onDestroy(() => component.destroy());
    // A select shows no disabled option unless it is selected, but a real choice must stay.
    if (parent?.children.length === 1) view.rootNodes[0].setAttribute('selected', '');
    return [view, component];
  }

  let outermost: EmbeddedViewRef<unknown> | undefined;
  for (const frame of needed ? frames : []) {
    const [view, inside] = createFrame(frame, container, injector, index);
    outermost ??= view;
    [container, index] = [inside.container, undefined];
    if (frame !== 'td') continue;
    // Cells that blocks create appear later in this change detection.
    const span = spanColumns.bind(null, view.rootNodes[0]);
    span();
    injector.get(Scheduler).soon(span);
  }
  try {
    const component = container.createComponent(type, { injector, environmentInjector, index });
    return [outermost ?? (component.hostView as EmbeddedViewRef<unknown>), component];
  } catch (error) {
    outermost?.destroy();
    throw error;
  }
}

/** An option holds only text. So the component runs outside the page, and lends it its words. */
function wordsOf({ changeDetectorRef, location }: ComponentRef<unknown>): string {
  changeDetectorRef.detectChanges();
  const copy: Element = location.nativeElement.cloneNode(true);
  Array.from(copy.querySelectorAll('button'), (button) => button.remove());
  return copy.textContent;
}

function spanColumns(cell: Element): void {
  // The server's DOM has neither `colSpan` nor iterable collections.
  const width = (row: Element | null | undefined): number =>
    Array.from(row?.children ?? []).reduce(
      (sum, other) => (other === cell ? sum : sum + Number(other.getAttribute('colspan') ?? 1)),
      0,
    );
  const model = cell.closest('table')?.querySelector('tr:not([data-stateful-frame])');
  cell.setAttribute('colspan', `${Math.max(1, width(model) - width(cell.parentElement))}`);
}
