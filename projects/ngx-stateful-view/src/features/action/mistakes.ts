/** Development warnings about actions that work, but hardly as their author meant. */
import type { Injector } from '@angular/core';
import { isObservable } from 'rxjs';
import { isRefusal as hasErrorField } from '../../core/failure/refusal';
import { Run, isSameLane } from './runs';
import { Outcome, isFailedResponse } from './settle';
import type { Visit } from './visits';

export class Mistakes {
  readonly #warn: (message: string) => void;
  /** The runs that are under way, each with its arguments as they were. */
  readonly #sent = new Map<Run, string | undefined>();

  constructor(
    injector: Injector,
    private readonly owner: (() => unknown) | undefined,
    private readonly visit: () => Visit,
  ) {
    const said = new Set<string>();
    this.#warn = (message) => {
      if (!said.has(message)) console.warn(`statefulView: ${message}`);
      said.add(message);
    };
  }

  keyed(key: unknown, again: () => unknown): void {
    if (Object(key) !== key || again() === key) return;
    this.#warn(
      'the "key" of an action is a new object on each call, so the same write can run twice, and ' +
        'no row is busy. Return a string or a number, as in (a, b) => `${a}/${b}`.',
    );
  }

  attached(overlayHasKey: boolean, actionHasKey: boolean): void {
    if (!overlayHasKey || actionHasKey) return;
    this.#warn(
      '[statefulOverlayKey] is bound, but its action has no "key", so all rows are busy together ' +
        'and a failure may show at another row. Give the action a key, as in { key: (id) => id }.',
    );
  }

  began(run: Run, args: unknown[]): void {
    this.#sent.set(run, snapshotOf(args));
    this.#checkOwner();
  }

  dropped(run: Run, args: unknown[]): void {
    const [, sent] = [...this.#sent].find(([other]) => isSameLane(other, run)) ?? [];
    const dropped = snapshotOf(args);
    if (!sent || !dropped || sent === dropped) return;
    this.#warn(
      'run() did nothing as the action was busy, although its arguments were others. For an ' +
        'autosave, set overlap: \'latest\'. For rows, set "key". For another record in the same ' +
        'component, set "owner".',
    );
  }

  ended(run: Run, outcome: Outcome): void {
    const value = outcome.status === 'success' ? outcome.value : undefined;
    this.#sent.delete(run);
    this.#checkOwner();
    if (isFailedResponse(value)) {
      this.#warn(
        `an action got a Response with the status ${value.status}, and takes it for a success. ` +
          'Add withActions() to provideStatefulView(), or throw if the response is not ok.',
      );
    } else if (hasErrorField(value)) {
      this.#warn(
        'an action got { data, error } with an error, and takes it for a success. In its ' +
          'function, throw the error and return the data: if (error) throw error; return data.',
      );
    } else if (isObservable(value)) {
      this.#warn(
        "an action's Observable gave another Observable, to which nobody subscribes. Use " +
          'switchMap() in place of map().',
      );
    }
  }

  /** An object says nothing, as a function of signals may make a new one on each call. */
  #checkOwner(): void {
    let owner: unknown;
    try {
      owner = this.owner?.();
    } catch {
      return;
    }
    if (Object(owner) === owner || Object.is(owner, this.visit().owner)) return;
    this.#warn(
      'the "owner" of an action has changed unnoticed, as it reads a plain field. So a run can ' +
        'reach the next record. Read a signal there, such as an input().',
    );
  }
}

/** There is none for arguments that JSON cannot hold. */
function snapshotOf(args: unknown[]): string | undefined {
  try {
    return JSON.stringify(args, (_, value) =>
      typeof Event !== 'undefined' && value instanceof Event ? null : value,
    );
  } catch {
    return undefined;
  }
}
