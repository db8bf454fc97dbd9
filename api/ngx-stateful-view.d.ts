import { OperatorFunction, Observable, Subscribable, MonoTypeOperatorFunction } from "rxjs";
import * as i0 from "@angular/core";
import { TemplateRef, Type, InjectionToken, EmbeddedViewRef, Injector, ViewContainerRef, ComponentRef, Provider, Signal, OnDestroy, DoCheck, AfterViewChecked } from "@angular/core";
interface Marked<Status> {
    readonly statefulResult: 1;
    readonly status: Status;
}
type Result<T, E = unknown> = Marked<"idle"> | Marked<"loading"> | (Marked<"success"> & {
    readonly value: T;
}) | (Marked<"error"> & {
    readonly error: E;
}) | (Marked<"custom"> & {
    readonly name: string;
});
declare const Result: {
    idle<T = never, E = never>(): Result<T, E>;
    loading<T = never, E = never>(): Result<T, E>;
    success<T, E = never>(value: T): Result<T, E>;
    error<E, T = never>(error: E): Result<T, E>;
    custom<T = never, E = never>(name: string): Result<T, E>;
};
declare function toResult<T, E = unknown>(): OperatorFunction<T, Result<T, E>>;
type BuiltInState = "idle" | "loading" | "content" | "empty" | "error";
type ViewState = BuiltInState | (string & {});
type ErrorKind = "offline" | "temporary" | "forbidden" | "notFound";
interface ControllerOptions<T = unknown, E = unknown> {
    hasContent?(value: NonNullable<T>): boolean;
    steady?: boolean;
    scope?: boolean;
    onError?(error: E): void;
    onErrorWithContent?(error: E): void;
    onStateChange?(state: ViewState, previous: ViewState): void;
    onReload?(): void;
}
type PlaceholderView = TemplateRef<unknown> | Type<unknown>;
interface Insets {
    top?: number;
    right?: number;
    bottom?: number;
    left?: number;
}
type Inline = boolean | "icon";
interface PlaceholderOptions {
    view?: PlaceholderView | string | null;
    after?: number;
    minimum?: number;
    insets?: number | Insets | null;
    inline?: Inline;
    onEnter?: () => void;
    onExit?: () => void;
}
type Placeholder = PlaceholderView | string | PlaceholderOptions;
interface Skeleton<T> {
    readonly ɵsample: T;
}
type LoadingPlaceholder<T> = Placeholder | Skeleton<T> | (Omit<PlaceholderOptions, "view"> & {
    view: Skeleton<T>;
});
interface StatefulViewConfig extends Omit<ControllerOptions, "onReload"> {
    loading?: Placeholder | null;
    empty?: Placeholder | null;
    error?: Placeholder | null;
    idle?: Placeholder | null;
    refreshing?: Placeholder | null;
    refreshError?: Placeholder | null;
    views?: Readonly<Record<string, Placeholder | null | undefined>>;
    inline?: Inline;
    animated?: boolean;
    serverTimeout?: number;
}
interface StatefulViewDefaults extends StatefulViewConfig {
}
declare const STATEFUL_VIEW_DEFAULTS: InjectionToken<StatefulViewDefaults>;
type Cause = "asked" | "retry" | "edit";
interface Failure {
    readonly error: unknown;
    readonly kind: ErrorKind | undefined;
    readonly isClassified?: boolean;
    readonly retried?: boolean;
    readonly partial?: boolean;
    readonly paused?: boolean;
    suits?(view: unknown, drawn?: EmbeddedViewRef<unknown>): boolean;
}
interface Status {
    readonly loading: boolean;
    readonly ended: boolean;
    readonly failure: Failure | undefined;
    readonly custom?: string;
    readonly cause?: Cause;
}
interface KnownFacts extends Status {
    readonly value: unknown;
    readonly valueVersion: number;
    readonly hasContent: boolean;
    readonly errorKind: ErrorKind | undefined;
    readonly decision: BuiltInState;
    readonly state: ViewState;
    readonly contentVersion: number;
    readonly ownerVersion: number;
    readonly stale: unknown;
}
type LoadEvent = {
    readonly type: "requested";
    readonly cause: Cause;
} | {
    readonly type: "started";
} | {
    readonly type: "succeeded";
    readonly value: unknown;
} | {
    readonly type: "failed";
    readonly failure: Failure;
} | {
    readonly type: "ended";
} | {
    readonly type: "completed";
} | {
    readonly type: "cancelled";
} | {
    readonly type: "custom";
    readonly name: string;
    readonly endsLoad: boolean;
} | {
    readonly type: "arrived" | "edited";
    readonly value: unknown;
} | {
    readonly type: "observed";
    readonly status: Status;
} | {
    readonly type: "connected";
} | {
    readonly type: "rekeyed";
    readonly stale: unknown;
} | {
    readonly type: "replaced";
} | {
    readonly type: "moved";
} | {
    readonly type: "dropped";
} | {
    readonly type: "reset";
};
type Round = Set<object>;
interface LoadRef {
    readonly injector: Injector;
    readonly facts: KnownFacts;
    readonly shown: KnownFacts;
    readonly origin: LoadRef;
    readonly canReload: boolean;
    readonly canRetry: boolean;
    readonly inScope: boolean;
    readonly neverReachedServer: boolean;
    reload(cause: Cause, round?: Round): void;
    force(events: readonly LoadEvent[]): void;
}
type Phase = "server" | "hydrating" | "live";
interface OverlayRef {
    readonly element: HTMLElement;
    carry(floating: HTMLElement): void;
}
interface OutletRef {
    readonly injector: Injector;
    readonly container: ViewContainerRef;
    readonly content: TemplateRef<unknown> | undefined;
    readonly surface: HTMLElement | undefined;
    readonly overlay?: OverlayRef;
    readonly main?: OutletRef;
    readonly phase: Phase;
    readonly inline: Inline | undefined;
    readonly view: EmbeddedViewRef<unknown> | undefined;
    readonly current: string | null;
    readonly target: string | null;
    readonly reserved: boolean;
    readonly accessibility?: AccessibilityHooks;
    parent(): HTMLElement | null;
    elements(): HTMLElement[];
    invalidate(): void;
    append<T>(type: Type<T>, injector: Injector): Fitted<T>;
}
interface Fitted<T = unknown> {
    readonly outermost: EmbeddedViewRef<unknown>;
    readonly component: ComponentRef<T>;
}
interface Situation {
    readonly loading: boolean;
    readonly failure: Failure | undefined;
    readonly errorKind: ErrorKind | undefined;
    readonly canReload: boolean;
    readonly outage: boolean;
    readonly reload: () => void;
}
interface AccessibilityHooks {
    leaving(elements: HTMLElement[]): void;
    checked(state: string | null, visible: boolean, situation?: Situation): void;
    noticed(elements: () => HTMLElement[], outage: boolean): void;
    destroy(): void;
}
interface StatefulViewFeature {
    readonly ɵproviders: Provider[];
}
type Inspector = (load: LoadRef, outlet: OutletRef, source: () => unknown) => () => void;
declare const ACCESSIBILITY: InjectionToken<(outlet: OutletRef) => AccessibilityHooks>;
declare const INSPECTOR: InjectionToken<Inspector | null>;
interface AnimationOption {
    animated?: boolean;
}
interface AdaptedSource<T, E = unknown> {
    readonly ɵtypes: {
        value: T;
        error: E;
    };
}
interface ResourceLike<T> {
    readonly status: Signal<string>;
    readonly value: Signal<T>;
    readonly error: Signal<unknown>;
}
interface LoadState<T, E = unknown> {
    readonly value: T;
    readonly loading: boolean | null | undefined;
    readonly error?: E;
    readonly loaded?: boolean | null;
}
type KeyOfAnyMember<S> = S extends unknown ? keyof S : never;
type WithErrorField<S> = "error" extends KeyOfAnyMember<S> ? unknown : {
    error: "a state needs \"error\", or a failure would look empty";
};
type OnlyStateFields<S> = {
    [K in keyof S]: K extends keyof LoadState<unknown> ? unknown : "not a field of a state";
} & WithErrorField<S>;
type Async<T> = Observable<T> | Subscribable<T> | PromiseLike<T>;
type StatefulSource = Async<unknown> | ((abort: AbortSignal) => Async<unknown>) | Signal<unknown> | ResourceLike<unknown> | AdaptedSource<unknown> | null | undefined;
type SourceInput<S, All, Checked> = [
    All
] extends [
    S
] ? NoInfer<All> | "bind the request, the signal or fromState(() => ({ value, loading, error })), not a value or a service" : S & NoInfer<Checked>;
type Awaits<S> = S extends Observable<infer V> ? V : S extends Subscribable<infer V> ? V : S extends PromiseLike<infer V> ? V : never;
type Emission<S> = S extends Signal<infer V> ? Exclude<V, undefined> : S extends (abort: AbortSignal) => infer R ? Awaits<R> : Awaits<S>;
type EmittedValue<V> = V extends {
    statefulResult: 1;
} ? V extends {
    value: infer T;
} ? T : never : V;
type EmittedError<V> = V extends {
    statefulResult: 1;
} ? V extends {
    error: infer E;
} ? E : never : unknown;
type StateShape = LoadState<unknown> & {
    subscribe?: never;
};
type DeclaredError<S> = S extends null | undefined ? never : S extends AdaptedSource<unknown, infer E> ? E : S extends ResourceLike<unknown> ? Error : S extends StateShape ? Exclude<S[keyof S & "error"], null | undefined | false | ""> : EmittedError<Emission<S>>;
type SourceValue<S> = S extends AdaptedSource<infer T> ? T : S extends ResourceLike<infer T> ? Exclude<T, undefined> : S extends StateShape ? NonNullable<S["value"]> : EmittedValue<Emission<S>>;
type SourceError<S> = [
    DeclaredError<S>
] extends [
    never
] ? unknown : DeclaredError<S>;
type Sources = Readonly<Record<string, StatefulSource>>;
declare function combine<S extends Sources>(sources: S): AdaptedSource<{
    -readonly [K in keyof S]: SourceValue<S[K]>;
}, {
    [K in keyof S]: SourceError<S[K]>;
}[keyof S]>;
interface QueryLike {
    readonly status: Signal<"pending" | "error" | "success">;
    readonly fetchStatus: Signal<"fetching" | "paused" | "idle">;
    readonly data: Signal<unknown>;
    readonly error: Signal<unknown>;
    readonly errorUpdateCount: Signal<number>;
    refetch(): unknown;
}
declare function fromQuery<Q extends QueryLike>(query: Q): AdaptedSource<Exclude<ReturnType<Q["data"]>, undefined>, NonNullable<ReturnType<Q["error"]>>>;
type State = LoadState<unknown>;
declare function fromState<S extends State>(states: ((() => S) | Observable<S> | Subscribable<S>) & NoInfer<(() => OnlyStateFields<S>) | Subscribable<OnlyStateFields<S>>>, options?: {
    reload?(): unknown;
}): AdaptedSource<SourceValue<S>, SourceError<S>>;
interface Options<P> {
    key?(parameter: P): unknown;
}
declare function loadEach<P, S extends StatefulSource>(trigger: Observable<P> | Subscribable<P> | Signal<P | undefined>, start: (parameter: P, abort: AbortSignal) => S, options?: Options<P>): AdaptedSource<SourceValue<S>, SourceError<S>>;
interface Editor<T> {
    update(edit: (value: NonNullable<T>) => T): void;
}
declare class StatefulViewController<T, E = unknown> implements OnDestroy {
    #private;
    readonly ɵtypes: {
        value: T;
        error: E;
    };
    get state(): Signal<ViewState>;
    get value(): Signal<T | undefined>;
    get error(): Signal<E | undefined>;
    get errorKind(): Signal<ErrorKind | undefined>;
    get loading(): Signal<boolean>;
    get canReload(): Signal<boolean>;
    startLoading(options?: AnimationOption): Promise<void>;
    endLoading(outcome?: {
        value: T;
    } | {
        error: E;
    }, options?: AnimationOption): Promise<void>;
    show(name: string): void;
    update(edit: (value: NonNullable<T>) => T): void;
    updater(): Editor<T>["update"];
    reload(): void;
    cancel(): void;
    reset(): void;
    ngOnDestroy(): void;
    static ɵfac: i0.ɵɵFactoryDeclaration<StatefulViewController<any, any>, never>;
    static ɵprov: i0.ɵɵInjectableDeclaration<StatefulViewController<any, any>>;
}
interface StatefulOptions<T = unknown, E = unknown> extends ControllerOptions<T, E> {
    key?: () => unknown;
    injector?: Injector;
}
declare function stateful<S extends StatefulSource>(source: S, options?: StatefulOptions<SourceValue<S>, SourceError<S>>): StatefulViewController<SourceValue<S>, SourceError<S>>;
interface TrackedLoad<T, E = unknown, Reply = T> extends StatefulViewController<T, E> {
    track<V extends Reply>(options?: {
        key?: unknown;
    }): MonoTypeOperatorFunction<V>;
}
type AnythingButAList = (object & {
    readonly [Symbol.unscopables]?: "for a list, give trackedLoad() a value or a type";
}) | string | number | boolean | null | undefined | void;
declare function trackedLoad<T, E = unknown>(options: StatefulOptions<T, E> & {
    value: () => T | null | undefined;
}): TrackedLoad<T, E, unknown>;
declare function trackedLoad<T = AnythingButAList, E = unknown>(options?: StatefulOptions<T, E>): TrackedLoad<T, E>;
interface TransitionOptions {
    animated?: boolean;
    context?: unknown;
}
declare class ViewStateMachine implements OnDestroy {
    #private;
    constructor(defaults?: StatefulViewDefaults);
    get target(): Signal<string | null>;
    get current(): Signal<string | null>;
    add(name: string, placeholder: Placeholder): void;
    get(name: string): Placeholder | undefined;
    remove(name: string): void;
    transitionTo(name: string | null, options?: TransitionOptions): Promise<boolean>;
    ngOnDestroy(): void;
    static ɵfac: i0.ɵɵFactoryDeclaration<ViewStateMachine, never>;
    static ɵprov: i0.ɵɵInjectableDeclaration<ViewStateMachine>;
}
interface Flow<State extends string, Trigger extends string> {
    readonly state: Signal<State>;
    send(trigger: Trigger, options?: TransitionOptions): boolean;
    can(trigger: Trigger): boolean;
}
type StateOf<T> = keyof T & string;
type TriggerOf<T> = {
    [State in keyof T]: keyof T[State] & string;
}[keyof T];
declare function createFlow<const T extends {
    [State in keyof T]: Record<string, StateOf<T>>;
}>(machine: ViewStateMachine, initial: NoInfer<StateOf<T>>, table: T): Flow<StateOf<T>, TriggerOf<T>>;
declare class ViewStateOutlet implements DoCheck, OnDestroy {
    #private;
    constructor();
    set viewStateOutlet(machine: ViewStateMachine | null | undefined);
    ngDoCheck(): void;
    ngOnDestroy(): void;
    static ɵfac: i0.ɵɵFactoryDeclaration<ViewStateOutlet, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<ViewStateOutlet, "[viewStateOutlet]", never, {
        "viewStateOutlet": {
            "alias": "viewStateOutlet";
            "required": true;
        };
    }, {}, never, never, true, never>;
}
interface CommonContext<E> {
    readonly state: ViewState;
    readonly loading: boolean;
    readonly error: E | undefined;
    readonly errorKind?: ErrorKind;
    readonly outage?: boolean;
    readonly canReload: boolean;
    readonly reload: () => void;
    readonly cancel: () => void;
}
interface StatefulViewContext<T, E = unknown> extends CommonContext<E> {
    readonly $implicit: NonNullable<T>;
    readonly statefulView: NonNullable<T>;
}
interface PlaceholderContext<E = unknown> extends CommonContext<E> {
    readonly $implicit: E;
}
type Optional<T> = T | null | undefined;
type Views = Readonly<Record<string, Optional<Placeholder>>>;
declare class StatefulView<S extends StatefulSource | LoadState<unknown>> implements DoCheck, OnDestroy {
    set statefulView(source: SourceInput<S, StatefulSource | LoadState<unknown>, StatefulSource | OnlyStateFields<S>>);
    set statefulViewKey(_key: unknown);
    set statefulViewLoading(placeholder: Optional<LoadingPlaceholder<SourceValue<S>>>);
    set statefulViewEmpty(placeholder: Optional<Placeholder>);
    set statefulViewError(placeholder: Optional<Placeholder>);
    set statefulViewIdle(placeholder: Optional<Placeholder>);
    set statefulViewRefreshing(placeholder: Optional<Placeholder>);
    set statefulViewRefreshError(placeholder: Optional<Placeholder>);
    set statefulViewViews(views: Optional<Views>);
    set statefulViewAnimated(animated: Optional<boolean>);
    set statefulViewInline(inline: Optional<Inline>);
    set statefulViewSteady(steady: Optional<boolean>);
    set statefulViewScope(scope: Optional<boolean>);
    set statefulViewHasContent(test: Optional<(value: NonNullable<SourceValue<S>>) => boolean>);
    set statefulViewOnError(callback: Optional<(error: SourceError<S>) => void>);
    set statefulViewOnErrorWithContent(callback: Optional<(error: SourceError<S>) => void>);
    set statefulViewOnStateChange(callback: Optional<(state: ViewState, previous: ViewState) => void>);
    set statefulViewOnReload(callback: Optional<() => void>);
    static ngTemplateContextGuard<S extends StatefulSource | LoadState<unknown>>(_directive: StatefulView<S>, _context: unknown): _context is StatefulViewContext<SourceValue<S>, SourceError<S>>;
    ngDoCheck(): void;
    ngOnDestroy(): void;
    static ɵfac: i0.ɵɵFactoryDeclaration<StatefulView<any>, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<StatefulView<any>, "[statefulView]", never, {
        "statefulView": {
            "alias": "statefulView";
            "required": true;
        };
        "statefulViewKey": {
            "alias": "statefulViewKey";
            "required": false;
        };
        "statefulViewLoading": {
            "alias": "statefulViewLoading";
            "required": false;
        };
        "statefulViewEmpty": {
            "alias": "statefulViewEmpty";
            "required": false;
        };
        "statefulViewError": {
            "alias": "statefulViewError";
            "required": false;
        };
        "statefulViewIdle": {
            "alias": "statefulViewIdle";
            "required": false;
        };
        "statefulViewRefreshing": {
            "alias": "statefulViewRefreshing";
            "required": false;
        };
        "statefulViewRefreshError": {
            "alias": "statefulViewRefreshError";
            "required": false;
        };
        "statefulViewViews": {
            "alias": "statefulViewViews";
            "required": false;
        };
        "statefulViewAnimated": {
            "alias": "statefulViewAnimated";
            "required": false;
        };
        "statefulViewInline": {
            "alias": "statefulViewInline";
            "required": false;
        };
        "statefulViewSteady": {
            "alias": "statefulViewSteady";
            "required": false;
        };
        "statefulViewScope": {
            "alias": "statefulViewScope";
            "required": false;
        };
        "statefulViewHasContent": {
            "alias": "statefulViewHasContent";
            "required": false;
        };
        "statefulViewOnError": {
            "alias": "statefulViewOnError";
            "required": false;
        };
        "statefulViewOnErrorWithContent": {
            "alias": "statefulViewOnErrorWithContent";
            "required": false;
        };
        "statefulViewOnStateChange": {
            "alias": "statefulViewOnStateChange";
            "required": false;
        };
        "statefulViewOnReload": {
            "alias": "statefulViewOnReload";
            "required": false;
        };
    }, {}, never, never, true, never>;
}
declare class StatefulViewPlaceholder<S extends StatefulSource | LoadState<unknown> | ""> {
    readonly statefulViewPlaceholder: i0.InputSignal<S>;
    static ngTemplateContextGuard<S extends StatefulSource | LoadState<unknown> | "">(_directive: StatefulViewPlaceholder<S>, _context: unknown): _context is PlaceholderContext<SourceError<S>>;
    static ɵfac: i0.ɵɵFactoryDeclaration<StatefulViewPlaceholder<any>, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<StatefulViewPlaceholder<any>, "ng-template[statefulViewPlaceholder]", never, {
        "statefulViewPlaceholder": {
            "alias": "statefulViewPlaceholder";
            "required": true;
            "isSignal": true;
        };
    }, {}, never, never, true, never>;
}
interface RunningTransition {
    readonly finished: PromiseLike<unknown>;
    cancel(): void;
}
type TransitionPhase = "enter" | "leave";
type ViewTransition = (element: HTMLElement, phase: TransitionPhase) => RunningTransition | undefined;
declare function withFade({ duration }?: {
    duration?: number;
}): StatefulViewFeature;
declare function withTransition(create: () => ViewTransition, { skippable }?: {
    skippable?: readonly TransitionPhase[];
}): StatefulViewFeature;
declare function provideStatefulView(config?: StatefulViewConfig | StatefulViewFeature, ...features: StatefulViewFeature[]): Provider[];
declare abstract class StatefulViewScope {
    abstract readonly loading: Signal<number>;
    abstract readonly failed: Signal<number>;
    abstract retry(): void;
    abstract reload(): void;
}
interface ScopeOptions {
    outage?: PlaceholderView | null;
    reconnect?: boolean;
}
declare function withScope(options?: ScopeOptions): StatefulViewFeature;
declare function withRefreshViews(): StatefulViewFeature;
declare function withDefaultViews(): StatefulViewFeature;
interface ErrorKindOptions {
    classify?(error: unknown): ErrorKind | null | undefined;
}
declare function withErrorKinds(options?: ErrorKindOptions): StatefulViewFeature;
type Text = string | (() => string | undefined);
type ErrorText = string | ((error: unknown) => string | undefined);
interface Announcements {
    loading?: Text;
    empty?: Text;
    error?: Text;
    refreshFailed?: Text;
}
interface StatefulViewText {
    loading?: Text;
    empty?: Text;
    error?: ErrorText;
    retry?: Text;
    offline?: ErrorText;
    unreachable?: ErrorText;
    temporary?: ErrorText;
    forbidden?: ErrorText;
    unauthorized?: ErrorText;
    notFound?: ErrorText;
    refreshing?: Text;
    refreshError?: ErrorText;
    refreshOffline?: ErrorText;
    incomplete?: ErrorText;
    retrying?: Text;
    dismiss?: Text;
    outage?: ErrorText;
    quiet?: Text;
    actionError?: ErrorText;
    actionUnconfirmed?: ErrorText;
    actionBusy?: ErrorText;
    announcements?: Announcements;
}
declare const TEXTS: InjectionToken<StatefulViewText>;
declare function withText(text: StatefulViewText | (() => StatefulViewText)): StatefulViewFeature;
interface RetryOptions {
    attempts?: number;
    delay?: number;
}
declare function withRetry(options?: RetryOptions): StatefulViewFeature;
declare function skeleton<T>(sample: T): Skeleton<T>;
interface Keyed {
    readonly key: unknown;
}
interface ActionLink {
    readonly queues: boolean;
    isBusy(keyed: Keyed | undefined): boolean;
    isFailed(keyed: Keyed | undefined): boolean;
    expectKey(): void;
    keepClear(element: Element): () => void;
    preview(state: "busy" | "failed" | undefined): void;
}
interface HasLink {
    readonly ɵlink: ActionLink;
}
type UnlessBoolean<T, Message> = [
    T
] extends [
    never
] ? unknown : 0 extends 1 & T ? unknown : [
    T
] extends [
    boolean
] ? Message : unknown;
type OverlayInput<S> = [
    S
] extends [
    Subscribable<unknown>
] ? UnlessBoolean<SourceValue<S>, "an Observable<boolean> needs \"| async\""> : [
    S
] extends [
    Signal<infer T>
] ? undefined extends T ? UnlessBoolean<NonNullable<T>, "a Signal<boolean | undefined> has to be called: busy()"> : unknown : StatefulSource | boolean | HasLink | OnlyStateFields<S>;
declare class StatefulOverlay<S extends StatefulSource | LoadState<unknown> | boolean | HasLink> implements DoCheck, AfterViewChecked, OnDestroy {
    #private;
    get controller(): StatefulViewController<SourceValue<S>, SourceError<S>>;
    set statefulOverlay(source: SourceInput<S, StatefulSource | LoadState<unknown> | boolean | HasLink, OverlayInput<S>>);
    set statefulOverlayKey(key: unknown);
    set statefulOverlayLoading(placeholder: Optional<Placeholder>);
    set statefulOverlayEmpty(placeholder: Optional<Placeholder>);
    set statefulOverlayError(placeholder: Optional<Placeholder>);
    set statefulOverlayIdle(placeholder: Optional<Placeholder>);
    set statefulOverlayRefreshing(placeholder: Optional<Placeholder>);
    set statefulOverlayRefreshError(placeholder: Optional<Placeholder>);
    set statefulOverlayViews(views: Optional<Views>);
    set statefulOverlayAnimated(animated: Optional<boolean>);
    set statefulOverlayInline(inline: Optional<Inline>);
    set statefulOverlaySteady(steady: Optional<boolean>);
    set statefulOverlayScope(scope: Optional<boolean>);
    set statefulOverlayHasContent(test: Optional<(value: NonNullable<SourceValue<S>>) => boolean>);
    set statefulOverlayOnError(callback: Optional<(error: SourceError<S>) => void>);
    set statefulOverlayOnErrorWithContent(callback: Optional<(error: SourceError<S>) => void>);
    set statefulOverlayOnStateChange(callback: Optional<(state: ViewState, previous: ViewState) => void>);
    set statefulOverlayOnReload(callback: Optional<() => void>);
    ngDoCheck(): void;
    ngAfterViewChecked(): void;
    ngOnDestroy(): void;
    static ɵfac: i0.ɵɵFactoryDeclaration<StatefulOverlay<any>, never>;
    static ɵdir: i0.ɵɵDirectiveDeclaration<StatefulOverlay<any>, "[statefulOverlay]", [
        "statefulOverlay"
    ], {
        "statefulOverlay": {
            "alias": "statefulOverlay";
            "required": true;
        };
        "statefulOverlayKey": {
            "alias": "statefulOverlayKey";
            "required": false;
        };
        "statefulOverlayLoading": {
            "alias": "statefulOverlayLoading";
            "required": false;
        };
        "statefulOverlayEmpty": {
            "alias": "statefulOverlayEmpty";
            "required": false;
        };
        "statefulOverlayError": {
            "alias": "statefulOverlayError";
            "required": false;
        };
        "statefulOverlayIdle": {
            "alias": "statefulOverlayIdle";
            "required": false;
        };
        "statefulOverlayRefreshing": {
            "alias": "statefulOverlayRefreshing";
            "required": false;
        };
        "statefulOverlayRefreshError": {
            "alias": "statefulOverlayRefreshError";
            "required": false;
        };
        "statefulOverlayViews": {
            "alias": "statefulOverlayViews";
            "required": false;
        };
        "statefulOverlayAnimated": {
            "alias": "statefulOverlayAnimated";
            "required": false;
        };
        "statefulOverlayInline": {
            "alias": "statefulOverlayInline";
            "required": false;
        };
        "statefulOverlaySteady": {
            "alias": "statefulOverlaySteady";
            "required": false;
        };
        "statefulOverlayScope": {
            "alias": "statefulOverlayScope";
            "required": false;
        };
        "statefulOverlayHasContent": {
            "alias": "statefulOverlayHasContent";
            "required": false;
        };
        "statefulOverlayOnError": {
            "alias": "statefulOverlayOnError";
            "required": false;
        };
        "statefulOverlayOnErrorWithContent": {
            "alias": "statefulOverlayOnErrorWithContent";
            "required": false;
        };
        "statefulOverlayOnStateChange": {
            "alias": "statefulOverlayOnStateChange";
            "required": false;
        };
        "statefulOverlayOnReload": {
            "alias": "statefulOverlayOnReload";
            "required": false;
        };
    }, {}, never, never, true, never>;
}
interface ActionOptions<A extends unknown[] = unknown[], E = unknown, T = unknown> {
    key?: (...args: A) => unknown;
    message?: string | null | ((error: E) => string | null | undefined);
    onSuccess?: (value: T, ...args: A) => unknown;
    onError?: (error: E, ...args: A) => unknown;
    label?: (...args: A) => string | number | null | undefined;
    owner?: () => unknown;
    overlap?: "ignore" | "queue" | "latest";
    injector?: Injector;
}
interface ActionsOptions<E = unknown> {
    reason?(error: E): unknown;
    ignore?(error: E): unknown;
    notify?(text: string, error: E): void;
}
type Uninferred<A extends unknown[]> = [
    A
][A extends unknown ? 0 : never];
interface StatefulAction<A extends unknown[] = [
], T = unknown, E = unknown> extends HasLink {
    readonly run: (...args: A) => Promise<Result<T, E>>;
    readonly busy: Signal<boolean> & ((key: unknown) => boolean);
    readonly error: Signal<E | undefined>;
    readonly errorKind: Signal<ErrorKind | undefined>;
    readonly reset: () => void;
}
declare function action<A extends unknown[], T, E = unknown>(write: (...args: A) => Observable<T> | Subscribable<T> | PromiseLike<T>, options?: ActionOptions<Uninferred<A>, E, NoInfer<T>>): StatefulAction<A, T, E>;
interface WriteError {
    readonly status?: number;
    readonly message?: string;
    readonly error?: {
        readonly [field: string]: unknown;
        readonly detail?: unknown;
        readonly title?: unknown;
        readonly message?: unknown;
        readonly error?: unknown;
        readonly errors?: unknown;
    } | null;
}
declare function withActions<E = WriteError>(options?: ActionsOptions<E> | (() => ActionsOptions<E>)): StatefulViewFeature;
declare class StatefulViewModule {
    static ɵfac: i0.ɵɵFactoryDeclaration<StatefulViewModule, never>;
    static ɵmod: i0.ɵɵNgModuleDeclaration<StatefulViewModule, never, [
        typeof StatefulView,
        typeof StatefulViewPlaceholder,
        typeof ViewStateOutlet,
        typeof StatefulOverlay
    ], [
        typeof StatefulView,
        typeof StatefulViewPlaceholder,
        typeof ViewStateOutlet,
        typeof StatefulOverlay
    ]>;
    static ɵinj: i0.ɵɵInjectorDeclaration<StatefulViewModule>;
}
declare function assertKeys(name: string, options: object, known: readonly string[]): void;
type Read = <T>(given: T | ((error: unknown) => T), error?: unknown) => T | undefined;
declare function readerFor(injector: Injector): Read;
declare const ANNOUNCEMENTS: {
    error: string;
    refreshFailed: string;
    empty: string;
    loading: string;
};
declare function isVisible(element: Element | null | undefined): boolean;
declare function borrowAttribute(element: Element, name: string, value: string, own?: string | null): () => void;
declare function activeIn(element: Element): HTMLElement | null;
declare function focusedElement(): HTMLElement | undefined;
declare function takesFocus(element: HTMLElement): boolean;
declare function forceFocus(element: HTMLElement): boolean;
declare function restoreFocus(injector: Injector, target: HTMLElement | null, fallback?: HTMLElement): void;
declare function matches(element: Element, selector: string): boolean;
declare function childrenOf(element: Element): Element[];
declare function openModal(): Element | undefined;
export { Result, STATEFUL_VIEW_DEFAULTS, StatefulOverlay, StatefulView, StatefulViewController, StatefulViewModule, StatefulViewPlaceholder, StatefulViewScope, ViewStateMachine, ViewStateOutlet, action, combine, createFlow, fromQuery, fromState, loadEach, provideStatefulView, skeleton, stateful, toResult, trackedLoad, withActions, withDefaultViews, withErrorKinds, withFade, withRefreshViews, withRetry, withScope, withText, withTransition, ACCESSIBILITY as ɵACCESSIBILITY, ANNOUNCEMENTS as ɵANNOUNCEMENTS, INSPECTOR as ɵINSPECTOR, TEXTS as ɵTEXTS, activeIn as ɵactiveIn, assertKeys as ɵassertKeys, borrowAttribute as ɵborrowAttribute, childrenOf as ɵchildrenOf, focusedElement as ɵfocusedElement, forceFocus as ɵforceFocus, isVisible as ɵisVisible, matches as ɵmatches, openModal as ɵopenModal, readerFor as ɵreaderFor, restoreFocus as ɵrestoreFocus, takesFocus as ɵtakesFocus };
export type { ActionOptions, AdaptedSource, ErrorKind, Flow, Insets, LoadState, Placeholder, PlaceholderContext, PlaceholderOptions, Skeleton, SourceError, SourceValue, StatefulAction, StatefulOptions, StatefulSource, StatefulViewConfig, StatefulViewContext, StatefulViewFeature, StatefulViewText, TrackedLoad, TransitionOptions, ViewState, ViewTransition, AccessibilityHooks as ɵAccessibilityHooks, Failure as ɵFailure, Inspector as ɵInspector, LoadEvent as ɵLoadEvent, LoadRef as ɵLoadRef, OutletRef as ɵOutletRef, Situation as ɵSituation };
