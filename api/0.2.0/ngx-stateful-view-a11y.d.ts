import { StatefulViewFeature } from "ngx-stateful-view";
interface AccessibilityText {
    loading?: string | (() => string);
    empty?: string | (() => string);
    error?: string | (() => string);
    refreshFailed?: string | (() => string);
}
declare function withAccessibility(text?: AccessibilityText | (() => AccessibilityText)): StatefulViewFeature;
export { withAccessibility };
export type { AccessibilityText };
