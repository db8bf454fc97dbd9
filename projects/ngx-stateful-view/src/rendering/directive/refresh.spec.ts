import { signal } from '@angular/core';
import { Result } from 'ngx-stateful-view';
import { BehaviorSubject, Observable, Subject, defer, finalize, of } from 'rxjs';
import { Backend } from '../../../test-support/backend';
import { settle } from '../../../test-support/clock';
import { render, renderView, takeErrors } from '../../../test-support/render';

describe('refreshing', () => {
  let backend: Backend;
  beforeEach(() => (backend = new Backend()));

  it('keeps the nodes, typed text, scroll position and focus', async () => {
    const view = renderView({ source: backend.request$ });
    await backend.reply('a');
    const [content, input] = [view.query('p'), view.query<HTMLInputElement>('input')];
    content.style.cssText = 'height: 10px; overflow: auto';
    input.style.height = '200px';
    input.value = 'typed';
    // Firefox and WebKit would scroll it into view a frame later, over the position below.
    input.focus({ preventScroll: true });
    content.scrollTop = 50;

    await view.click('.reload');
    await backend.reply('b');
    expect(view.text()).toBe('b');
    expect(view.query('p')).toBe(content);
    expect([input.value, content.scrollTop, document.activeElement]).toEqual(['typed', 50, input]);
  });

  it('keeps one request alive on a double click', async () => {
    const view = renderView({ source: backend.request$ });
    await backend.fail('x');
    const retry = view.query('button');
    retry.click();
    retry.click();
    expect(backend.live).toBe(1);
  });

  it('keeps the content when a reload completes without a value', async () => {
    const replies = [of('a'), of()];
    const view = renderView({ source: defer(() => replies.shift()!) });
    await view.click('.reload');
    expect([view.text(), replies.length]).toEqual(['a', 0]);
  });

  describe('and cancelling', () => {
    const cancellable = (source) =>
      render(
        `<p *statefulView="source; steady: false; loading: any; error: any; empty: any; idle: any; views: { away: any }"></p>
         <ng-template #any let-state="state" let-reload="reload" let-cancel="cancel">
           {{ state }} <a (click)="reload()"></a><button (click)="cancel()"></button>
         </ng-template>`,
        { source },
      );

    it('stops the first load and goes to idle, from where it can reload', async () => {
      const view = cancellable(backend.request$);
      await view.click();
      expect([view.text(), backend.live]).toEqual(['idle', 0]);
      await view.click('a');
      expect([view.text(), backend.live]).toEqual(['loading', 1]);
    });

    for (const [state, result] of [
      ['error', Result.error('x')],
      ['empty', Result.success([])],
      ['away', Result.custom('away')],
    ] as const) {
      it(`returns to ${state}`, async () => {
        const source = new Subject();
        const view = cancellable(source);
        source.next(result);
        await settle();
        await view.click('a');
        await view.click('a');
        expect(view.text()).toBe('loading');
        await view.click();
        expect([view.text(), source.observed]).toEqual([state, false]);
      });
    }

    it('leaves a live stream alone when nothing is loading', async () => {
      const source = new BehaviorSubject('a');
      const view = renderView({ source });
      await view.click('.cancel');
      source.next('b');
      await settle();
      expect(view.text()).toBe('b');
    });

    it('listens again when onReload follows a cancel', async () => {
      const source = new BehaviorSubject<unknown>('a');
      const onReload = () => source.next(Result.loading());
      const view = renderView({ source, onReload }, 'onReload: onReload');
      await view.click('.reload');
      await view.click('.cancel');
      await view.click('.reload');
      source.next('b');
      await settle();
      expect(view.text()).toBe('b');
    });
  });

  describe('with another source', () => {
    it('drops the content and the old request at once', async () => {
      const first = new BehaviorSubject('a');
      const bound = signal<Observable<string>>(first);
      const view = renderView({ source: null, bound });
      bound.set(backend.request$);
      await settle();
      expect([view.text(), first.observed]).toEqual(['loading', false]);
    });

    it('makes new nodes even when the new value is synchronous', async () => {
      const bound = signal(of('a'));
      const view = renderView({ source: null, bound });
      const before = view.query('p');
      bound.set(of('b'));
      await settle();
      expect([view.text(), before.isConnected]).toEqual(['b', false]);
    });

    it('still drops the content when the old teardown throws', async () => {
      const broken = finalize<string>(() => {
        throw new Error('teardown');
      });
      const bound = signal(new BehaviorSubject('a').pipe(broken));
      const view = renderView({ source: null, bound });
      bound.set(backend.request$);
      await settle();
      expect([view.text(), takeErrors().length]).toEqual(['loading', 1]);
    });
  });

  describe('with a key', () => {
    const keyed = () => {
      const [bound, key] = [signal<unknown>(backend.request$), signal<unknown>(undefined)];
      return { bound, key, view: renderView({ source: null, bound, key }, 'key: key()') };
    };

    it('keeps the content across sources while the key is the same', async () => {
      const { bound, view } = keyed();
      await backend.reply('page 1');
      const content = view.query('p');
      bound.set(() => backend.request$);
      await settle();
      expect(view.text()).toBe('page 1 refreshing');
      await backend.reply('page 2');
      expect([view.text(), view.query('p')]).toEqual(['page 2', content]);
    });

    it('shows the error, never the old rows, when the load for a new key fails', async () => {
      const { key, view } = keyed();
      await backend.reply("Ann's");
      key.set('Bo');
      await settle();
      expect([view.text(), backend.requests]).toEqual(['loading', 2]);
      await backend.fail('x');
      expect(view.text()).toBe('error x');
    });

    it('connects once when the key and the source change together', async () => {
      const { bound, key } = keyed();
      key.set(1);
      bound.set(() => backend.request$);
      await settle();
      expect([backend.requests, backend.live]).toEqual([2, 1]);
    });

    it('drops the content for a null source', async () => {
      const { bound, view } = keyed();
      await backend.reply('a');
      bound.set(null);
      await settle();
      expect(view.text()).toBe('idle');
    });
  });
});
