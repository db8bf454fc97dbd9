import { ApplicationRef, DestroyRef, EnvironmentInjector, Injector } from '@angular/core';
import type { Extensions, StageRef } from '../../core/config/extensions';
import { isProgrammingError } from '../../core/load/reporter';
import { isServer } from '../../core/support/environment';
import { Scheduler } from '../../core/support/scheduler';
import { attempt, reportError } from '../../core/support/user-code';
import { isVisible } from '../../rendering/dom/ancestors';
import { matches } from '../../rendering/dom/members';
import type { NoticeContent } from '../../rendering/notice/notice';
import { isShown } from './by-element';
import { ElementNotice, Place, markAsFailed } from './element-notice';
import { Line, PageNotice } from './page-notice';
import { Run, isSameKey } from './runs';
import type { ActionsOptions } from './with-actions';

/** A notice that goes within this many milliseconds, as its dialog closes, has not been read. */
const TIME_TO_READ = 1000;

/** A failure that the visitor is being told of, by an element or on the page's notice. */
interface Told {
  readonly run: Run;
  readonly error: unknown;
  readonly content: () => NoticeContent;
  place?: Place;
  hasBeenRead?: boolean;
  /** Takes it away from where it is told. */
  hide?: () => void;
}

/** Finds the place where each failure of an action is told. */
export class Notifier {
  /** A run outlives its component, so only the application's injector is kept. */
  readonly #injector: EnvironmentInjector;
  readonly #hasPageNotice: boolean;
  readonly #notify: ActionsOptions['notify'];
  readonly #life: DestroyRef;
  readonly #elementNotice: ElementNotice;
  readonly #places = new Set<Place>();
  readonly #told = new Set<Told>();

  constructor(injector: Injector, extensions: Extensions) {
    this.#injector = injector.get(ApplicationRef).injector;
    const isLive = !isServer(injector);
    this.#hasPageNotice = isLive && !!(extensions.scope ?? extensions.actions);
    this.#notify = isLive ? (extensions.actions as ActionsOptions | undefined)?.notify : undefined;
    this.#life = injector.get(DestroyRef);
    this.#elementNotice = new ElementNotice(this.#injector, () =>
      this.clear(({ place }) => !!place),
    );
  }

  /** Returns what withdraws the place. */
  offer(place: Place): () => void {
    this.#places.add(place);
    return () => {
      this.#places.delete(place);
      for (const told of this.#told) if (told.place === place) this.#losePlace(told);
    };
  }

  /** Best first. Ask as a run begins, since a later place may show another record. */
  placesFor({ key }: Run): Place[] {
    const rank = ({ keyed, overlay }: Place): number =>
      (keyed ? 2 : 0) + (matches(overlay.element, ':focus-within') ? 1 : 0);
    return [...this.#places]
      .filter(({ keyed }) => !keyed || isSameKey(keyed.key, key))
      .sort((a, b) => rank(b) - rank(a));
  }

  placesAt(stage: StageRef): Place[] {
    return [...this.#places].filter((place) => place.stage === stage);
  }

  tell(run: Run, error: unknown, content: () => NoticeContent, places: Place[]): void {
    const told: Told = { run, error, content };
    this.#told.add(told);
    const visible = places.filter((one) => this.#places.has(one) && isVisible(one.overlay.element));
    // One behind a dialog will do, as that may be closing.
    const place = (visible[1] && visible.find((one) => isShown(one.overlay.element))) ?? visible[0];
    const notify = this.#notify;
    // If that throws, the built-in notice tells it.
    if (notify && attempt(this.#injector, () => (notify(`${content().message}`, error), true))) {
      Object.assign(told, { place, hasBeenRead: true, hide: place && markAsFailed(place) });
    } else if (!place || !this.#showAt(place, told)) {
      this.#showOnPage(told);
    }
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && told.hide) {
      console.warn('statefulView: an action failed.', error);
    }
  }

  /** Their elements now show another owner. */
  leave(hasLeft: (run: Run) => boolean): void {
    for (const told of this.#told) if (told.place && hasLeft(told.run)) this.#losePlace(told);
  }

  clear(test: (told: Told) => boolean): void {
    for (const told of this.#told) if (test(told) && this.#told.delete(told)) this.#hide(told);
  }

  #showAt(place: Place, told: Told): boolean {
    const end = this.#elementNotice.add(place, told.content);
    if (!end) return false;
    const cancel = this.#injector.get(Scheduler).wait(TIME_TO_READ, () => {
      told.hasBeenRead = true;
      if (!isShown(place.overlay.element)) this.#showOnPage(told);
    });
    told.place = place;
    told.hide = () => (cancel(), end());
    return true;
  }

  #losePlace(told: Told): void {
    this.#hide(told);
    if (told.hasBeenRead) this.#told.delete(told);
    // A place goes in a change detection, which must not add a view to the application.
    queueMicrotask(() => this.#told.has(told) && this.#showOnPage(told));
  }

  #showOnPage(told: Told): void {
    const injector = this.#injector;
    if (injector.destroyed) return;
    if (!this.#hasPageNotice) {
      if (!isProgrammingError(told.error)) reportError(injector, told.error);
      return;
    }
    this.#hide(told);
    const page = injector.get(PageNotice);
    const line = new Line(told.content);
    const life = this.#life;
    const forget = life.destroyed ? line.freeze() : life.onDestroy(() => line.freeze());
    page.add(line);
    told.hide = () => (forget?.(), page.remove(line));
  }

  #hide(told: Told): void {
    told.hide?.();
    told.hide = undefined;
    told.place = undefined;
  }
}
