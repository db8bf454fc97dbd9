const realSetTimeout = window.setTimeout.bind(window);
let fake = false;

/** Puts the specs of the enclosing `describe` on a fake clock. */
export function useFakeClock() {
  beforeEach(() => {
    jasmine.clock().install();
    fake = true;
  });
  afterEach(() => {
    jasmine.clock().uninstall();
    fake = false;
  });
}

function nextTask() {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

export function sleep(ms: number) {
  return new Promise((resolve) => realSetTimeout(resolve, ms));
}

/** Lets Angular's own scheduler run. It forces no change detection, so a missing mark shows. */
export async function settle() {
  for (let turn = 0; turn < 4; turn++) {
    if (fake) {
      await nextTask();
      jasmine.clock().tick(0);
    } else {
      await sleep(0);
    }
  }
  await nextTask();
}

export async function tick(ms: number) {
  await settle();
  jasmine.clock().tick(ms);
  await settle();
}

/** Lets the browser draw, after which floating views have been placed. It works on a fake clock too. */
export async function drawn() {
  await settle();
  for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  await settle();
}

/** Waits in real time, for what depends on real animations. */
export async function until(condition: () => unknown) {
  for (let tries = 0; !condition(); tries++) {
    if (tries > 400) throw new Error(`Never became true: ${condition}`);
    await sleep(10);
  }
}

/** Counts the timers that are set from now on and have neither fired nor been cleared. */
export function trackTimers() {
  const live = new Set<unknown>();
  const [set, clear] = [window.setTimeout, window.clearTimeout];
  window.setTimeout = ((run: () => void, ms) => {
    const id = set(() => (live.delete(id), run()), ms);
    live.add(id);
    return id;
  }) as typeof setTimeout;
  window.clearTimeout = (id) => (live.delete(id), clear(id));
  return {
    stop() {
      [window.setTimeout, window.clearTimeout] = [set, clear];
      return live.size;
    },
  };
}
