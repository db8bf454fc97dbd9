export function isNullish(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

/** Like spreading both, except that `undefined` does not overwrite. */
export function mergeDefined<T extends object>(inherited: T, nearer: Partial<T>): T {
  const merged = Object.assign({}, inherited);
  for (const key in nearer) {
    if (nearer[key] !== undefined) merged[key] = nearer[key];
  }
  return merged;
}

export function sameItems(a: readonly unknown[], b: readonly unknown[] | undefined): boolean {
  return !!b && a.every((item, index) => Object.is(item, b[index]));
}
