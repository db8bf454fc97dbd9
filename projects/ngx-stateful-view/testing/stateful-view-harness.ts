import { BaseHarnessFilters, ComponentHarness, HarnessPredicate } from '@angular/cdk/testing';

export interface StatefulViewHarnessFilters extends BaseHarnessFilters {
  state?: 'loading' | 'empty' | 'error';
  text?: string | RegExp;
}

/**
 * A harness for the views of `withDefaultViews()`. It stands for one view, so get it again after
 * the state has changed. While content is shown, there is none.
 */
export class StatefulViewHarness extends ComponentHarness {
  static hostSelector = '[data-stateful-view]';

  private readonly message = this.locatorFor('p');
  private readonly button = this.locatorForOptional('button');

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

  /** The view's message, without the label of its button. */
  async getText(): Promise<string> {
    return (await this.message()).text();
  }

  async canRetry(): Promise<boolean> {
    return (await this.button()) !== null;
  }

  /** Clicks Retry. Throws if the view has no such button. */
  async retry(): Promise<void> {
    const button = await this.button();
    if (!button) {
      throw new Error(
        `statefulView: the ${await this.getState()} view has no Retry button. ` +
          'Only the error view of a source that can reload has one.',
      );
    }
    await button.click();
  }
}
