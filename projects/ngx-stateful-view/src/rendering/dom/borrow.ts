/** Writes on the application's elements for a while. Each function returns what undoes that. */
import { styleOf } from './members';

class Loan {
  borrowers = 0;
  /** Only an observer tells that the application has written the same value as ours. */
  readonly #observer?: MutationObserver;

  constructor(
    private readonly element: Element,
    private readonly name: string,
    private readonly value: string,
    private own: string | null,
  ) {
    element.setAttribute(name, value);
    // The server has none.
    if (typeof MutationObserver === 'undefined') return;
    this.#observer = new MutationObserver(() => this.#takeOver());
    this.#observer.observe(element, { attributes: true, attributeFilter: [name] });
  }

  end(): void {
    if (this.#observer?.takeRecords().length) this.#takeOver();
    this.#observer?.disconnect();
    if (this.own === null) this.element.removeAttribute(this.name);
    else this.element.setAttribute(this.name, this.own);
  }

  #takeOver(): void {
    this.own = this.element.getAttribute(this.name);
    this.element.setAttribute(this.name, this.value);
    this.#observer?.takeRecords();
  }
}

const loans = /* @__PURE__ */ new WeakMap<Element, Map<string, Loan>>();

/**
 * The attribute has our value until its last borrower gives it back, and then the application's
 * latest. Pass `null` for `own` where the present value is the one that the server has borrowed.
 */
export function borrowAttribute(
  element: Element,
  name: string,
  value: string,
  own = element.getAttribute(name),
): () => void {
  const byName = loans.get(element) ?? new Map<string, Loan>();
  const loan = byName.get(name) ?? new Loan(element, name, value, own);
  loans.set(element, byName.set(name, loan));
  loan.borrowers++;
  return () => {
    if (--loan.borrowers) return;
    byName.delete(name);
    loan.end();
  };
}

/** Sets inline styles. One that the application sets meanwhile stays. */
export function borrowStyles(element: HTMLElement, values: Record<string, string>): () => void {
  const style = styleOf(element);
  const undo = Object.entries(values).map(([name, value]) => {
    const own = style.getPropertyValue(name);
    const priority = style.getPropertyPriority(name);
    style.setProperty(name, value);
    const ours = style.getPropertyValue(name);
    return () => {
      if (style.getPropertyValue(name) !== ours) return;
      if (own) style.setProperty(name, own, priority);
      else removeStyle(element, name);
    };
  });
  return () => undo.forEach((one) => one());
}

/** Leaves no empty attribute behind, which a content security policy would report. */
export function removeStyle(element: HTMLElement, name: string): void {
  styleOf(element).removeProperty(name);
  if (!element.getAttribute('style')) element.removeAttribute('style');
}
