import {
  ApplicationRef,
  EmbeddedViewRef,
  EnvironmentInjector,
  Injectable,
  Injector,
  OnDestroy,
  Type,
  createComponent,
  inject,
} from '@angular/core';
import type { StageRef } from '../../core/config/extensions';
import { restoreFocus } from '../dom/focus';
import { Box, isEmpty, overlap } from '../positioning/boxes';
import { Position, dissolveFrames, float } from '../positioning/float';
import { NOTICE_INPUTS, Notice, NoticeInputs } from './notice';

export interface NoticeOptions extends NoticeInputs {
  /** It follows that stage's region. Without one, it stands at the end of the page. */
  readonly stage?: StageRef;
  /** Without a position, it cannot be seen. */
  position(host: HTMLElement): Position | undefined;
}

export interface NoticeRef {
  readonly element: HTMLElement;
  readonly view: EmbeddedViewRef<unknown>;
  /** What it covers, once it has been placed. */
  box?: Box;
  close(): void;
}

interface Entry extends NoticeRef {
  readonly options: NoticeOptions;
  position?: Position;
}

/** Opens, places and stacks the application's notices, and gives focus back when one closes. */
@Injectable({ providedIn: 'root' })
export class Notices implements OnDestroy {
  readonly #injector = inject(EnvironmentInjector);
  /** What had focus before a notice got it. */
  #origin?: WeakRef<HTMLElement>;
  /** Oldest first. That of a refresh is not among them, as it keeps to its own region. */
  readonly #stack = new Set<Entry>();

  open(options: NoticeOptions): NoticeRef {
    const { stage } = options;
    const close = (): void => (this.#giveFocusBack(element), view.destroy());
    const onDismiss = (): void => (this.#giveFocusBack(element), options.onDismiss());
    const { element, view } = this.#mount({ ...options, onDismiss }, stage);
    element.addEventListener('focusin', ({ relatedTarget }) => {
      const from = relatedTarget as HTMLElement | null;
      if (from && !element.contains(from)) this.#origin = new WeakRef(from);
    });
    const entry: Entry = { element, view, close, options };
    // In a select, it only lends its words to an option.
    if (stage?.phase === 'server' || !element.parentNode) return entry;

    const [frame] = view.rootNodes;
    const position = (): Position | undefined => this.#place(entry);
    const anchor = stage ? undefined : document.body;
    view.onDestroy(
      float(stage ?? { injector: this.#injector, phase: 'live' }, {
        element,
        frame,
        anchor,
        position,
      }),
    );
    view.onDestroy(() => this.#stack.delete(entry));
    if (options.about !== 'refresh') this.#stack.add(entry);
    return entry;
  }

  /** Puts a view at the end of the page, inside `wrapper` if there is one. */
  attach(view: EmbeddedViewRef<unknown>, wrapper?: HTMLElement): NoticeRef {
    const element: HTMLElement = wrapper ?? view.rootNodes[0];
    wrapper?.append(...view.rootNodes);
    document.body.append(element);
    this.#injector.get(ApplicationRef).attachView(view);
    view.onDestroy(() => element.remove());
    return { element, view, close: () => view.destroy() };
  }

  create(type: Type<unknown>, elementInjector: Injector): EmbeddedViewRef<unknown> {
    const environmentInjector = this.#injector;
    const { hostView } = createComponent(type, { environmentInjector, elementInjector });
    return hostView as EmbeddedViewRef<unknown>;
  }

  ngOnDestroy(): void {
    for (const { view } of this.#stack) view.destroy();
  }

  #mount(inputs: NoticeInputs, stage: StageRef | undefined): Omit<NoticeRef, 'close'> {
    const providers = [{ provide: NOTICE_INPUTS, useValue: inputs }];
    const injector = Injector.create({ providers, parent: stage?.injector ?? this.#injector });
    if (!stage) return this.attach(this.create(Notice, injector));
    const { outermost, component } = stage.append(Notice, injector);
    const element: HTMLElement = component.location.nativeElement;
    dissolveFrames(element, outermost.rootNodes[0]);
    return { element, view: outermost };
  }

  #giveFocusBack(notice: HTMLElement): void {
    const origin = this.#origin?.deref();
    const losesFocus = origin && notice.matches(':focus-within') && !this.#injector.destroyed;
    if (losesFocus) restoreFocus(this.#injector, origin);
  }

  /** A notice rises above the earlier ones in its way. None minds a later one, so all come to rest. */
  #place(entry: Entry): Position | undefined {
    const { element, options } = entry;
    // A press moves focus, and would move the notice from under the pointer.
    if (element.matches(':active')) return entry.position;
    const wanted = options.position(element);
    entry.box = undefined;
    entry.position = wanted;
    if (!wanted?.upwards) return wanted;

    let { y } = wanted;
    for (const other of this.#stack) {
      if (other === entry) break;
      // Each points at its element, so whoever has opened them hides one.
      if (options.about === 'write' && options.stage && other.options.stage) continue;
      if (other.box && !isEmpty(overlap(boxAt(element, wanted, y), other.box)))
        y = Math.max(other.box.top, element.offsetHeight);
    }
    entry.box = boxAt(element, wanted, y);
    entry.position = { ...wanted, y };
    return entry.position;
  }
}

/** What is drawn is centred in the width of its position. */
function boxAt(host: HTMLElement, { left, right }: Position, bottom: number): Box {
  const spare = (right - left - (host.firstElementChild?.clientWidth ?? 0)) / 2;
  return { top: bottom - host.offsetHeight, right: right - spare, bottom, left: left + spare };
}
