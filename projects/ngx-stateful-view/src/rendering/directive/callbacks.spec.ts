import { signal } from '@angular/core';
import { Result, provideStatefulView } from 'ngx-stateful-view';
import { Subject, of, throwError } from 'rxjs';
import { Backend } from '../../../test-support/backend';
import { settle } from '../../../test-support/clock';
import { render, renderView, takeErrors, takeMessages } from '../../../test-support/render';

describe('callbacks and errors', () => {
  let source: Subject<unknown>;
  let calls: unknown[];
  const record = (...args) => void calls.push(args.length > 1 ? args : args[0]);
  beforeEach(() => ([source, calls] = [new Subject(), []]));

  it('reports one failure once, however often the page is checked or the Result repeated', async () => {
    const view = renderView({ source, record }, 'onError: record');
    const failure = Result.error('x');
    for (let i = 0; i < 10; i++) {
      source.next(failure);
      view.fixture.detectChanges();
    }
    await settle();
    expect(calls).toEqual(['x']);
  });

  it('reports two equal failures twice', () => {
    renderView({ source, record }, 'onError: record');
    source.next(Result.error('x'));
    source.next(Result.error('x'));
    expect(calls).toEqual(['x', 'x']);
  });

  it('gives onErrorWithContent only the failures that left content', () => {
    const all = jasmine.createSpy();
    renderView({ source, record, all }, 'onErrorWithContent: record; onError: all');
    for (const result of [Result.error(1), 'a', Result.error(2)]) source.next(result);
    expect(calls).toEqual([2]);
    expect(all.calls.allArgs()).toEqual([[1], [2]]);
  });

  it('passes a failure to ErrorHandler when no view shows it', () => {
    render('<p *statefulView="source"></p>', { source }, { providers: provideStatefulView() });
    source.error('x');
    expect(takeErrors()).toEqual(['x']);
  });

  it('passes a failed refresh to ErrorHandler, but not a failure that the error view shows', () => {
    renderView({ source });
    for (const result of [Result.error(1), 'a', Result.error(2)]) source.next(result);
    expect(takeErrors()).toEqual([2]);
  });

  it('tells onStateChange each state and the one before', async () => {
    renderView({ source, record }, 'onStateChange: record');
    for (const result of ['a', Result.loading(), 'b', []]) source.next(result);
    await settle();
    expect(calls).toEqual([
      ['loading', 'idle'],
      ['content', 'loading'],
      ['empty', 'content'],
    ]);
  });

  it('lets a callback set a field that is shown above the view', async () => {
    const page = { state: '', failure: '' };
    const view = render(
      `{{ page.state }} {{ page.failure }}
       <p *statefulView="source; onStateChange: changed; onError: failed"></p>`,
      {
        page,
        source: throwError(() => 'x'),
        changed: (state) => (page.state = state),
        failed: (error) => (page.failure = error),
      },
    );
    await settle();
    expect(view.text()).toBe('error x');
  });

  it('reports a throwing callback once and keeps working', async () => {
    const broken = (state) => {
      if (state === 'error') throw 'broken';
    };
    const view = renderView({ source, broken }, 'onStateChange: broken');
    source.next(Result.error('x'));
    source.next('a');
    await settle();
    expect([view.text(), takeErrors()]).toEqual(['a', ['broken']]);
  });

  it('calls onReload in place of subscribing again', async () => {
    const backend = new Backend();
    const view = renderView({ source: backend.request$, record }, 'onReload: record');
    await backend.fail('x');
    await view.click();
    expect([calls.length, backend.requests]).toEqual([1, 1]);
  });

  it('offers Retry for a promise once onReload is bound', async () => {
    const onReload = signal<unknown>(null);
    const view = renderView({ source: Promise.reject(), onReload }, 'onReload: onReload()');
    await settle();
    expect([view.text(), view.query('button')]).toEqual(['error', null!]);
    onReload.set(record);
    await settle();
    expect(view.query('button')).not.toBeNull();
  });

  it('names a callback that is not a function', () => {
    expect(renderView({ source: of('a') }, "onError: 'log'").text()).toBe('a');
    expect(takeMessages()).toEqual([
      'statefulView: "onError" must be a function, but it is the string "log".',
    ]);
  });
});
