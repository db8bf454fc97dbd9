import {
  ChangeDetectionStrategy,
  Component,
  DoCheck,
  ElementRef,
  Injector,
  OnDestroy,
  afterNextRender,
  inject,
  signal,
} from '@angular/core';
import type { PlacedView, Situation, OutletRef } from '../../core/config/extensions';
import type { ErrorKind } from '../../core/config/options';
import type { Inline } from '../../core/config/placeholder';
import { isFinal, needsSignIn } from '../../core/failure/classify';
import {
  EMPTY,
  ERROR,
  KINDS,
  LOADING,
  Phrase,
  QUIET,
  RETRY,
  UNAUTHORIZED,
} from '../../core/text/english';
import { Network } from '../../core/text/network';
import { TextFor, textSignal } from '../../core/text/text';
import { barItemOf, isPanel } from '../../rendering/built-in/bar';
import { ALERT, ARC } from '../../rendering/built-in/icons';
import { keepPress } from '../../rendering/built-in/own-press';
import { Placement, allowsButton, placementOf } from '../../rendering/built-in/placement';
import { situationSignal } from '../../rendering/built-in/situation-signal';
import { closest } from '../../rendering/dom/ancestors';
import { KIT_NAVBAR } from '../../rendering/dom/kits';
import { keepMeasuring } from '../../rendering/dom/measure';
import { clipperOf, iconWhileCut, showsOnlyFoot, shrinkInto, styledPlacement } from './fitting';
import { KIND_ICONS } from './kind-icons';

type State = 'loading' | 'empty' | 'error';

/** What the view shows. */
interface Content {
  readonly kind: ErrorKind | undefined;
  readonly quiet: boolean;
  readonly icon: string;
  readonly message: string;
  /** The label of the button, if there is one. */
  readonly retry: string | undefined;
}

const PHRASES: Record<State, Phrase> = { loading: LOADING, empty: EMPTY, error: ERROR };
const ICONS: Record<State, string> = {
  loading: ARC,
  empty: 'M3 13l3-8h12l3 8v6H3zM3 13h5.5l1 2.5h5l1-2.5H21',
  error: ALERT,
};

/** The width of an average letter, and of the icon with its gaps, in em. */
const LETTER = 0.55;
const ICON = 2;

