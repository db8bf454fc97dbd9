/** Sets inline styles, and returns a function that brings the element's own back. */
export function override(element: HTMLElement, values: Record<string, string>): () => void {
  const { style } = element;
  const own = Object.keys(values).map((name) => ({
    name,
    value: style.getPropertyValue(name),
    priority: style.getPropertyPriority(name),
  }));
  for (const [name, value] of Object.entries(values)) style.setProperty(name, value);
  return () => {
    for (const { name, value, priority } of own) {
      if (value) style.setProperty(name, value, priority);
      else removeStyle(element, name);
    }
  };
}

/** Leaves no empty attribute behind, which a content security policy would report. */
export function removeStyle(element: HTMLElement, name: string): void {
  element.style.removeProperty(name);
  if (!element.getAttribute('style')) element.removeAttribute('style');
}
