import { EffectRef, computed, isSignal, untracked } from '@angular/core';
import { rootEffect } from '../../core/support/effects';
import { ActionLink, Flag, Keyed, flagOf, linkOf } from '../busy/flag';
import type { ViewHost } from '../view-host/view-host';

const FAILED = 'data-stateful-failed';

/** An overlay that is bound to a boolean or an action. Its element is busy or not, and that is all. */
export class FlagMode {
  #flag: Flag = flagOf(null);
  #watcher?: EffectRef;
  #link?: ActionLink;
  /** Set while the element has the mark of a failure. */
  #release?: () => void;
  #presented?: boolean;

  constructor(
    private readonly element: Element,
    private readonly host: ViewHost,
  ) {}

  /** Whether it is busy at this moment, or `undefined` if the input is a source. */
  get isBusy(): boolean | undefined {
    const { shown, facts } = this.host.load;
    const isBusy = untracked(this.#flag);
    // The devtools force the load's facts.
    return isBusy === false ? shown !== facts && shown.loading : isBusy;
  }

  /** The input is a value that Angular hands over, so only a change detection shows a change. */
  get lags(): boolean {
    return !this.#watcher;
  }

  get queues(): boolean {
    return !!this.#link?.queues;
  }

  setInput(input: unknown, keyed: Keyed | undefined): void {
    const { outlet } = this.host;
    const flag = flagOf(input, keyed, this.isBusy === undefined);
    this.destroy();
    this.#flag = flag;
    const link = linkOf(input);
    this.#link = link;
    if (keyed) link?.expectKey();
    const isFailed = link && computed(() => link.isFailed(keyed));
    const wake = (): void => {
      if (flag() !== this.#presented) untracked(() => outlet.invalidate());
      const hasMark = !!isFailed?.();
      untracked(() => this.#mark(hasMark));
    };
    this.#watcher = isSignal(flag) ? rootEffect(outlet.injector, wake) : undefined;
  }

  /** Call it in each check. It shows the loading view for as long as the element is busy. */
  present(isBusy: boolean | undefined, isButton: boolean): void {
    const hasChanged = isBusy !== this.#presented;
    this.#presented = isBusy;
    if (isBusy !== undefined) this.host.checkFlag(isBusy, hasChanged, isButton);
  }

  destroy(): void {
    this.#watcher?.destroy();
    this.#mark(false);
  }

  #mark(isFailed: boolean): void {
    if (isFailed === !!this.#release) return;
    this.#release?.();
    this.#release = isFailed ? this.#link?.keepClear(this.element) : undefined;
    this.element.toggleAttribute(FAILED, isFailed);
  }
}
