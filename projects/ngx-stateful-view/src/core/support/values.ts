export function isNullish(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value) return false;
  const prototype = Object.getPrototypeOf(value);
  // Another realm, as under jsdom, has an `Object.prototype` of its own.
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** Like spreading both, except that `undefined` does not overwrite. */
export function mergeDefined<T extends object>(inherited: T, nearer: Partial<T>): T {
  const merged = Object.assign({}, inherited);
  for (const key in nearer) {
    if (nearer[key] !== undefined) merged[key] = nearer[key];
  }
  return merged;
}

/** Whether two objects of one shape have the same value in each field. */
export function sameFields<T extends object>(a: T, b: T | undefined): boolean {
  if (!b) return false;
  for (const key in a) {
    if (!Object.is(a[key], b[key])) return false;
  }
  return true;
}

/** Anything can be thrown, also what has no way to become a string. */
export function messageOf(error: unknown): string {
  const message = (error as Partial<Error> | null | undefined)?.message;
  return typeof message === 'string' ? message : '';
}
