/** The errors that Angular's resources put in place of the application's. None is exported on 21. */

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
  // In production, a message is only its cause's, as that of an application's error may be. So the
  // class is recognised by its code.
  const code = String(error.constructor);
  const wraps =
    failedParent(error) ||
    /Resource returned an error|super\(String\(\w+\),\s*\{\s*cause:/.test(code) ||
    (thrown && /Resource is currently in|super\(\w+\.message,\s*\{\s*cause:/.test(code));
  return wraps && error.constructor !== Error ? originalError(error.cause) : error;
}

/** The first resource of a chain that has failed with `error`. */
export function failedParent(error: unknown): object | undefined {
  const { name, dependency, cause } = Object(error) as Wrapper;
  return name === 'ResourceDependencyError' ? (failedParent(cause) ?? dependency) : undefined;
}

/** NG0991: the stream of an `rxResource` completed without a value. */
export function isEmptyStream(error: unknown): boolean {
  return /^NG0991\b/.test(`${(error as Error | undefined)?.message}`);
}
