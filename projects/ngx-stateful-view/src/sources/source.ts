import type { Signal } from '@angular/core';
import type { Observable, Subscribable } from 'rxjs';

/** A source made by this library: by `fromState()`, `combine()` and the like, or a controller. */
export interface AdaptedSource<T, E = unknown> {
  /** Not public API. It carries the types, and does not exist at run time. */
  readonly ɵtypes: { value: T; error: E };
}

/** The part of Angular's `Resource` that is read, so that its later additions do not matter. */
export interface ResourceLike<T> {
  readonly status: Signal<string>;
  readonly value: Signal<T>;
  readonly error: Signal<unknown>;
}

/** A load as flags, a store or an envelope hold it. Each state is the whole truth. */
export interface LoadState<T, E = unknown> {
  readonly value: T;
  readonly loading: boolean | null | undefined;
  /** `null`, `undefined`, `false` and `''` mean that there is none. */
  readonly error?: E;
  /** `false` makes a state without content idle rather than empty. */
  readonly loaded?: boolean | null;
}

type KeyOfAnyMember<S> = S extends unknown ? keyof S : never;

/** A state that never has an `error` would show a failure as "empty". An optional one will do. */
type WithErrorField<S> =
  'error' extends KeyOfAnyMember<S>
    ? unknown
    : { error: 'a state needs "error", or a failure would look empty' };

/** What a state has to be assignable to. One with a misspelt field, or without `error`, is not. */
export type OnlyStateFields<S> = {
  [K in keyof S]: K extends keyof LoadState<unknown> ? unknown : 'not a field of a state';
} & WithErrorField<S>;

export type Async<T> = Observable<T> | Subscribable<T> | PromiseLike<T>;

/** Everything that `*statefulView`, `stateful()` and `combine()` can read. */
export type StatefulSource =
  | Async<unknown>
  | ((abort: AbortSignal) => Async<unknown>)
  | Signal<unknown>
  | ResourceLike<unknown>
  | AdaptedSource<unknown>
  | null
  | undefined;

/**
 * The type of a directive's input. Where the value is no source, inference falls back on all that
 * `S` may be. The compiler then prints `All` and the advice, rather than the workings of `Checked`.
 *
 * The compiler infers from both branches, so without `NoInfer` a `Signal<T>` would be matched against
 * the `Signal<unknown>` in `All`, and lose its `T`.
 */
export type SourceInput<S, All, Checked> = [All] extends [S]
  ? | NoInfer<All>
    | 'bind the request, the signal or fromState(() => ({ value, loading, error })), not a value or a service'
  : S & NoInfer<Checked>;

type Awaits<S> =
  S extends Observable<infer V>
    ? V
    : S extends Subscribable<infer V>
      ? V
      : S extends PromiseLike<infer V>
        ? V
        : never;

/** What a stream, promise, signal or loader hands over: values, Results or both. */
type Emission<S> =
  S extends Signal<infer V>
    ? Exclude<V, undefined>
    : S extends (abort: AbortSignal) => infer R
      ? Awaits<R>
      : Awaits<S>;

type EmittedValue<V> = V extends { statefulResult: 1 }
  ? V extends { value: infer T }
    ? T
    : never
  : V;

type EmittedError<V> = V extends { statefulResult: 1 }
  ? V extends { error: infer E }
    ? E
    : never
  : unknown;

/** A state, as against a store that has such fields and is an Observable. */
type StateShape = LoadState<unknown> & { subscribe?: never };

type DeclaredError<S> = S extends null | undefined
  ? never
  : S extends AdaptedSource<unknown, infer E>
    ? E
    : S extends ResourceLike<unknown>
      ? Error
      : S extends StateShape
        ? Exclude<S[keyof S & 'error'], null | undefined | false | ''>
        : EmittedError<Emission<S>>;

/** The type of the value that a source delivers. */
export type SourceValue<S> =
  S extends AdaptedSource<infer T>
    ? T
    : S extends ResourceLike<infer T>
      ? Exclude<T, undefined>
      : S extends StateShape
        ? NonNullable<S['value']>
        : EmittedValue<Emission<S>>;

/** The type of a source's error: `unknown` unless the source declares one. */
export type SourceError<S> = [DeclaredError<S>] extends [never] ? unknown : DeclaredError<S>;
