import type { Injector } from '@angular/core';
import { RouteRef, routeAt } from './route';

/**
 * Runs `subscribe`. If that reads the parameters of the injector's route or of an ancestor, the
 * path down to that route is the key of what it gives, and `onChange` is called when that is
 * another. It is called before the parameters' own subscribers. Returns what ends the watch.
 */
export function keyByRoute(
  injector: Injector,
  subscribe: () => void,
  onChange: () => void,
): (() => void) | undefined {
  const own = routeAt(injector);
  if (!own) {
    subscribe();
    return undefined;
  }
  const route = deepestRead(own.pathFromRoot, subscribe);
  const key = route?.path();
  return route?.listen(() => route.path() !== key && onChange());
}

/**
 * Nothing tells that an Observable has been subscribed to, so its `subscribe` is wrapped for the
 * while. Counting its observers would miss a `take(1)`. `paramMap` is a pipe on `params`.
 */
function deepestRead(routes: RouteRef[], run: () => void): RouteRef | undefined {
  let deepest = -1;
  const undo = routes.map(({ params }, depth) => {
    const { subscribe } = params;
    params.subscribe = (...args: unknown[]) => {
      deepest = Math.max(deepest, depth);
      return Reflect.apply(subscribe, params, args);
    };
    return () => (params.subscribe = subscribe);
  });
  try {
    run();
  } finally {
    undo.forEach((restore) => restore());
  }
  return routes[deepest];
}
