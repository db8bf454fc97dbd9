import { signal } from '@angular/core';
import { NEVER, of } from 'rxjs';
import { Backend } from '../../test-support/backend';
import { settle } from '../../test-support/clock';
import { renderView, takeMessages } from '../../test-support/render';

describe('a Promise as a source', () => {
  it('is ignored when it settles after it was replaced', async () => {
    const [late, lateFailure] = [new Backend(), new Backend()];
    const bound = signal(late.fetch());
    const view = renderView({ source: null, bound });
    bound.set(lateFailure.fetch());
    await settle();
    bound.set(Promise.resolve('new'));
    await late.reply('old');
    await lateFailure.fail('x');
    expect(view.text()).toBe('new');
  });
});

describe('a loader function as a source', () => {
  it('is called once, and not again when a signal that it read changes', async () => {
    const id = signal(1);
    const source = jasmine.createSpy().and.callFake(() => of(id()));
    const view = renderView({ source });
    id.set(2);
    await settle();
    expect([view.text(), source.calls.count()]).toEqual(['1', 1]);
  });

  it('is aborted on reload, cancel, replacement and destroy', async () => {
    const signals: AbortSignal[] = [];
    const loader = () => (abort) => (signals.push(abort) > 1 ? NEVER : of('a'));
    const aborted = () => signals.map((abort) => Number(abort.aborted)).join('');
    const bound = signal(loader());
    const view = renderView({ source: null, bound });
    await view.click('.reload');
    await view.click('.reload');
    expect(aborted()).toBe('110');
    await view.click('.cancel');
    expect(aborted()).toBe('111');
    await view.click('.reload');
    bound.set(loader());
    await settle();
    expect(aborted()).toBe('11110');
    view.fixture.destroy();
    expect(aborted()).toBe('11111');
  });

  it('fails when it throws', () => {
    const source = () => {
      throw 'x';
    };
    expect(renderView({ source }).text()).toBe('error x');
  });

  it('is reported when it returns a plain value', () => {
    const view = renderView({ source: () => ['a'] });
    expect(view.text()).toMatch(/^error/);
    expect(takeMessages()).toEqual([jasmine.stringContaining('loader function returned an array')]);
  });
});
