import {
  ElementRef,
  EnvironmentInjector,
  Injector,
  reflectComponentType,
  signal,
  untracked,
} from '@angular/core';
import { ActivatedRoute, ActivatedRouteSnapshot } from '@angular/router';
import { type Observable, merge, skip } from 'rxjs';

const refs = /* @__PURE__ */ new WeakMap<ActivatedRoute, RouteRef>();

/** The route of the component around an injector, unless that is one whose path never changes. */
export function routeAt(injector: Injector): RouteRef | undefined {
  // A service has only the root route. Asking for it would create the router, which may need the service.
  if (injector instanceof EnvironmentInjector) return undefined;
  const route = injector.get(ActivatedRoute, null);
  return route instanceof ActivatedRoute && isFromRouter(route) ? refOf(route) : undefined;
}

/** Whether the injector is that of a route's own component, rather than of one inside it. */
export function isPage(injector: Injector): boolean {
  const type = routeAt(injector) && injector.get(ActivatedRoute).snapshot.component;
  const host: Element | undefined = injector.get(ElementRef, null)?.nativeElement;
  return !!type && reflectComponentType(type)?.selector === host?.localName;
}

/** A test may make an `ActivatedRoute` by itself, which is in no tree. */
function isFromRouter(route: ActivatedRoute): boolean {
  return route.snapshot instanceof ActivatedRouteSnapshot && !!route.snapshot.routeConfig;
}

function refOf(route: ActivatedRoute): RouteRef {
  const ref = refs.get(route) ?? new RouteRef(route);
  refs.set(route, ref);
  return ref;
}

/** A route that the router may reuse for another path, as from `/item/1` to `/item/2`. */
export class RouteRef {
  readonly #route: ActivatedRoute;
  readonly #version = signal(0);
  readonly #listeners = new Set<() => void>();

  constructor(route: ActivatedRoute) {
    this.#route = route;
    // This comes before any subscription of a view, so it hears of a navigation before those do.
    // The streams are the route's own, so the subscription goes with the route.
    const streams: Observable<unknown>[] = [route.queryParams, route.params, route.url];
    merge(...streams.map((stream) => stream.pipe(skip(1)))).subscribe(() => {
      untracked(() => this.#version.update((version) => version + 1));
      for (const listener of [...this.#listeners]) listener();
    });
  }

  get params(): Observable<unknown> {
    return this.#route.params;
  }

  /** The routes from the top down to this one, without the root. */
  get pathFromRoot(): RouteRef[] {
    return this.#route.pathFromRoot.slice(1).map(refOf);
  }

  /** Its segments and those of its ancestors, without parameters. It tracks a signal. */
  path(): string {
    for (const route of this.pathFromRoot) route.#version();
    const { pathFromRoot } = latestSnapshotOf(this.#route) ?? this.#route.snapshot;
    const segments = pathFromRoot.flatMap((snapshot) => snapshot.url);
    return segments.map((segment) => encodeURIComponent(segment.path)).join('/');
  }

  /** Whether the router has left it, be it for good or to bring it back later. */
  isDetached(): boolean {
    return !latestSnapshotOf(this.#route);
  }

  /** Calls `listener` whenever the path may have changed. Returns what ends that. */
  listen(listener: () => void): () => void {
    const routes = this.pathFromRoot;
    for (const route of routes) route.#listeners.add(listener);
    return () => routes.forEach((route) => route.#listeners.delete(listener));
  }
}

/**
 * A navigation updates its routes one by one from the root, and each tells its subscribers at once.
 * So only the root's snapshot has the whole of the new path from the start.
 */
function latestSnapshotOf(route: ActivatedRoute): ActivatedRouteSnapshot | undefined {
  const { parent, outlet, routeConfig } = route;
  if (!parent) return route.snapshot;
  if (!parent.children.includes(route)) return undefined;
  return latestSnapshotOf(parent)?.children.find(
    (child) => child.outlet === outlet && child.routeConfig === routeConfig,
  );
}
