/**
 * Messages for misuse. The long ones are behind `ngDevMode`, so production bundles omit them.
 */

export function misuse(message: string): Error {
  return new Error(`statefulView: ${message}`);
}

/** Names a value for a message without printing an object's data. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `the string ${JSON.stringify(value.slice(0, 40))}`;
  if (typeof value === 'function') return `the function ${value.name || '(anonymous)'}`;
  if (Array.isArray(value)) return 'an array';
  if (value === null || value === undefined) return String(value);
  if (typeof value !== 'object') return `the ${typeof value} ${String(value)}`;
  const type = value.constructor?.name;
  return type && type !== 'Object' ? `an instance of ${type}` : 'a plain object';
}

export function badSourceError(source: unknown): Error {
  return misuse(
    `${describe(source)} is not a source. Bind an Observable, a Promise, a loader function, ` +
      'a signal, a resource, { value, loading, error }, fromState(), fromQuery(), loadEach(), ' +
      'combine() or a StatefulViewController. ' +
      'For a value that you already have, bind of(value) or signal(value). ' +
      '[statefulOverlay] also takes a boolean, for busy or not.',
  );
}

export function badLoaderError(returned: unknown): Error {
  return misuse(
    `the loader function returned ${describe(returned)}. Return an Observable or a Promise.`,
  );
}

export function unknownViewError(name: string, known: readonly string[]): Error {
  return misuse(`no view is registered for "${name}". Known views: ${known.join(', ') || 'none'}.`);
}

export function cannotReloadError(): Error {
  return misuse(
    typeof ngDevMode === 'undefined' || ngDevMode
      ? 'reload() cannot get fresh data from this source. A tracked request that has completed, a ' +
          'Promise, a signal and a store need the option onReload, a function that loads again.'
      : 'reload() needs onReload',
  );
}

export function assertDuration(name: string, value: unknown): void {
  // Above this, setTimeout overflows and fires at once.
  const longest = 2 ** 31 - 1;
  if (value !== undefined && !(typeof value === 'number' && value >= 0 && value <= longest)) {
    throw misuse(
      `"${name}" must be a number of milliseconds from 0 to ${longest}, but it is ${describe(value)}.`,
    );
  }
}

export function assertCustomName(name: unknown, reserved: readonly string[]): void {
  if (typeof name !== 'string' || !name) {
    throw misuse(`a custom state needs a name, but it got ${describe(name)}.`);
  }
  if (reserved.includes(name)) {
    throw misuse(`"${name}" is a built-in state. Give the custom state another name.`);
  }
}

export function assertKeys(name: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw misuse(`"${name}" has no option "${unknown}". Known options: ${known.join(', ')}.`);
  }
}

export function assertFunction(name: string, value: unknown): void {
  if (value !== undefined && value !== null && typeof value !== 'function') {
    throw misuse(`"${name}" must be a function, but it is ${describe(value)}.`);
  }
}

export function assertFlag(name: string, value: unknown): void {
  if (value !== undefined && value !== null && typeof value !== 'boolean') {
    throw misuse(`"${name}" must be true or false, but it is ${describe(value)}.`);
  }
}

export function assertEdit(edit: unknown): void {
  if (typeof edit !== 'function') {
    throw misuse(`update() needs a function of the value, but it got ${describe(edit)}.`);
  }
}
