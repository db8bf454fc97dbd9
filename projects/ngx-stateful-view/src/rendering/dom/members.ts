/** A form's fields hide its members of the same name. These read past an `<input name="style">`. */

function memberOf<E extends Element, K extends keyof E>(element: E, name: K): E[K] {
  return Reflect.get(Object.getPrototypeOf(element), name, element);
}

export function matches(element: Element, selector: string): boolean {
  return memberOf(element, 'matches').call(element, selector);
}

export function childrenOf(element: Element): Element[] {
  return Array.from(memberOf(element, 'children'));
}

export function styleOf(element: HTMLElement): CSSStyleDeclaration {
  return memberOf(element, 'style');
}
