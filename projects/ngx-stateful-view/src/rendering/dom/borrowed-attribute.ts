/** An attribute that has our value for a while, and afterwards the application's latest. */
export class BorrowedAttribute {
  /** Only an observer tells that the application has written the same value as ours. */
  readonly #observer?: MutationObserver;
  #own: string | null;

  constructor(
    private readonly element: Element,
    private readonly name: string,
    private readonly value: string,
    own = element.getAttribute(name),
  ) {
    this.#own = own;
    element.setAttribute(name, value);
    // The server has none.
    if (typeof MutationObserver === 'undefined') return;
    this.#observer = new MutationObserver(() => this.#takeOver());
    this.#observer.observe(element, { attributes: true, attributeFilter: [name] });
  }

  /** Takes in at once what the application has written. */
  renew(): void {
    const isWritten = this.#observer?.takeRecords().length;
    if (isWritten || this.element.getAttribute(this.name) !== this.value) this.#takeOver();
  }

  giveBack(): void {
    this.renew();
    this.#observer?.disconnect();
    if (this.#own === null) this.element.removeAttribute(this.name);
    else this.element.setAttribute(this.name, this.#own);
  }

  #takeOver(): void {
    this.#own = this.element.getAttribute(this.name);
    this.element.setAttribute(this.name, this.value);
    this.#observer?.takeRecords();
  }
}
