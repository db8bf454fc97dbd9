import { EffectRef, isSignal, untracked } from '@angular/core';
import { rootEffect } from '../../core/support/effects';
import { Flag, Keyed, flagOf, linkOf } from '../busy/flag';
import type { ViewHost } from '../view-host/view-host';

/** An overlay that is bound to a boolean or an action. Its element is busy or not, and that is all. */
export class FlagMode {
  #flag: Flag = flagOf(null);
  #watcher?: EffectRef;
  #detach?: () => void;
  #presented?: boolean;

  constructor(private readonly host: ViewHost) {}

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

  setInput(input: unknown, keyed: Keyed | undefined): void {
    const { outlet } = this.host;
    const flag = flagOf(input, keyed, this.isBusy === undefined);
    this.destroy();
    this.#flag = flag;
    this.#detach = linkOf(input)?.attach(outlet, keyed);
    const wake = (): void => {
      if (flag() !== this.#presented) untracked(() => outlet.invalidate());
    };
    this.#watcher = isSignal(flag) ? rootEffect(outlet.injector, wake) : undefined;
  }

  /** Call it in each check. It shows the loading view for as long as the element is busy. */
  present(isBusy: boolean | undefined): void {
    const hasChanged = isBusy !== this.#presented;
    this.#presented = isBusy;
    if (isBusy !== undefined) this.host.checkFlag(isBusy, hasChanged);
  }

  destroy(): void {
    this.#watcher?.destroy();
    this.#detach?.();
  }
}
