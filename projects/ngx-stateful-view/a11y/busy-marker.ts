/** Sets `aria-busy` on elements, and gives each its own value back afterwards. */
export class BusyMarker {
  readonly #original = new Map<Element, string | null>();

  mark(elements: readonly Element[]): void {
    for (const element of elements) {
      if (this.#original.has(element)) continue;
      this.#original.set(element, element.getAttribute('aria-busy'));
      element.setAttribute('aria-busy', 'true');
    }
  }

  clear(): void {
    for (const [element, value] of this.#original) {
      if (value === null) element.removeAttribute('aria-busy');
      else element.setAttribute('aria-busy', value);
    }
    this.#original.clear();
  }
}
