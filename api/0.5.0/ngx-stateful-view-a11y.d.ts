import { StatefulViewFeature } from "ngx-stateful-view";
interface AccessibilityText {
    loading?: string | (() => string);
    empty?: string | (() => string);
    error?: string | (() => string);
    refreshFailed?: string | (() => string);
}
interface AccessibilityOptions extends AccessibilityText {
    fromView?: boolean;
}
declare function withAccessibility(options?: AccessibilityOptions | (() => AccessibilityOptions)): StatefulViewFeature;
export { withAccessibility };
export type { AccessibilityText };
