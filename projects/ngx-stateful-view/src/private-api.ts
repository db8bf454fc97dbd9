/** What the other entry points share with this one. It is not for applications, and may change. */
export type {
  AccessibilityHooks as ɵAccessibilityHooks,
  Situation as ɵSituation,
  OutletRef as ɵOutletRef,
} from './core/config/extensions';
export type {
  Failure as ɵFailure,
  LoadEvent as ɵLoadEvent,
  LoadRef as ɵLoadRef,
} from './core/config/load-ref';
export {
  ACCESSIBILITY as ɵACCESSIBILITY,
  INSPECTOR as ɵINSPECTOR,
  type Inspector as ɵInspector,
} from './core/config/features';
export { assertKeys as ɵassertKeys } from './core/support/errors';
export { TEXTS as ɵTEXTS } from './core/text/texts';
export { readerFor as ɵreaderFor } from './core/support/user-code';
export { ANNOUNCEMENTS as ɵANNOUNCEMENTS } from './core/text/english';
export { isVisible as ɵisVisible } from './rendering/dom/ancestors';
export { borrowAttribute as ɵborrowAttribute } from './rendering/dom/borrow';
export {
  activeIn as ɵactiveIn,
  focusedElement as ɵfocusedElement,
  forceFocus as ɵforceFocus,
  restoreFocus as ɵrestoreFocus,
  takesFocus as ɵtakesFocus,
} from './rendering/dom/focus';
export { childrenOf as ɵchildrenOf, matches as ɵmatches } from './rendering/dom/members';
export { openModal as ɵopenModal } from './rendering/dom/top-layer';
