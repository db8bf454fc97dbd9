import { ComponentHarness } from '@angular/cdk/testing';
import type { ErrorKind } from 'ngx-stateful-view';

/** What the built-in views and the notice have in common. */
export abstract class MessageHarness extends ComponentHarness {
  private readonly message = this.locatorFor('.stateful-message');
  private readonly button = this.locatorForOptional('button');

  /** The message, without the label of its button. */
  async getText(): Promise<string> {
    return (await (await this.message()).text()).replaceAll('\n', ' ');
  }

  /** The kind of the failure that it shows. */
  async getErrorKind(): Promise<ErrorKind | undefined> {
    const kind = await (await this.host()).getAttribute('data-error-kind');
    return (kind ?? undefined) as ErrorKind | undefined;
  }

  async canRetry(): Promise<boolean> {
    return (await this.button()) !== null;
  }

  /** Clicks Retry. Throws if there is no such button. */
  async retry(): Promise<void> {
    const button = await this.button();
    if (!button) {
      throw new Error(
        `statefulView: "${await this.getText()}" has no Retry button. ` +
          'Only a failure that a reload could mend has one.',
      );
    }
    await button.click();
  }
}
