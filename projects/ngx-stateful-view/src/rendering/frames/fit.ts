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
import type { Fitted, PlacedView } from '../../core/config/extensions';
import { Scheduler } from '../../core/support/scheduler';
import { Frame, createFrame } from './templates';

/** For each parent that allows only certain children, the elements that lead to a free place. */
const FRAMES_IN: Partial<Record<string, Frame[]>> = {
  table: ['tbody', 'tr', 'td'],
  thead: ['tr', 'td'],
  tbody: ['tr', 'td'],
  tfoot: ['tr', 'td'],
  tr: ['td'],
  ul: ['li'],
  ol: ['li'],
  menu: ['li'],
  select: ['option'],
  optgroup: ['option'],
  datalist: ['option'],
};

/** The name of such an element, or a selector that begins with one. */
const FITS_ITSELF = /^(t(head|body|foot|[rdh])|caption|li|opt(ion|group))(?![\w-])/;

/** Creates a component, inside whatever elements make it valid HTML where `outer` stands. */
export function createFitted<T>(
  type: Type<T>,
  outer: ViewContainerRef,
  injector: Injector,
  index: number | undefined,
): Fitted<T> {
  const environmentInjector = injector.get(EnvironmentInjector);
  const parent: Element | null = outer.element.nativeElement.parentNode;
  const wanted = FRAMES_IN[`${parent?.localName}`];
  const frames =
    wanted && !FITS_ITSELF.test(`${reflectComponentType(type)?.selector}`) ? wanted : [];

  if (frames[0] === 'option') {
    const component = createComponent(type, { environmentInjector, elementInjector: injector });
    if (drawsOwnFrames(component)) return unframed(component, outer, index);
    const { view } = createFrame('option', outer, injector, index, {
      $implicit: () => wordsOf(component),
    });
    view.onDestroy(() => component.destroy());
    // A select shows no disabled option unless it is selected, but a real choice must stay.
    if (parent?.children.length === 1) view.rootNodes[0].setAttribute('selected', '');
    return { outermost: view, component };
  }

  let outermost: EmbeddedViewRef<unknown> | undefined;
  let container = outer;
  for (const frame of frames) {
    const { view, inside } = createFrame(frame, container, injector, outermost ? undefined : index);
    outermost ??= view;
    container = inside.container;
    if (frame !== 'td') continue;
    // Cells that blocks create appear later in this change detection.
    const span = spanColumns.bind(null, view.rootNodes[0]);
    span();
    injector.get(Scheduler).soon(span);
  }
  try {
    const options = { injector, environmentInjector, index: outermost ? undefined : index };
    const component = container.createComponent(type, options);
    if (!outermost) return { outermost: component.hostView as EmbeddedViewRef<unknown>, component };
    if (!drawsOwnFrames(component)) return { outermost, component };
    container.detach();
    outermost.destroy();
    return unframed(component, outer, index);
  } catch (error) {
    outermost?.destroy();
    throw error;
  }
}

/** A component with `display: contents` may draw rows or items itself. */
function drawsOwnFrames(component: ComponentRef<unknown>): boolean {
  if ((component.instance as Partial<PlacedView>).ɵplace) return false;
  const host: Element = component.location.nativeElement;
  // Blocks get their elements in a check.
  if (!host.firstElementChild) component.changeDetectorRef.detectChanges();
  return FITS_ITSELF.test(`${host.firstElementChild?.localName}`);
}

function unframed<T>(
  component: ComponentRef<T>,
  container: ViewContainerRef,
  index: number | undefined,
): Fitted<T> {
  const outermost = container.insert(component.hostView, index) as EmbeddedViewRef<unknown>;
  return { outermost, component };
}

/** An option holds only text. So the component runs outside the page, and lends it its words. */
function wordsOf({ changeDetectorRef, location }: ComponentRef<unknown>): string {
  changeDetectorRef.detectChanges();
  const copy: Element = location.nativeElement.cloneNode(true);
  for (const button of Array.from(copy.querySelectorAll('button'))) button.remove();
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
