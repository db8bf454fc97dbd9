/** The errors that Angular's resources put in place of the application's. None is exported on 21. */
import { messageOf } from '../core/support/values';

interface Wrapper extends Error {
  /** `ResourceDependencyError`, from Angular 22: the resource that `chain()` found failed. */
  dependency?: object;
}

/**
 * Takes Angular's wrappers off an error. `thrown`: it came from reading a signal or `params`, where
 * it may stem from the `value()` of a failed resource.
 */
export function originalError(error: unknown, thrown?: boolean): unknown {
  if (!(error instanceof Error && 'cause' in error)) return error;
  return failedParent(error) || isWrapper(error, thrown) ? originalError(error.cause) : error;
}

function isWrapper(error: Error, thrown: boolean | undefined): boolean {
  const { message, cause } = error;
  const wrapsValue = !(cause instanceof Error);
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (wrapsValue && message.startsWith('Resource returned an error')) return true;
    return !!thrown && message.startsWith('Resource is currently in an error state');
  }
  // In production, the message is only that of the cause, as an application's may be.
  const repeatsCause = wrapsValue ? message === textOf(cause) : thrown && message === cause.message;
  return !!repeatsCause && isFeatureless(error);
}

/** Whether its class adds nothing to `Error`: no name, no field and no method. */
function isFeatureless(error: Error): boolean {
  const prototype = Object.getPrototypeOf(error);
  return (
    Object.getPrototypeOf(prototype) === Error.prototype &&
    error.constructor.length === 1 &&
    Reflect.ownKeys(prototype).length === 1 &&
    !Object.keys(error).length
  );
}

function textOf(value: unknown): string | undefined {
  try {
    return String(value);
  } catch {
    return undefined;
  }
}

/** The first resource of a chain that has failed with `error`. */
export function failedParent(error: unknown): object | undefined {
  const { name, dependency, cause } = Object(error) as Wrapper;
  return name === 'ResourceDependencyError' ? (failedParent(cause) ?? dependency) : undefined;
}

/** NG0991: the stream of an `rxResource` completed without a value. */
export function isEmptyStream(error: unknown): boolean {
  return /^NG0991\b/.test(messageOf(error));
}
