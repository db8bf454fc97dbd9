import type { Injector } from '@angular/core';
import type { StatefulViewDefaults } from '../config/defaults';
import { CLASSIFY, Classify } from '../config/features';
import type { Failure } from '../config/load-ref';
import type { ControllerOptions, ErrorKind } from '../config/options';
import { kindOf } from '../failure/classify';
import { attempt } from '../support/user-code';
import { isNullish } from '../support/values';
import type { SharedVerdict } from './connection';
import { isEmptyPage, isNotEmpty } from './decide';
import type { Rules } from './facts';

export interface LoadOptions extends ControllerOptions {
  /** Content belongs to a key. */
  keyed?: boolean;
  /** The view has an `empty` of its own, so it expects a list. */
  hasEmptyView?: boolean;
  /** Connects afresh if the key has changed, and returns whether it had. */
  followKey?(): boolean;
}

const NO_OPTIONS: LoadOptions = {};

/** A load's own options, over what a shared controller has judged, over the defaults. */
export abstract class Settings implements Rules {
  protected readonly classify: Classify | null;
  #options = NO_OPTIONS;
  /** The arrival and the test that `#verdict` was worked out from. */
  #judged = 0;
  #test: unknown;
  #verdict = false;

  constructor(
    readonly injector: Injector,
    readonly defaults: StatefulViewDefaults,
  ) {
    this.classify = injector.get(CLASSIFY, null);
  }

  abstract readonly keyed: boolean;
  protected abstract readonly sharedVerdict: SharedVerdict | undefined;

  get options(): Readonly<LoadOptions> {
    return this.#options;
  }

  get steady(): boolean {
    return this.#options.steady ?? this.sharedVerdict?.steady ?? this.defaults.steady ?? true;
  }

  /** A shared controller may stand above the injector that has the application's `classify`. */
  kindOf({ error, kind, isClassified }: Failure): ErrorKind | undefined {
    return this.classify && !isClassified ? kindOf(error, this.classify) : kind;
  }

  /** The options count from the next time that the load is published. */
  configure(options: LoadOptions): void {
    this.#options = Object.assign({}, this.#options, options);
  }

  isContent(value: unknown, valueVersion: number): boolean {
    if (isNullish(value)) return false;
    const test =
      this.#options.hasContent ?? this.sharedVerdict?.hasContent ?? this.defaults.hasContent;
    if (typeof test === 'function') return this.#judge(value, valueVersion, test);
    const knowsPages = this.#options.hasEmptyView && !this.sharedVerdict?.isTested;
    return (test ?? isNotEmpty(value)) && !(knowsPages && isEmptyPage(value));
  }

  /** Runs the application's test once for each arrival, so that one that throws is reported once. */
  #judge(
    value: NonNullable<unknown>,
    valueVersion: number,
    test: (value: never) => unknown,
  ): boolean {
    if (valueVersion !== this.#judged || test !== this.#test) {
      this.#judged = valueVersion;
      this.#test = test;
      this.#verdict = attempt(this.injector, () => !!test(value as never)) ?? isNotEmpty(value);
    }
    return this.#verdict;
  }
}
