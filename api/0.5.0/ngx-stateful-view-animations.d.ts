import { AnimationMetadata } from "@angular/animations";
import { StatefulViewFeature } from "ngx-stateful-view";
interface AngularAnimations {
    enter?: AnimationMetadata | AnimationMetadata[];
    leave?: AnimationMetadata | AnimationMetadata[];
}
declare function withAngularAnimations(own?: AngularAnimations): StatefulViewFeature;
export { withAngularAnimations };
export type { AngularAnimations };
