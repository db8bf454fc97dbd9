type Lengths = Map<Element, number>;

/**
 * Asking an element for its animations costs as much as asking the whole page. So each document or
 * shadow root is asked once for all the views that started a transition together.
 */
const surveys = /* @__PURE__ */ new WeakMap<Node, Lengths>();

/**
 * The milliseconds of the longest finite animation that has just started in or on `elements`. Call
 * it in a microtask, when the other views of the same change detection have started theirs.
 */
export function longestNewAnimation(elements: readonly Element[]): number {
  return Math.max(
    0,
    ...elements.map((element) => lengthsIn(element.getRootNode()).get(element) ?? 0),
  );
}

function lengthsIn(root: Node): Lengths {
  if (!surveys.has(root)) queueMicrotask(() => surveys.delete(root));
  const lengths = surveys.get(root) ?? survey(root as Partial<DocumentOrShadowRoot>);
  surveys.set(root, lengths);
  return lengths;
}

function survey(root: Partial<DocumentOrShadowRoot>): Lengths {
  const lengths: Lengths = new Map();
  for (const { effect, pending, currentTime } of root.getAnimations?.() ?? []) {
    const length = Number(effect?.getComputedTiming().endTime);
    const isNew = pending || !currentTime;
    if (!isNew || !Number.isFinite(length)) continue;
    for (let node = (effect as KeyframeEffect).target; node; node = node.parentElement) {
      lengths.set(node, Math.max(length, lengths.get(node) ?? 0));
    }
  }
  return lengths;
}
