/**
 * All that the library knows of UI kits. HTML and ARIA decide everything else.
 */
import { matches } from './members';

/**
 * Bootstrap's classes are everyday words, which a page without it may use for anything. The root
 * is asked, as an element may not be in the page yet. The server has no styles to ask.
 */
export function hasBootstrap(): boolean {
  if (typeof getComputedStyle === 'undefined') return false;
  return !!getComputedStyle(document.documentElement).getPropertyValue('--bs-primary');
}

const KIT_BUTTON =
  '.mat-mdc-button-base,' + // Material
  'a.btn,label.btn,.btn[role=button],' + // Bootstrap
  'p-button,.p-button,' + // PrimeNG
  'ion-button,ion-fab-button'; // Ionic

/** Whether it is one button, whatever it holds. */
export function isKitButton(element: Element): boolean {
  return matches(element, KIT_BUTTON) || (matches(element, '.btn') && hasBootstrap());
}

/** Toggles its input for a click that is not on that. */
export const KIT_TOGGLE = 'mat-checkbox,mat-radio-button';

/** Is another control that allows no button inside it. */
export const KIT_CONTROL = '.mdc-tab,.mat-mdc-chip';

/** Is a card, even if it is a link. */
export const KIT_CARD =
  'mat-card,' + // Material
  '.card,' + // Bootstrap
  'p-card,' + // PrimeNG
  'ion-card'; // Ionic

/** Has no room for a sentence: a bar, a badge, or the end of an item or a field. */
export const KIT_TIGHT =
  'mat-toolbar,.mat-mdc-tab-links,mat-button-toggle-group,mat-label,' + // Material
  '[matListItemMeta],[matSuffix],[matIconSuffix],[matTextSuffix],' +
  'ion-toolbar,ion-buttons,ion-badge,ion-item>[slot=end]'; // Ionic

/** Is Bootstrap's bar. Without Bootstrap it is a bar only if it is low, as it may be a side panel. */
export const KIT_NAVBAR = '.navbar';

/** Has its words in a wrapper, so a view that is its child stands beside those. */
export const KIT_ITEM =
  'mat-card-header,' + // Material
  'ion-item'; // Ionic

/** Cuts its text off after one line, or lets it lie over what follows. */
export const KIT_ONE_LINE = 'mat-hint,.mdc-list-item__content';

/** Is a row with a negative margin, which each chip makes up for. */
export const KIT_CHIPS = '.mdc-evolution-chip-set__chips';

/** Lies over the page, and may lack the role of a dialog. */
export const KIT_DIALOG =
  '.mat-drawer-over,' + // Material
  '.modal,.offcanvas,' + // Bootstrap
  '.p-drawer,' + // PrimeNG
  'ion-modal,ion-popover,ion-menu'; // Ionic

/** Is a modal dialog, although it may lack `aria-modal`. */
export const KIT_MODAL =
  '.cdk-overlay-backdrop-showing+* .cdk-dialog-container,' + // Material
  'ion-modal'; // Ionic

/** Stays at an edge of the window, although it is neither fixed nor sticky. */
export const KIT_PINNED = 'ion-header,ion-footer,ion-tab-bar';

/** Holds the controls at the foot of a page or a region. */
export const KIT_FOOT =
  'mat-paginator,' + // Material
  '.pagination,' + // Bootstrap
  'p-paginator,' + // PrimeNG
  'ion-fab'; // Ionic

// Of content that has not been drawn yet, only the name of its element is known.
export const KIT_FIELD = /^(mat-(form-field|checkbox|slide-toggle)|(p|ion)-select|ion-input)$/;
export const KIT_PICTURE = /^(mat|ion)-icon$/;
export const KIT_TITLE = /^(mat|ion)-.*title$/;
