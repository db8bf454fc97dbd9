import {
  ApplicationRef,
  Injectable,
  Injector,
  OnDestroy,
  createComponent,
  inject,
} from '@angular/core';
import { STATEFUL_VIEW_DEFAULTS } from '../../core/config/defaults';
import { setRaised } from '../../rendering/dom/top-layer';
import { Position, float } from '../../rendering/positioning/float';
import { Notice } from '../../rendering/notice/notice';
import { inWindow } from '../../rendering/notice/positions';
import { Tidings, brief } from './write-notice';

/** The application's one notice for the failed writes that have no element to stand by. */
@Injectable({ providedIn: 'root' })
export class PageNotice implements OnDestroy {
  readonly #application = inject(ApplicationRef);
  readonly #all = new Set<Tidings>();
  #remove?: () => void;

  /** Returns what takes the failure off the notice again. */
  add(tidings: Tidings): () => void {
    this.#all.add(tidings);
    this.#redraw();
    return () => {
      if (this.#all.delete(tidings)) this.#redraw();
    };
  }

  ngOnDestroy(): void {
    this.#all.clear();
    this.#redraw();
  }

  /** A new element is announced again, also where its words are the same. */
  #redraw(): void {
    const all = [...this.#all];
    const latest = all.at(-1);
    this.#remove?.();
    this.#remove =
      latest &&
      this.#create({
        ...latest,
        words: (textFor) => [...new Set(all.map((one) => one.words(textFor)))].join(' '),
        onDismiss: () => {
          this.#all.clear();
          this.#redraw();
        },
      });
  }

  #create(tidings: Tidings): () => void {
    const { injector } = this.#application;
    const providers = [{ provide: STATEFUL_VIEW_DEFAULTS, useValue: tidings.defaults }];
    const notice = createComponent(Notice, {
      environmentInjector: injector,
      elementInjector: Injector.create({ providers, parent: injector }),
    });
    const element: HTMLElement = notice.location.nativeElement;
    brief(notice, tidings);
    document.body.append(element);
    this.#application.attachView(notice.hostView);
    const position = (): Position => {
      setRaised(element, true);
      return inWindow(element);
    };
    const stopFloating = float(
      { injector, phase: 'live' },
      { element, anchor: document.body, position },
    );
    return () => {
      stopFloating();
      notice.destroy();
      element.remove();
    };
  }
}
