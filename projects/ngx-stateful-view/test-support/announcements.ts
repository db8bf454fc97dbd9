let observer: MutationObserver | undefined;

afterEach(() => observer?.disconnect());

/** Returns a list that gets each message which is put into a live region from now on. */
export function trackAnnouncements() {
  const heard: string[] = [];
  observer = new MutationObserver((records) => {
    for (const { target, addedNodes } of records) {
      if (!(target as Element).hasAttribute('aria-live')) continue;
      addedNodes.forEach((node) => heard.push(node.textContent!));
    }
  });
  observer.observe(document.body, { childList: true, subtree: true });
  return heard;
}
