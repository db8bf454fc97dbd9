import * as core from '@angular/core';
import { config } from 'rxjs';
import { sleep } from './clock';
import { takeErrors } from './render';

export const MAJOR = Number(core.VERSION.major);

/** `describe` and `it` for what Angular has from a major on. */
export const describeFrom = (major: number) => (MAJOR >= major ? describe : () => undefined);
export const itFrom = (major: number) => (MAJOR >= major ? it : () => undefined);

/** An export of `@angular/core` that not every supported major has. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export const newerApi = (name: string): any => ({ ...core })[name];

/** Before Angular 22, a resource's own effect also rejects with what its `params` throw. */
export function withThrowingParams(spec: () => Promise<void>) {
  if (MAJOR >= 22) return spec;
  return () =>
    jasmine.spyOnGlobalErrorsAsync(async () => {
      // Under zone.js, the fixture throws it again, inside a subscription.
      config.onUnhandledError = () => undefined;
      await spec().finally(() => sleep(20).then(() => (config.onUnhandledError = null)));
      takeErrors();
    });
}
