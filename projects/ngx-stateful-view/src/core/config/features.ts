/**
 * The tokens by which the core finds the features. Nothing else refers to a feature, so an unused one
 * is not shipped.
 */
import { InjectionToken, Provider, inject } from '@angular/core';
import type { AccessibilityHooks, Animator, Membership, Retrier, OutletRef } from './extensions';
import type { LoadRef } from './load-ref';
import type { ErrorKind } from './options';
import type { Placeholder } from './placeholder';

/** What a `with…()` function returns, for `provideStatefulView()`. */
export interface StatefulViewFeature {
  /** Not public API. */
  readonly ɵproviders: Provider[];
}

/** Gives the kind, `null` for none, or `undefined` to go by the status. */
export type Classify = (error: unknown) => ErrorKind | null | undefined;

/** Learns of each view, in development. It returns what to call when the view is destroyed. */
export type Inspector = (load: LoadRef, outlet: OutletRef, source: () => unknown) => () => void;

export const CLASSIFY = /* @__PURE__ */ new InjectionToken<Classify>('');
export const BUILT_IN_VIEWS = /* @__PURE__ */ new InjectionToken<Record<string, Placeholder>>('');
export const RETRIER = /* @__PURE__ */ new InjectionToken<((load: LoadRef) => Retrier) | null>('');
export const ANIMATOR = /* @__PURE__ */ new InjectionToken<
  ((outlet: OutletRef) => Animator) | null
>('');
export const ACCESSIBILITY = /* @__PURE__ */ new InjectionToken<
  (outlet: OutletRef) => AccessibilityHooks
>('');
export const JOIN_SCOPE = /* @__PURE__ */ new InjectionToken<
  (load: LoadRef, outlet: OutletRef) => Membership
>('');
export const INSPECTOR = /* @__PURE__ */ new InjectionToken<Inspector | null>('');

type Extend<T> = (inherited: T | null) => T;

const LAYERS = /* @__PURE__ */ new InjectionToken<{ token: unknown; extend: unknown }[]>('');

/**
 * Provides a value that builds on the one before it, be that of a parent injector or of an earlier
 * call in the same one. `extend` runs in an injection context.
 */
export function provideLayer<T>(token: InjectionToken<T>, extend: Extend<T>): Provider[] {
  const useFactory = (): T | null =>
    inject(LAYERS, { self: true })
      .filter((layer) => layer.token === token)
      .reduce(
        (value, layer) => (layer.extend as Extend<T>)(value),
        inject(token, { skipSelf: true, optional: true }),
      );
  return [
    { provide: LAYERS, useValue: { token, extend }, multi: true },
    { provide: token, useFactory },
  ];
}
