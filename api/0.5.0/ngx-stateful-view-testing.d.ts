import { ComponentHarness, BaseHarnessFilters, HarnessPredicate } from "@angular/cdk/testing";
import { ErrorKind } from "ngx-stateful-view";
declare abstract class MessageHarness extends ComponentHarness {
    private readonly message;
    private readonly button;
    getText(): Promise<string>;
    getErrorKind(): Promise<ErrorKind | undefined>;
    canRetry(): Promise<boolean>;
    retry(): Promise<void>;
}
declare class StatefulNoticeHarness extends MessageHarness {
    static hostSelector: string;
}
interface StatefulViewHarnessFilters extends BaseHarnessFilters {
    state?: "loading" | "empty" | "error";
    text?: string | RegExp;
}
declare class StatefulViewHarness extends MessageHarness {
    static hostSelector: string;
    static with(filters?: StatefulViewHarnessFilters): HarnessPredicate<StatefulViewHarness>;
    getState(): Promise<"loading" | "empty" | "error">;
}
declare class StatefulOutageHarness extends MessageHarness {
    static hostSelector: string;
}
declare class StatefulOverlayHarness extends ComponentHarness {
    static hostSelector: string;
    static with(filters?: BaseHarnessFilters): HarnessPredicate<StatefulOverlayHarness>;
    isBusy(): Promise<boolean>;
    isHidden(): Promise<boolean>;
    getView(): Promise<StatefulViewHarness | null>;
}
export { StatefulNoticeHarness, StatefulOutageHarness, StatefulOverlayHarness, StatefulViewHarness };
export type { StatefulViewHarnessFilters };
