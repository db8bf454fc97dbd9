import { BaseHarnessFilters, HarnessPredicate } from '@angular/cdk/testing';
import { MessageHarness } from './message-harness';

export interface StatefulViewHarnessFilters extends BaseHarnessFilters {
  state?: 'loading' | 'empty' | 'error';
  text?: string | RegExp;
}

/**
 * A harness for the views of `withDefaultViews()`. It stands for one view, so get it again after
 * the state has changed. While content is shown, there is none.
 */
export class StatefulViewHarness extends MessageHarness {
  static hostSelector = '[data-stateful-view]';

  static with(filters: StatefulViewHarnessFilters = {}): HarnessPredicate<StatefulViewHarness> {
    return new HarnessPredicate(StatefulViewHarness, filters)
      .addOption('state', filters.state, async (view, state) => (await view.getState()) === state)
      .addOption('text', filters.text, (view, text) =>
        HarnessPredicate.stringMatches(view.getText(), text),
      );
  }

  async getState(): Promise<'loading' | 'empty' | 'error'> {
    const state = await (await this.host()).getAttribute('data-stateful-view');
    return state as 'loading' | 'empty' | 'error';
  }
}
