/** The errors that Angular's resources put in place of the application's. None is exported on 21. */
import type { Injector } from '@angular/core';
import { messageOf } from '../core/support/values';
import { wrappers } from './resource-wrappers';

interface Wrapper extends Error {
  /** `ResourceDependencyError`, from Angular 22: the resource that `chain()` found failed. */
  dependency?: object;
}

/**
 * Takes Angular's wrappers off an error. `thrown`: it came from reading a signal or `params`, where
 * it may stem from the `value()` of a failed resource.
 */
export function originalError(error: unknown, injector: Injector, thrown?: boolean): unknown {
  if (!(error instanceof Error && 'cause' in error)) return error;
  const { ofLoader, ofValue } = wrappers(injector);
  const isWrapper = error.constructor === ofLoader || (thrown && error.constructor === ofValue);
  return isWrapper || failedParent(error) ? originalError(error.cause, injector) : error;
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
