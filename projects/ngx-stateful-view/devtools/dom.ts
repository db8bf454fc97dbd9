import { FORCES, Force } from './forcing';

/** Children that are strings become text, never markup. */
export function element<K extends keyof HTMLElementTagNameMap>(
  name: K,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const made = document.createElement(name);
  for (const [attribute, value] of Object.entries(attributes)) made.setAttribute(attribute, value);
  made.append(...children);
  return made;
}

export function setText(target: Element, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}

export function forceSelect(onChange: (force: Force) => void): HTMLSelectElement {
  const options = Object.entries(FORCES).map(([value, label]) =>
    element('option', { value }, label),
  );
  const select = element('select', {}, ...options);
  select.addEventListener('change', () => onChange(select.value as Force));
  return select;
}
