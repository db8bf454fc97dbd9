export type { AccessibilityText } from './text';
export { withAccessibility } from './with-accessibility';
