/** Sets inline styles, and returns a function that brings the element's own back. */
export function override({ style }: HTMLElement, values: Record<string, string>): () => void {
  const own = Object.keys(values).map((name) => ({ name, value: style.getPropertyValue(name) }));
  for (const [name, value] of Object.entries(values)) style.setProperty(name, value);
  return () => {
    for (const { name, value } of own) style.setProperty(name, value || '');
  };
}
