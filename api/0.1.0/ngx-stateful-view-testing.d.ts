import { ComponentHarness, BaseHarnessFilters, HarnessPredicate } from "@angular/cdk/testing";
interface StatefulViewHarnessFilters extends BaseHarnessFilters {
    state?: "loading" | "empty" | "error";
    text?: string | RegExp;
}
declare class StatefulViewHarness extends ComponentHarness {
    static hostSelector: string;
    private readonly message;
    private readonly button;
    static with(filters?: StatefulViewHarnessFilters): HarnessPredicate<StatefulViewHarness>;
    getState(): Promise<"loading" | "empty" | "error">;
    getText(): Promise<string>;
    canRetry(): Promise<boolean>;
    retry(): Promise<void>;
}
export { StatefulViewHarness };
export type { StatefulViewHarnessFilters };
