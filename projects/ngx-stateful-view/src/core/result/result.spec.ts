import { Result, toResult } from 'ngx-stateful-view';
import {
  EMPTY,
  Observable,
  Subject,
  firstValueFrom,
  of,
  switchMap,
  throwError,
  toArray,
} from 'rxjs';
import { settle } from '../../../test-support/clock';
import { renderView, takeMessages } from '../../../test-support/render';

describe('Result', () => {
  // Format 1. Applications have stored these, so they must open in every later release.
  const stored: [string, Result<unknown>, string][] = [
    ['{"statefulResult":1,"status":"idle"}', Result.idle(), 'idle'],
    ['{"statefulResult":1,"status":"loading"}', Result.loading(), 'loading'],
    ['{"statefulResult":1,"status":"success","value":["a"]}', Result.success(['a']), 'a'],
    ['{"statefulResult":1,"status":"success"}', Result.success(undefined), 'empty'],
    ['{"statefulResult":1,"status":"error","error":404}', Result.error(404), 'error 404'],
    ['{"statefulResult":1,"status":"error"}', Result.error(undefined), 'error'],
    ['{"statefulResult":1,"status":"custom","name":"away"}', Result.custom('away'), 'idle'],
  ];
  for (const [json, result, shown] of stored) {
    it(`writes and opens ${json}`, async () => {
      const source = new Subject();
      const view = renderView({ source }, 'views: { away: idle }');
      source.next(JSON.parse(json));
      await settle();
      expect(JSON.stringify(result)).toBe(json);
      expect(view.text()).toBe(shown);
    });
  }

  it('takes a payload with a status for a value', () => {
    const source = of({ status: 'error', toString: () => 'payload' });
    expect(renderView({ source }).text()).toBe('payload');
  });

  it('names a status that it does not know', () => {
    const source = of({ statefulResult: 1, status: 'done' });
    expect(renderView({ source }).text()).toMatch(/^error/);
    expect(takeMessages()).toEqual([jasmine.stringContaining('status is the string "done"')]);
  });

  it('refuses a custom state with a built-in or missing name', () => {
    expect(() => Result.custom('content')).toThrowError(/"content" is a built-in state/);
    expect(() => Result.custom('')).toThrowError(/needs a name/);
  });
});

describe('toResult', () => {
  const collect = (source) => firstValueFrom(source.pipe(toResult(), toArray()));

  it('starts with loading and wraps each value', async () => {
    expect(await collect(of(1, 2))).toEqual([
      Result.loading(),
      Result.success(1),
      Result.success(2),
    ]);
  });

  it('turns a failure into a Result', async () => {
    expect(await collect(throwError(() => 'no'))).toEqual([Result.loading(), Result.error('no')]);
  });

  it('ends a load that completes without a value, behind a switchMap too', async () => {
    const searches = new Subject<Observable<string>>();
    const view = renderView({ source: searches.pipe(switchMap((hits) => hits.pipe(toResult()))) });
    searches.next(of('hit'));
    searches.next(EMPTY);
    await settle();
    expect(view.text()).toBe('empty');
  });
});
