import { inject, signal } from '@angular/core';
import { ViewStateMachine, createFlow, provideStatefulView } from 'ngx-stateful-view';
import { settle, tick, useFakeClock } from '../../../test-support/clock';
import { component, configure, render, takeMessages } from '../../../test-support/render';

const named = (text: string) => component(text, () => ({}));
const [A, B] = [named('a'), named('b')];

function renderOutlet(extra = '') {
  const view = render(
    `<ng-container [viewStateOutlet]="machine" />${extra}`,
    () => ({ machine: inject(ViewStateMachine) }),
    { providers: [ViewStateMachine] },
  );
  view.host.machine.add('a', A);
  view.host.machine.add('b', { view: B, after: 100 });
  return { view, machine: view.host.machine };
}

describe('ViewStateMachine', () => {
  useFakeClock();

  it('shows the view that is asked for, and none for null', async () => {
    const { view, machine } = renderOutlet();
    const shown = machine.transitionTo('a');
    expect([machine.target(), machine.current()]).toEqual(['a', null]);
    await settle();
    expect([await shown, machine.current(), view.text()]).toEqual([true, 'a', 'a']);
    expect(await machine.transitionTo('a')).toBeTrue();
    const hidden = machine.transitionTo(null);
    await settle();
    expect([await hidden, machine.current(), view.text()]).toEqual([true, null, '']);
  });

  it('lets the latest request win', async () => {
    const { view, machine } = renderOutlet();
    const results = ['b', 'a', 'b'].map((name) => machine.transitionTo(name));
    await tick(100);
    expect([await Promise.all(results), view.text()]).toEqual([[false, false, true], 'b']);
  });

  it('gives false once it is destroyed', async () => {
    const { view, machine } = renderOutlet();
    const pending = machine.transitionTo('b');
    view.fixture.destroy();
    expect([await pending, await machine.transitionTo('a')]).toEqual([false, false]);
  });

  it('lists the known views for an unknown name, and changes nothing', () => {
    const { machine } = renderOutlet();
    expect(() => machine.transitionTo('c')).toThrowError(
      'statefulView: no view is registered for "c". Known views: a, b.',
    );
    expect(machine.target()).toBeNull();
  });

  it('redraws a replaced view and hides a removed one', async () => {
    const { view, machine } = renderOutlet();
    machine.transitionTo('a');
    await settle();
    machine.add('a', B);
    await settle();
    expect([machine.get('a'), view.text()]).toEqual([B, 'b']);
    machine.remove('a');
    await settle();
    expect([machine.get('a'), machine.current(), view.text()]).toEqual([undefined, null, '']);
  });

  it('updates the context of a view that stays', async () => {
    const { view, machine } = renderOutlet(
      `<ng-template #song let-all let-title="title"><b>{{ title }}/{{ all.year }}</b></ng-template>
       <button (click)="machine.add('song', song)"></button>`,
    );
    await view.click();
    machine.transitionTo('song', { context: { title: 'One', year: 1 } });
    await settle();
    const node = view.query('b');
    expect(view.text()).toBe('One/1');
    machine.transitionTo('song', { context: { year: 2 } });
    await settle();
    expect([view.text(), view.query('b')]).toEqual(['/2', node]);
  });

  it('uses the default views, and none for a built-in name without one', async () => {
    configure(provideStatefulView({ loading: B, views: { offline: A } }));
    const { view, machine } = renderOutlet();
    const seen: string[] = [];
    for (const name of ['loading', 'offline', 'empty']) {
      machine.transitionTo(name);
      await settle();
      seen.push(view.text());
    }
    expect(seen).toEqual(['b', 'a', '']);
  });

  it('shows its target when an outlet appears, and again when it comes back', async () => {
    const [machine, open] = [new ViewStateMachine(), signal(false)];
    machine.add('a', A);
    const shown = machine.transitionTo('a');
    const view = render('@if (open()) { <ng-container [viewStateOutlet]="machine" /> }', {
      machine,
      open,
    });
    for (const isOpen of [true, false, true]) {
      open.set(isOpen);
      await settle();
      expect([view.text(), machine.current()]).toEqual(isOpen ? ['a', 'a'] : ['', null]);
    }
    expect(await shown).toBeTrue();
  });

  it('follows a request that the entering view makes', async () => {
    const { view, machine } = renderOutlet();
    let forwarded;
    machine.add(
      'redirect',
      component('', () => ((forwarded = machine.transitionTo('a')), {})),
    );
    machine.transitionTo('redirect');
    await settle();
    expect([view.text(), await forwarded]).toEqual(['a', true]);
  });

  it('is required by the outlet', () => {
    render('<ng-container [viewStateOutlet]="{}" />', {});
    expect(takeMessages()).toEqual([jasmine.stringContaining('needs a ViewStateMachine')]);
  });
});

describe('createFlow', () => {
  const table = { idle: { load: 'a' }, a: { stop: 'idle', typo: 'c' }, c: {} } as const;

  it('moves the machine by the triggers that the state accepts', async () => {
    const { view, machine } = renderOutlet();
    const flow = createFlow(machine, 'idle', table);
    expect([flow.can('stop'), flow.send('stop'), flow.state()]).toEqual([false, false, 'idle']);
    expect([flow.can('load'), flow.send('load'), flow.state()]).toEqual([true, true, 'a']);
    expect(flow.send('toString' as never)).toBeFalse();
    await settle();
    expect(view.text()).toBe('a');
  });

  it('stays where it is when the next state has no view', () => {
    const flow = createFlow(renderOutlet().machine, 'a', table);
    expect(() => flow.send('typo')).toThrowError(/no view is registered for "c"/);
    expect(flow.state()).toBe('a');
  });

  it('may start in a state whose view is added later, and reports one that never is', async () => {
    const { view, machine } = renderOutlet();
    createFlow(machine, 'late', { late: {} });
    machine.add('late', B);
    await settle();
    expect(view.text()).toBe('b');
    createFlow(machine, 'c', table);
    await settle();
    expect(takeMessages()).toEqual([jasmine.stringContaining('"c"')]);
  });

  it('names a state that the table lacks', () => {
    expect(() => createFlow(new ViewStateMachine(), 'a', { a: { go: 'b' } } as never)).toThrowError(
      'statefulView: the flow has no state "b". Known states: a.',
    );
  });
});
