import { inject, signal } from '@angular/core';
import { Result, StatefulViewController } from 'ngx-stateful-view';
import { Subject } from 'rxjs';
import { settle, tick, trackTimers, useFakeClock } from '../../../test-support/clock';
import {
  PLACEHOLDERS,
  component,
  render,
  takeErrors,
  takeMessages,
} from '../../../test-support/render';

describe('placeholder options', () => {
  useFakeClock();
  let source: Subject<unknown>;
  beforeEach(() => (source = new Subject()));

  const timed = (keys: string, members = {}) =>
    render(`<p *statefulView="source as value; ${keys}">{{ value }}</p>${PLACEHOLDERS}`, {
      source,
      ...members,
    });
  const SPINNER = 'loading: { view: wait, after: 200, minimum: 300 }';

  it('shows no spinner for a load that is faster than after', async () => {
    const view = timed(SPINNER);
    await tick(150);
    expect(view.text()).toBe('');
    source.next('a');
    await settle();
    expect(view.text()).toBe('a');
    await tick(1000);
    expect(view.text()).toBe('a');
  });

  it('shows the spinner from 200 to 500 for a value at 210', async () => {
    const view = timed(SPINNER);
    const seen: string[] = [];
    for (const step of [199, 1, 10, 289, 1]) {
      await tick(step);
      if (step === 10) source.next('a');
      seen.push(view.text());
    }
    expect(seen).toEqual(['', 'loading', 'loading', 'loading', 'a']);
  });

  it("counts a state's after from its own start, and not from that of the last", async () => {
    const view = timed(`${SPINNER}; empty: { view: none, after: 500 }`);
    await tick(100);
    source.next([]);
    await tick(499);
    expect(view.text()).toBe('');
    await tick(1);
    expect(view.text()).toBe('empty');
  });

  it('keeps the last value in content that stays until the next view is due', async () => {
    const view = timed('empty: { view: none, after: 500 }');
    source.next('a');
    await settle();
    source.next([]);
    await tick(100);
    expect(view.text()).toBe('a');
  });

  it('takes the content away at once after a 403, although the error view is not due', async () => {
    const view = timed('error: { view: failed, after: 500 }');
    source.next('a');
    await settle();
    source.next(Result.error({ status: 403 }));
    await settle();
    expect(view.text()).toBe('');
  });

  describe('in a list', () => {
    function renderList(count: number) {
      const rows = signal(Array.from({ length: count }, () => new Subject()));
      const view = render(
        `@for (row of rows(); track row) { <p *statefulView="row; ${SPINNER}">a</p> }
         <ng-template #wait>-</ng-template>`,
        { rows },
      );
      return { ...view, rows };
    }

    it('needs no more timers for many rows than for one', () => {
      const [one, many] = [1, 50].map((count) => {
        const timers = trackTimers();
        const { fixture } = renderList(count);
        const started = timers.stop();
        fixture.destroy();
        return started;
      });
      expect(one).toBeGreaterThan(0);
      expect(many).toBeLessThanOrEqual(one);
    });

    it('still shows the spinners of the other rows when one resolves', async () => {
      const view = renderList(3);
      view.rows()[0].next('a');
      await tick(199);
      expect(view.text()).toBe('a');
      await tick(1);
      expect(view.text()).toBe('a--');
    });

    it('gives a later row its whole delay, on a clock that never yields', () => {
      const view = renderList(1);
      const after = (ms: number) => {
        jasmine.clock().tick(ms);
        view.fixture.detectChanges();
        return view.text();
      };
      after(100);
      view.rows.update((rows) => [...rows, new Subject()]);
      view.fixture.detectChanges();
      expect([after(100), after(99), after(1)]).toEqual(['-', '-', '--']);
    });

    it('times a row that starts just as the only other one stops', async () => {
      renderList(1).fixture.destroy();
      const view = renderList(1);
      await tick(200);
      expect(view.text()).toBe('-');
    });

    it("does not wait for a timer that an earlier test's clock has dropped", async () => {
      renderList(1);
      jasmine.clock().uninstall();
      await Promise.resolve();
      jasmine.clock().install();
      const view = renderList(1);
      await tick(200);
      expect(view.text()).toBe('-');
    });
  });

  it('keeps the previous placeholder, with its last values, until after', async () => {
    const view = timed(`${SPINNER}; error: failed; steady: false`);
    source.next(Result.error('x'));
    await settle();
    source.next(Result.loading());
    await tick(199);
    expect(view.text()).toBe('error x');
    await tick(1);
    expect(view.text()).toBe('loading');
  });

  it('keeps no error view through an idle Result', async () => {
    const view = timed(`${SPINNER}; error: failed`);
    source.next(Result.error('x'));
    await settle();
    source.next(Result.idle());
    source.next(Result.loading());
    await settle();
    expect(view.text()).toBe('');
  });

  it('never keeps dropped content until after', async () => {
    const key = signal(1);
    const view = timed(`${SPINNER}; key: key()`, { key });
    source.next('a');
    await settle();
    key.set(2);
    await settle();
    expect(view.text()).toBe('');
  });

  it('starts after anew for each load', async () => {
    const view = timed(`${SPINNER}; empty: none`);
    await tick(150);
    source.next([]);
    await settle();
    source.next(Result.loading());
    await tick(199);
    expect(view.text()).toBe('empty');
  });

  it("holds a component's last values during its minimum, and frees them when it stays", async () => {
    const Failed = component('{{ load.error() }}', () => ({
      load: inject(StatefulViewController),
    }));
    const view = timed('error: { view: Failed, minimum: 100 }', { Failed });
    source.next(Result.error('x'));
    await settle();
    source.next([]);
    await tick(50);
    expect(view.text()).toBe('x');
    source.next(Result.error('y'));
    await settle();
    expect(view.text()).toBe('y');
  });

  it('does not wait for a state that has no view', async () => {
    const view = timed('loading: { after: 200, minimum: 300 }');
    await tick(200);
    source.next('a');
    await settle();
    expect(view.text()).toBe('a');
  });

  it('calls onEnter with the view in the page, and onExit without it', async () => {
    const log: string[] = [];
    const view = timed('loading: { view: wait, after: 10, onEnter: note, onExit: note }', {
      note: () => log.push(view.text()),
    });
    await tick(10);
    source.next('a');
    await settle();
    expect(log).toEqual(['loading', 'a']);
  });

  it('reports a throwing onEnter and goes on', async () => {
    const broken = () => {
      throw 'broken';
    };
    const view = timed('loading: { view: wait, onEnter: broken }', { broken });
    source.next('a');
    await settle();
    expect([view.text(), takeErrors()]).toEqual(['a', ['broken']]);
  });

  for (const [phase, elapsed] of [
    ['after', 100],
    ['minimum', 250],
  ] as const) {
    it(`leaves nothing behind when destroyed during ${phase}`, async () => {
      const timers = trackTimers();
      const view = timed(SPINNER);
      await tick(elapsed);
      view.fixture.destroy();
      await settle();
      expect([timers.stop(), source.observed]).toEqual([0, false]);
    });
  }

  for (const [time, name] of [
    [-1, 'the number -1'],
    [NaN, 'the number NaN'],
    [Infinity, 'the number Infinity'],
    ['200', 'the string "200"'],
  ]) {
    it(`refuses ${name} as a time, and still shows the content`, async () => {
      const view = timed('loading: { view: wait, after: time }; empty: { minimum: time }', {
        time,
      });
      source.next('a');
      await settle();
      expect(view.text()).toBe('a');
      expect(takeMessages()).toEqual([
        jasmine.stringMatching(`"loading.after" must be a number of milliseconds .* ${name}`),
        jasmine.stringContaining('"empty.minimum"'),
      ]);
    });
  }

  it('names a misspelt option', () => {
    timed('loading: { view: wait, delay: 1 }');
    expect(takeMessages()).toEqual([jasmine.stringContaining('"loading" has no option "delay"')]);
  });
});
