import type { StatefulViewDefaults } from '../../core/config/defaults';
import {
  NO_VIEW,
  Placeholder,
  PlaceholderOptions,
  mergePlaceholder,
} from '../../core/config/placeholder';
import { Machine } from '../machine/machine';
import type { Director } from '../outlet/scene';
import { Stage } from '../outlet/outlet';

export type AsideName = 'refreshing' | 'refreshError';

/** A placeholder that is shown beside the main view: the sign of a refresh, or its failure. */
export class Aside {
  options: PlaceholderOptions = NO_VIEW;
  readonly #machine = new Machine({});
  /** Made on first use, when hydration has settled where views go. */
  #stage?: Stage;
  readonly #name: AsideName;
  readonly #defaults: StatefulViewDefaults;

  constructor(name: AsideName, defaults: StatefulViewDefaults) {
    this.#name = name;
    this.#defaults = defaults;
    this.set(undefined);
  }

  get isDue(): boolean {
    return this.#machine.requested !== null;
  }

  set(own: Placeholder | null | undefined): void {
    const inherited = (this.#defaults.resolved ?? this.#defaults)[this.#name];
    this.options = mergePlaceholder(mergePlaceholder(NO_VIEW, inherited), own);
    this.#machine.set(this.#name, this.options);
  }

  /** `dropped`: whatever it shows belongs to an owner that has gone. */
  present(main: Stage, director: Director, due: boolean, dropped: boolean): void {
    const machine = this.#machine;
    if (!this.#stage) {
      if (!due) return;
      this.#stage = new Stage(director, main.injector, main.scheduler, {}, main);
      machine.attach(this.#stage);
    }
    this.#stage.phase = main.phase;
    this.#stage.inline = main.inline;
    if (dropped) machine.discard(this.#name);
    machine.request(due ? this.#name : null);
    machine.advance();
  }

  elements(): HTMLElement[] {
    return this.#stage?.elements() ?? [];
  }

  destroy(): void {
    this.#stage?.destroy();
    this.#machine.attach(undefined);
  }
}