/** The built-in loading, empty and error view: a block, a line or an icon, as its place allows. */
@Component({
  selector: 'ngx-stateful-view',
  template: `
    <span class="stateful-frame">
      <span class="stateful-body">
        <svg
          viewBox="0 0 24 24"
          aria-hidden="true"
          [attr.class]="'stateful-' + (content().quiet ? 'empty' : state)"
        >
          <path [attr.d]="content().icon" />
        </svg>
        <span class="stateful-message" [attr.title]="content().message">{{
          content().message
        }}</span>
        @if (content().retry) {
          <button
            type="button"
            [attr.title]="content().message"
            (click)="retry($event)"
            (keydown)="keepPress($event)"
          >
            <span class="stateful-label">{{ content().retry }}</span>
          </button>
        }
      </span>
    </span>
  `,
  styleUrl: './state-view.css',
  host: {
    '[attr.data-stateful-view]': 'state',
    '[attr.data-error-kind]': 'content().kind',
    '[attr.data-quiet]': 'content().quiet || null',
    '[attr.data-words]': 'content().message',
    '[attr.data-retry]': 'content().retry',
    '[attr.data-fit]': 'placement()',
    '[attr.data-late]': 'late || null',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class StateView implements PlacedView, DoCheck, OnDestroy {
  protected state: State = 'loading';
  /** The loader fades in slowly, so that an outcome just after its `after` makes no flash. */
  protected late = false;
  protected readonly placement = signal<Placement>('block');
  protected readonly content = textSignal((textFor) => this.#compose(textFor));
  protected readonly keepPress = keepPress;
  readonly #host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #injector = inject(Injector);
  readonly #network = inject(Network);
  /** There is none when a bare `ViewStateMachine` shows this view. */
  readonly #situation = situationSignal();
  readonly #words = signal<string | undefined>(undefined);
  #outlet!: OutletRef;
  #allowsButton = false;
  #stopMeasuring?: () => void;

  /** As much as a paragraph takes, since the content may be no taller than that. */
  static ɵroom(outlet: OutletRef, inline: Inline | undefined): string | undefined {
    const isBlock =
      placementOf(outlet, inline) === 'block' &&
      !navbarAround(outlet, inline) &&
      !closest(outlet.parent(), 'select');
    return isBlock ? 'var(--stateful-view-min-height, calc(1lh + 2em))' : undefined;
  }

  static ɵisInBar(element: Element): boolean {
    return !!barItemOf(element);
  }

  ɵplace(outlet: OutletRef, name: string | null, inline: Inline | undefined): void {
    // Words also serve a kind of error, the idle state and custom states.
    const isError = name === 'error' || Object.hasOwn(KIND_ICONS, `${name}`);
    this.state = isError ? 'error' : name === 'loading' ? name : 'empty';
    this.late = outlet.phase === 'live' && name === 'loading';
    this.#outlet = outlet;
    this.#allowsButton = isError && allowsButton(outlet);

    const asked = placementOf(outlet, inline);
    const navbar = navbarAround(outlet, inline);
    this.placement.set(navbar ? 'icon' : asked);
    const findsOwnForm = inline === undefined && !outlet.surface;
    const read = (): (() => void) => {
      if (navbar && !isPanel(navbar)) return this.#fitAs('icon');
      return this.#fitAs(findsOwnForm ? styledPlacement(this.#host, asked) : asked);
    };
    // Angular runs all reads before all writes, so the views of a list take one layout.
    afterNextRender({ earlyRead: read, write: (write) => write() }, { injector: this.#injector });
  }

  ɵshow(situation: Situation | undefined, words?: string): void {
    const hadRetry = this.#situation() && this.content().retry;
    this.#situation.set(situation);
    this.#words.set(words);
    // The button goes in an outage or after a 404, and may have focus.
    if (hadRetry && !this.content().retry) this.#outlet.accessibility?.leaving([this.#host]);
  }

  /** A style binding would add Angular's styling code to every bundle. */
  ngDoCheck(): void {
    const { message, retry = '' } = this.content();
    const width = ICON + LETTER * Math.min(100, message.length + retry.length);
    this.#host.style.setProperty('--line', width.toFixed(1));
  }

  ngOnDestroy(): void {
    this.#stopMeasuring?.();
  }

  /** The reload comes last, as it may take the button out of the page. */
  protected retry(event: Event): void {
    keepPress(event);
    this.#situation()?.reload();
  }

  /** Reads the layout, and returns what to write. */
  #fitAs(placement: Placement): () => void {
    const host = this.#host;
    const { phase, surface } = this.#outlet;
    const isNewError = this.state === 'error' && phase === 'live' && !surface;
    const needsScroll = isNewError && placement === 'block' && showsOnlyFoot(host);
    const clipper = clipperOf(host);
    const measure =
      clipper &&
      (placement === 'text'
        ? iconWhileCut(clipper, host, this.placement.set)
        : shrinkInto(clipper, host));
    const shrink = measure?.();
    return () => {
      this.placement.set(placement);
      shrink?.();
      if (clipper && measure) this.#stopMeasuring = keepMeasuring(this.#injector, clipper, measure);
      if (needsScroll) host.scrollIntoView({ block: 'center' });
    };
  }

  #compose(textFor: TextFor): Content {
    const { state } = this;
    const situation = state === 'error' ? this.#situation() : undefined;
    const kind = situation?.errorKind;
    const error = situation?.failure?.error;
    const quiet = !!situation?.outage;
    const offersRetry =
      situation?.canReload && this.#allowsButton && !quiet && !isFinal(kind, error);
    const message = this.#words() ?? textFor(this.#phraseFor(situation), error);
    const retry = offersRetry ? textFor(RETRY) : undefined;
    return { kind, quiet, icon: kind ? KIND_ICONS[kind] : ICONS[state], message, retry };
  }

  #phraseFor(situation: Situation | undefined): Phrase {
    const { outage, errorKind, failure } = situation ?? {};
    if (outage) return QUIET;
    if (errorKind === 'offline' && failure) return this.#network.phraseFor(failure);
    if (needsSignIn(errorKind, failure?.error)) return UNAUTHORIZED;
    return (errorKind && KINDS[errorKind]) ?? PHRASES[this.state];
  }
}

/** In it, the view is an icon until the layout shows that it is no bar. */
function navbarAround(outlet: OutletRef, inline: Inline | undefined): Element | undefined {
  return inline === undefined && !outlet.surface ? closest(outlet.parent(), KIT_NAVBAR) : undefined;
}
