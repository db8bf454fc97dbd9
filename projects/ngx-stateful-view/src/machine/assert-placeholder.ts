import { TemplateRef, Type, reflectComponentType } from '@angular/core';
import { assertDuration, describe, misuse } from '../support/errors';

const OPTIONS = ['view', 'after', 'minimum', 'insets', 'onEnter', 'onExit'];
const EDGES = ['top', 'right', 'bottom', 'left'];

/** A development-mode check that names what is wrong with a placeholder. */
export function assertPlaceholder(name: string, placeholder: unknown): void {
  if (!isPlainObject(placeholder)) return assertView(name, placeholder);
  assertKeys(name, placeholder, OPTIONS);
  assertView(`${name}.view`, placeholder['view']);
  assertDuration(`${name}.after`, placeholder['after']);
  assertDuration(`${name}.minimum`, placeholder['minimum']);
  assertInsets(`${name}.insets`, placeholder['insets']);
  assertFunction(`${name}.onEnter`, placeholder['onEnter']);
  assertFunction(`${name}.onExit`, placeholder['onExit']);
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

function assertView(name: string, view: unknown): void {
  if (view === undefined || view === null || view instanceof TemplateRef) return;
  if (typeof view === 'function' && reflectComponentType(view as Type<unknown>)) return;
  throw misuse(
    `"${name}" must be a template or a component class, but it is ${describe(view)}. ` +
      'A template reference has to be on an <ng-template>.',
  );
}

function assertInsets(name: string, insets: unknown): void {
  if (isPlainObject(insets)) {
    assertKeys(name, insets, EDGES);
    for (const edge of EDGES) assertPixels(`${name}.${edge}`, insets[edge]);
  } else {
    assertPixels(name, insets);
  }
}

function assertPixels(name: string, value: unknown): void {
  if (value !== undefined && value !== null && !Number.isFinite(value)) {
    throw misuse(`"${name}" must be a number of pixels, but it is ${describe(value)}.`);
  }
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && !!value && Object.getPrototypeOf(value) === Object.prototype;
}
