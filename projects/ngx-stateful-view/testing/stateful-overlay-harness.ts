import { BaseHarnessFilters, ComponentHarness, HarnessPredicate } from '@angular/cdk/testing';
import { StatefulViewHarness } from './stateful-view-harness';

/** A harness for an element with `[statefulOverlay]`. It lasts through all states. */
export class StatefulOverlayHarness extends ComponentHarness {
  static hostSelector = '[data-stateful-overlay]';

  static with(filters: BaseHarnessFilters = {}): HarnessPredicate<StatefulOverlayHarness> {
    return new HarnessPredicate(StatefulOverlayHarness, filters);
  }

  /** Whether a boolean or an action says that it is busy. */
  async isBusy(): Promise<boolean> {
    const host = await this.host();
    return host.matchesSelector('[data-stateful-busy],[data-stateful-overlay=busy]');
  }

  /** Whether what is beneath is hidden, as the source has no content. */
  async isHidden(): Promise<boolean> {
    const host = await this.host();
    return host.matchesSelector('[data-stateful-overlay=hidden],[data-stateful-overlay=cut]');
  }

  /** The built-in view that lies over it, if there is one. */
  async getView(): Promise<StatefulViewHarness | null> {
    const id = await (await this.host()).getAttribute('data-stateful-overlay-id');
    const filter = StatefulViewHarness.with({ ancestor: `[data-stateful-layer="${id}"]` });
    return this.documentRootLocatorFactory().locatorForOptional(filter)();
  }
}
