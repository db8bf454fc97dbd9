import type { StatefulViewDefaults } from '../../core/config/defaults';
import { BUILT_IN_STATES } from '../../core/config/options';
import {
  NO_VIEW,
  Placeholder,
  PlaceholderOptions,
  mergePlaceholder,
} from '../../core/config/placeholder';
import { misuse, unknownViewError } from '../../core/support/errors';

type ByName = Record<string, Placeholder | null | undefined>;

/** The placeholders of one view or machine by their names, over those of the providers. */
export class Placeholders {
  readonly #own: ByName = {};
  readonly #defaults: StatefulViewDefaults;
  /** Each new value asks for the same one again. */
  #lastName?: string;
  #last = NO_VIEW;

  constructor(defaults: StatefulViewDefaults) {
    this.#defaults = defaults;
  }

  get(name: string): ByName[string] {
    return entryOf(this.#own, name);
  }

  set(name: string, placeholder: ByName[string]): void {
    this.#own[name] = placeholder;
    this.#lastName = undefined;
  }

  customNames(): string[] {
    return Object.keys(this.#own).filter((name) => !BUILT_IN_STATES.includes(name));
  }

  resolve(name: string | null): PlaceholderOptions {
    if (name === null) return NO_VIEW;
    if (name === this.#lastName) return this.#last;
    const defaults = this.#defaults;
    const inherited = BUILT_IN_STATES.includes(name)
      ? (defaults.resolved ?? defaults)[name as 'loading']
      : entryOf(defaults.views, name);
    this.#lastName = name;
    this.#last = mergePlaceholder(mergePlaceholder(NO_VIEW, inherited), this.get(name));
    return this.#last;
  }

  /** Whether the name has a view, or has been set to `null`. */
  has(name: string): boolean {
    return this.resolve(name).view !== undefined;
  }

  /** A built-in name may go without a view. */
  assertKnown(name: string): void {
    if (BUILT_IN_STATES.includes(name) || this.has(name)) return;
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const custom = Object.keys({ ...this.#own, ...this.#defaults.views });
      const names = [...new Set([...BUILT_IN_STATES, ...custom])];
      const known = names.filter((one) => this.resolve(one).view);
      throw unknownViewError(name, known);
    }
    throw misuse(`no view for "${name}"`);
  }
}

/** A state may be named like a member of every object, such as `constructor`. */
function entryOf(entries: Readonly<ByName> | undefined, name: string): ByName[string] {
  return entries && Object.hasOwn(entries, name) ? entries[name] : undefined;
}
