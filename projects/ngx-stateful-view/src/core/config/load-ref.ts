/** A load as the features see it: facts to read, and events to hear. */
import type { EmbeddedViewRef, Injector } from '@angular/core';
import type { BuiltInState, ErrorKind, ViewState } from './options';

/** Why a load was started again: somebody asked, it runs behind its failure, or to protect an edit. */
export type Cause = 'asked' | 'retry' | 'edit';

/** One failed load. Every view of a shared source sees the same object, so it is reported once. */
export interface Failure {
  readonly error: unknown;
  readonly kind: ErrorKind | undefined;
  /** The application has had its say on the kind. */
  readonly isClassified?: boolean;
  /** It ended an attempt that ran behind the scenes. */
  readonly retried?: boolean;
  /** The same request had already given a value. */
  readonly partial?: boolean;
  /** The source has not failed, but waits for the network. No callback hears of it. */
  readonly paused?: boolean;
  /** Its error has been made up. This tells whether a view can do with that, once it is `drawn`. */
  suits?(view: unknown, drawn?: EmbeddedViewRef<unknown>): boolean;
}

/** Where a load stands, as told by a source that keeps track of that itself. */
export interface Status {
  readonly loading: boolean;
  /** A load has ended. */
  readonly ended: boolean;
  readonly failure: Failure | undefined;
  readonly custom?: string;
  readonly cause?: Cause;
}

/** What is known of a source. Data and activity are separate, so a refresh is no state of its own. */
export interface KnownFacts extends Status {
  readonly value: unknown;
  /** Numbers the arrival of `value`, which may be the same object again. 0 while there is none. */
  readonly valueVersion: number;
  readonly hasContent: boolean;
  readonly errorKind: ErrorKind | undefined;
  /** The decision tree's answer. */
  readonly decision: BuiltInState;
  /** The same, unless a custom state lies over it. */
  readonly state: ViewState;
  /** Goes up when the content is dropped. What was drawn of an earlier one has to go at once. */
  readonly contentVersion: number;
  /** Goes up with each new owner. Whatever was shown or planned for an earlier one is void. */
  readonly ownerVersion: number;
  /** The previous key's value. A source that lags behind the key may still hold it. */
  readonly stale: unknown;
}

/** All that can happen to a load. */
export type LoadEvent =
  /** A reload has been asked for. The source may start it later. */
  | { readonly type: 'requested'; readonly cause: Cause }
  | { readonly type: 'started' }
  | { readonly type: 'succeeded'; readonly value: unknown }
  | { readonly type: 'failed'; readonly failure: Failure }
  /** The load went well, but brought no value. */
  | { readonly type: 'ended' }
  /** The source has no more to say, which ends a load that is under way. */
  | { readonly type: 'completed' }
  | { readonly type: 'cancelled' }
  | { readonly type: 'custom'; readonly name: string; readonly endsLoad: boolean }
  /** A value, from the source or from the application, that says nothing of the load. */
  | { readonly type: 'arrived' | 'edited'; readonly value: unknown }
  | { readonly type: 'observed'; readonly status: Status }
  /** Another source has been bound. */
  | { readonly type: 'connected' }
  | { readonly type: 'rekeyed'; readonly stale: unknown }
  /** The source answers another question for the same owner, as for the next page. */
  | { readonly type: 'replaced' }
  /** The source has moved on to another owner. A key overrules that. */
  | { readonly type: 'moved' }
  /** The owner has no content any more. */
  | { readonly type: 'dropped' }
  /** The owner has gone, whatever a key says. */
  | { readonly type: 'reset' };

/** The loads and callbacks that one command has reloaded, so that it reaches each of them once. */
export type Round = Set<object>;

export interface LoadRef {
  readonly injector: Injector;
  readonly facts: KnownFacts;
  /** The facts that views show. They differ from `facts` only while a state is forced. */
  readonly shown: KnownFacts;
  /** The load that has the real source: a shared controller's, or this one. */
  readonly origin: LoadRef;
  readonly canReload: boolean;
  /** Whether it can be repeated without the application or another library being involved. */
  readonly canRetry: boolean;
  /** Neither it nor a load inside it has `scope: false`. */
  readonly inScope: boolean;
  /** Safe to send again: it started and failed offline. */
  readonly neverReachedServer: boolean;
  reload(cause: Cause, round?: Round): void;
  /** In development, shows the facts that `events` lead to. Without any, it shows the true ones. */
  force(events: readonly LoadEvent[]): void;
}
