/**
 * Follows the listeners that are added from now on to what outlives a component: the window, its
 * viewport, the document, and the body.
 */
export function trackListeners() {
  const live: { target: EventTarget; type: string; listener: unknown; capture: boolean }[] = [];
  const targets = [window, visualViewport!, document, document.documentElement, document.body];
  const originals = targets.map((target) => Object.getOwnPropertyDescriptors(target));

  for (const target of targets as EventTarget[]) {
    const { addEventListener, removeEventListener } = target;
    const indexOf = (type, listener, options) =>
      live.findIndex(
        (one) =>
          one.target === target &&
          one.type === type &&
          one.listener === listener &&
          one.capture === isCapturing(options),
      );
    const forget = (type, listener, options) => {
      const index = indexOf(type, listener, options);
      if (index >= 0) live.splice(index, 1);
    };
    target.addEventListener = (type, listener, options) => {
      if (indexOf(type, listener, options) < 0)
        live.push({ target, type, listener, capture: isCapturing(options) });
      (options as AddEventListenerOptions)?.signal?.addEventListener('abort', () =>
        forget(type, listener, options),
      );
      addEventListener.call(target, type, listener, options);
    };
    target.removeEventListener = (type, listener, options) => {
      forget(type, listener, options);
      removeEventListener.call(target, type, listener, options);
    };
  }

  return {
    count: () => live.length,
    /** Returns the types of those that are left. */
    stop() {
      targets.forEach((target, at) => {
        for (const name of ['addEventListener', 'removeEventListener']) {
          Reflect.deleteProperty(target, name);
          if (originals[at][name]) Object.defineProperty(target, name, originals[at][name]);
        }
      });
      return live.map(({ type }) => type).sort();
    },
  };
}

function isCapturing(options) {
  return options === true || !!options?.capture;
}
