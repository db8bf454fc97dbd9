import { StatefulViewFeature } from "ngx-stateful-view";
interface AccessibilityOptions {
    fromView?: boolean;
}
declare function withAccessibility(options?: AccessibilityOptions | (() => AccessibilityOptions)): StatefulViewFeature;
export { withAccessibility };
