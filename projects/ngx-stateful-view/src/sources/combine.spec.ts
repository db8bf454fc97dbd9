import { signal } from '@angular/core';
import { Result, combine, toResult } from 'ngx-stateful-view';
import { EMPTY, Subject, of } from 'rxjs';
import { Backend } from '../../test-support/backend';
import { settle } from '../../test-support/clock';
import { ALL_VIEWS, PLACEHOLDERS, render, takeMessages } from '../../test-support/render';

describe('combine', () => {
  let a: Backend, b: Backend, failures: unknown[];
  beforeEach(() => ([a, b, failures] = [new Backend(), new Backend(), []]));

  const renderBoth = (parts: object = { a: a.request$, b: b.request$ }) =>
    render(
      `<p *statefulView="source as all; ${ALL_VIEWS}; onError: onError; let reload = reload">
         {{ all.a }}+{{ all.b }}<a (click)="reload()"></a></p>${PLACEHOLDERS}`,
      { source: combine(parts as never), onError: (error) => failures.push(error) },
    );

  it('is loading until every part has a value', async () => {
    const view = renderBoth();
    await a.reply('1');
    expect(view.text()).toBe('loading');
    await b.reply('2');
    expect(view.text()).toBe('1+2');
  });

  it('retries only the part that failed, also on a double click', async () => {
    const view = renderBoth();
    await a.reply('1');
    await b.fail('x');
    view.query('button').click();
    await view.click();
    expect([view.text(), a.requests, b.live]).toEqual(['loading', 1, 1]);
    await b.reply('2');
    expect(view.text()).toBe('1+2');
  });

  it('reloads every part when none failed', async () => {
    const view = renderBoth();
    await a.reply('1');
    await b.reply('2');
    await view.click('a');
    expect([a.live, b.live]).toEqual([1, 1]);
  });

  it('shows the first error at once, and reports each', async () => {
    const view = renderBoth();
    await b.fail('first');
    expect(view.text()).toBe('error first');
    await a.fail('second');
    expect([view.text(), failures]).toEqual(['error first', ['first', 'second']]);
  });

  it('has no Retry when the failed part cannot reload', async () => {
    const view = renderBoth({ a: a.request$, b: b.fetch() });
    await b.fail('x');
    expect([view.text(), view.query('button')]).toEqual(['error x', null!]);
  });

  it('mixes kinds of source, and follows a signal', async () => {
    const count = signal(0);
    const view = renderBoth({ a: count, b: Promise.resolve([]) });
    await settle();
    count.set(1);
    await settle();
    expect(view.text()).toBe('1+');
  });

  it('drops its content when a part does', async () => {
    const part = new Subject();
    const view = renderBoth({ a: of(1), b: part });
    part.next(2);
    part.next(Result.idle());
    await settle();
    expect(view.text()).toBe('idle');
  });

  it('is empty when a part ends without a value', () => {
    expect(renderBoth({ a: of(1), b: EMPTY }).text()).toBe('empty');
    expect(renderBoth({ a: of(1), b: EMPTY.pipe(toResult()) }).text()).toBe('empty');
  });

  it('names a part that is no source, and starts no request', () => {
    renderBoth({ a: a.request$, b: 5 });
    expect(takeMessages()).toEqual([jasmine.stringContaining('the number 5 is not a source')]);
    expect(a.requests).toBe(0);
    expect(() => combine([of(1)] as never)).toThrowError(/needs an object of sources/);
  });
});
