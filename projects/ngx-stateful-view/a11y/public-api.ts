export { withAccessibility } from './with-accessibility';
