import { StatefulViewFeature } from "ngx-stateful-view";
declare function withDevtools(): StatefulViewFeature;
export { withDevtools };
