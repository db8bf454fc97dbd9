import { TemplateRef, Type, reflectComponentType } from '@angular/core';
import { assertDuration, assertFunction, assertKeys, describe, misuse } from '../support/errors';
import { isPlainObject } from '../support/values';
import type { DrawnView } from './extensions';

const OPTIONS = ['view', 'after', 'minimum', 'insets', 'inline', 'onEnter', 'onExit'];
const EDGES = ['top', 'right', 'bottom', 'left'];

/** A development-mode check that names what is wrong with a placeholder. */
export function assertPlaceholder(name: string, placeholder: unknown): void {
  if (!isPlainObject(placeholder)) return assertViewOrWords(name, placeholder);
  assertKeys(name, placeholder, OPTIONS);
  assertViewOrWords(`${name}.view`, placeholder['view']);
  assertDuration(`${name}.after`, placeholder['after']);
  assertDuration(`${name}.minimum`, placeholder['minimum']);
  assertInsets(`${name}.insets`, placeholder['insets']);
  assertInline(`${name}.inline`, placeholder['inline']);
  assertFunction(`${name}.onEnter`, placeholder['onEnter']);
  assertFunction(`${name}.onExit`, placeholder['onExit']);
}

export function assertInline(name: string, inline: unknown): void {
  if (inline === undefined || inline === null || typeof inline === 'boolean') return;
  if (inline === 'icon') return;
  throw misuse(`"${name}" must be true or false, or 'icon', but it is ${describe(inline)}.`);
}

function assertViewOrWords(name: string, view: unknown): void {
  if (typeof view !== 'string') assertView(name, view);
}

export function assertView(name: string, view: unknown): void {
  if (view === undefined || view === null || view instanceof TemplateRef) return;
  if ((view as Partial<DrawnView>).ɵdraw) return;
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
