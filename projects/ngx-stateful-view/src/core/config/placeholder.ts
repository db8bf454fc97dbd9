import { TemplateRef, Type } from '@angular/core';
import { mergeDefined } from '../support/values';

/** A template or a component class. */
export type PlaceholderView = TemplateRef<unknown> | Type<unknown>;

/** Distances in pixels from the edges of the nearest positioned ancestor. A missing one is 0. */
export interface Insets {
  top?: number;
  right?: number;
  bottom?: number;
  left?: number;
}

/** The form of a built-in view: one line, a block, or only its icon. */
export type Inline = boolean | 'icon';

/** A view with options. A field that is left out is inherited from the defaults. */
export interface PlaceholderOptions {
  /** A string is the built-in view with those words. `null` switches an inherited view off. */
  view?: PlaceholderView | string | null;
  /** The view appears only if its state lasts this many milliseconds. */
  after?: number;
  /** Once shown, the view stays this many milliseconds. */
  minimum?: number;
  /** Lays the view over its nearest positioned ancestor. `null` puts it in the normal flow. */
  insets?: number | Insets | null;
  /** The form of a built-in view. By default, that depends on its space. */
  inline?: Inline;
  /** Called once the view is in the page. */
  onEnter?: () => void;
  /** Called once the view has been removed. */
  onExit?: () => void;
}

/** A template, a component class, the words of a built-in view, or one of these with options. */
export type Placeholder = PlaceholderView | string | PlaceholderOptions;

export const NO_VIEW: PlaceholderOptions = {};

/** Lays a placeholder over inherited options, field by field. */
export function mergePlaceholder(
  inherited: PlaceholderOptions,
  nearer: Placeholder | null | undefined,
): PlaceholderOptions {
  if (nearer === undefined) return inherited;
  if (!nearer || nearer instanceof TemplateRef || typeof nearer !== 'object') {
    // Angular's build turns a spread into a slow helper, and most views inherit nothing.
    return inherited === NO_VIEW ? { view: nearer } : mergeDefined(inherited, { view: nearer });
  }
  return inherited === NO_VIEW ? nearer : mergeDefined(inherited, nearer);
}

/** What `skeleton()` returns. */
export interface Skeleton<T> {
  /** Not public API. It carries the sample's type. */
  readonly ɵsample: T;
}

/** A placeholder for a source whose value is `T`, which may also be a skeleton of that. */
export type LoadingPlaceholder<T> =
  Placeholder | Skeleton<T> | (Omit<PlaceholderOptions, 'view'> & { view: Skeleton<T> });
