export { withAngularAnimations, type AngularAnimations } from './with-angular-animations';
