import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  OnDestroy,
  afterNextRender,
  inject,
  signal,
} from '@angular/core';
import type {
  AccessibilityHooks,
  PlacedView,
  Situation,
  StageRef,
} from '../../core/config/extensions';
import type { Inline } from '../../core/config/placeholder';
import { Tracker } from '../../rendering/positioning/tracker';
import { isPanel } from '../../rendering/positioning/bar';
import { closest } from '../../rendering/dom/ancestors';
import { KIT_NAVBAR } from '../../rendering/dom/kits';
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
import { TextFor, worded } from '../../core/text/text';
import { cutterOf, fitInto } from './cut-off';
import { ALERT, ARC } from '../../rendering/built-in/icons';
import { Placement, allowsButton, placementOf, quirkOf } from '../../rendering/built-in/placement';
import { situationSignal } from '../../rendering/built-in/situation-signal';
import { KIND_ICONS } from './kind-icons';
import { Picture, State, StateBody } from './state-body';
import { styledPlacement } from './styled-placement';

const PHRASES: Record<State, Phrase> = { loading: LOADING, empty: EMPTY, error: ERROR };
const ICONS: Record<State, string> = {
  loading: ARC,
  empty: 'M3 13l3-8h12l3 8v6H3zM3 13h5.5l1 2.5h5l1-2.5H21',
  error: ALERT,
};

/** The built-in loading, empty and error view. Applications style it by all four element names. */
@Component({
  selector: 'ngx-stateful-view',
  imports: [StateBody],
  template: `
    @switch (state) {
      @case ('loading') {
        <ngx-stateful-loading [picture]="picture()" />
      }
      @case ('empty') {
        <ngx-stateful-empty [picture]="picture()" />
      }
      @default {
        <ngx-stateful-error [picture]="picture()" />
      }
    }
  `,
  styleUrl: './state-view.css',
  host: {
    '[attr.data-stateful-view]': 'state',
    '[attr.data-error-kind]': 'picture().kind',
    '[attr.data-fit]': 'picture().placement',
    '[attr.data-quirk]': 'quirk',
    '[attr.data-late]': 'late || null',
    '[attr.data-quiet]': 'picture().quiet || null',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class StateView implements PlacedView, OnDestroy {
  protected state: State = 'loading';
  /** The loader fades in slowly, so that an outcome just after its `after` makes no flash. */
  protected late = false;
  protected quirk?: string;
  protected readonly picture = worded((textFor) => this.#compose(textFor));
  readonly #host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #tracker = inject(Tracker);
  readonly #network = inject(Network);
  /** There is none when a bare `ViewStateMachine` shows this view. */
  readonly #situation = situationSignal();
  readonly #placement = signal<Placement>('block');
  readonly #reload = (): void => this.#situation()?.reload();
  #accessibility?: AccessibilityHooks;
  #words?: string;
  #allowsButton = true;
  #findsOwnForm = false;
  /** What the elements around the view ask for, before any style has been read. */
  #asked: Placement = 'block';
  /** In it, the view is an icon until the layout shows that it is no bar. */
  #navbar?: Element;
  #stopTracking?: () => void;

  constructor() {
    // Angular runs all reads before all writes, so the views of a list take one layout.
    afterNextRender({
      earlyRead: () => {
        const asked = this.#navbar && !isPanel(this.#navbar) ? 'icon' : this.#asked;
        const placement = this.#findsOwnForm ? styledPlacement(this.#host, asked) : asked;
        const clipper = cutterOf(this.#host);
        const setIcon = (isIcon: boolean): void => this.#placement.set(isIcon ? 'icon' : 'text');
        const fit =
          clipper && fitInto(clipper, this.#host, placement === 'text' ? setIcon : undefined);
        return { placement, fit, squeeze: fit?.read() };
      },
      write: ({ placement, fit, squeeze }) => {
        this.#placement.set(placement);
        squeeze?.();
        this.#stopTracking = fit && this.#tracker.follow(fit);
      },
    });
  }

  /** As much as a paragraph takes, since the content may be no taller than that. */
  static ɵroom(stage: StageRef, inline: Inline | undefined): string | undefined {
    const isBlock =
      placementOf(stage, inline) === 'block' &&
      !navbarAround(stage, inline) &&
      !closest(stage.parent(), 'select');
    return isBlock ? 'var(--stateful-view-min-height, calc(1lh + 2em))' : undefined;
  }

  ɵplace(stage: StageRef, name: string | null, inline: Inline | undefined, words?: string): void {
    // Words also serve a kind of error, the idle state and custom states.
    const isError = name === 'error' || Object.hasOwn(KIND_ICONS, `${name}`);
    this.state = isError ? 'error' : name === 'loading' ? name : 'empty';
    this.#words = words;
    this.quirk = quirkOf(stage);
    this.late = stage.phase === 'live' && name === 'loading';
    this.#accessibility = stage.accessibility;
    this.#allowsButton = allowsButton(stage);
    this.#findsOwnForm = inline === undefined && !stage.surface;
    this.#asked = placementOf(stage, inline);
    this.#navbar = navbarAround(stage, inline);
    this.#placement.set(this.#navbar ? 'icon' : this.#asked);
  }

  ɵshow(situation: Situation | undefined): void {
    // Its Retry goes, and may have focus.
    if (situation?.outage && !this.#situation()?.outage) this.#accessibility?.leaving([this.#host]);
    this.#situation.set(situation);
  }

  ngOnDestroy(): void {
    this.#stopTracking?.();
  }

  #compose(textFor: TextFor): Picture {
    const { state } = this;
    const situation = state === 'error' ? this.#situation() : undefined;
    const kind = situation?.errorKind;
    const error = situation?.failure?.error;
    const quiet = !!situation?.outage;
    const offersRetry =
      situation?.canReload && this.#allowsButton && !quiet && !isFinal(kind, error);
    return {
      state,
      kind,
      quiet,
      icon: kind ? KIND_ICONS[kind] : ICONS[state],
      placement: this.#placement(),
      message: this.#words ?? textFor(this.#phraseFor(situation), error),
      retry: offersRetry ? textFor(RETRY) : undefined,
      reload: this.#reload,
    };
  }

  #phraseFor(situation: Situation | undefined): Phrase {
    const { outage, errorKind, failure } = situation ?? {};
    if (outage) return QUIET;
    if (errorKind === 'offline' && failure) return this.#network.phraseFor(failure);
    if (needsSignIn(errorKind, failure?.error)) return UNAUTHORIZED;
    return (errorKind && KINDS[errorKind]) ?? PHRASES[this.state];
  }
}

function navbarAround(stage: StageRef, inline: Inline | undefined): Element | undefined {
  return inline === undefined && !stage.surface ? closest(stage.parent(), KIT_NAVBAR) : undefined;
}
