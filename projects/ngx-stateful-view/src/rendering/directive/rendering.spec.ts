import { Directive, InjectionToken, OnInit, inject, input, signal } from '@angular/core';
import { Result, StatefulViewController } from 'ngx-stateful-view';
import { Subject, map, of } from 'rxjs';
import { Backend } from '../../../test-support/backend';
import { settle } from '../../../test-support/clock';
import {
  PLACEHOLDERS,
  component,
  render,
  renderView,
  takeErrors,
  takeMessages,
} from '../../../test-support/render';

@Directive({ selector: '[appOnInit]' })
class RunOnInit implements OnInit {
  readonly appOnInit = input.required<() => void>();
  ngOnInit() {
    this.appOnInit()();
  }
}

describe('rendering', () => {
  /** Components that log their creation. */
  const logged = () => {
    const created: string[] = [];
    const view = (name) => component(name, () => (created.push(name), {}), { selector: name });
    return { created, Wait: view('wait'), None: view('none'), Rows: view('rows') };
  };
  const renderLogged = (source) => {
    const views = logged();
    const view = render(
      '<rows *statefulView="source; loading: Wait; empty: None" />',
      { source, ...views },
      { imports: [views.Rows] },
    );
    return { ...view, created: views.created };
  };

  it('creates only the loading view for a silent source', () => {
    expect(renderLogged(new Subject()).created).toEqual(['wait']);
  });

  it('creates only the content for a synchronous value', () => {
    expect(renderLogged(of(Result.loading(), 'a')).created).toEqual(['rows']);
  });

  it('creates views for the last of many results only', async () => {
    const source = new Subject();
    const view = renderLogged(source);
    for (const result of ['a', Result.idle(), Result.loading(), 'b', []]) source.next(result);
    await settle();
    expect([view.created, view.text()]).toEqual([['wait', 'none'], 'none']);
  });

  it('adds no wrapper element', () => {
    const view = render(
      `<table><tbody><tr *statefulView="source"><td></td></tr></tbody></table>
       <select><option *statefulView="source"></option></select>
       <ul><li *statefulView="source"></li></ul>
       <b><ng-container *statefulView="source; let value">{{ value }}</ng-container></b>`,
      { source: of('a') },
    );
    const tags = [...view.element.querySelectorAll('*')].map((element) => element.localName);
    expect(tags.join(' ')).toBe('table tbody tr td select option ul li b');
    expect(view.text()).toBe('a');
  });

  it('redraws a changed placeholder without touching the source', async () => {
    const [backend, other] = [new Backend(), signal(false)];
    const view = render(
      `<p *statefulView="source; loading: other() ? idle : wait"></p>${PLACEHOLDERS}`,
      {
        source: backend.request$,
        other,
      },
    );
    other.set(true);
    await settle();
    expect([view.text(), backend.requests]).toEqual(['idle', 1]);
  });

  it('shows what a later sibling emits during the same change detection', async () => {
    const source = new Subject();
    const view = render(
      '<p *statefulView="source as value">{{ value }}</p>@if (true) { <i [appOnInit]="emit"></i> }',
      { source, emit: () => source.next('a') },
      { imports: [RunOnInit] },
    );
    await settle();
    expect(view.text()).toBe('a');
  });

  it('does not block whenStable() while a source is pending', async () => {
    const view = render(
      `<p *statefulView="source; loading: { view: wait, after: 60000 }"></p>${PLACEHOLDERS}`,
      {
        source: new Subject(),
      },
    );
    await settle();
    expect(view.fixture.isStable()).toBeTrue();
  });

  describe('with components', () => {
    const Status = component(
      '<button (click)="load.reload()">{{ load.state() }} {{ load.error() }}</button>',
      () => ({ load: inject(StatefulViewController) }),
      { selector: 'app-status' },
    );

    it('gives the controller to a placeholder, and to a component in any template', async () => {
      const backend = new Backend();
      const view = render(
        `<div *statefulView="source; loading: wait; error: Status"><app-status /></div>
         <ng-template #wait><app-status /></ng-template>`,
        { source: backend.request$, Status },
        { imports: [Status] },
      );
      expect(view.text()).toBe('loading');
      await backend.fail('x');
      expect(view.text()).toBe('error x');
      await view.click();
      await backend.reply('a');
      expect(view.text()).toBe('content');
    });

    it('gives each of two nested views its own controller', () => {
      const view = render(
        `<div *statefulView="outer"><app-status /> <p *statefulView="inner; loading: wait"></p>
           <ng-template #wait><app-status /></ng-template></div>`,
        { outer: of('a'), inner: new Subject() },
        { imports: [Status] },
      );
      expect(view.text()).toMatch(/^content ?loading$/);
    });

    // ngModel looks its form up with @Host(), and would join a form outside its own component.
    it('keeps @Host() lookups in the content inside their component', () => {
      const FORM = new InjectionToken('form');
      const Form = Directive({
        selector: 'form',
        providers: [{ provide: FORM, useValue: 'outer' }],
      })(class extends Object {});
      const Field = component(
        '{{ form }}',
        () => ({ form: inject(FORM, { host: true, optional: true }) ?? 'none' }),
        { selector: 'app-field' },
      );
      const Control = component('<app-field />', () => ({}), {
        selector: 'app-control',
        imports: [Field],
      });
      const view = render(
        '<form *statefulView="source"><app-control /></form>',
        { source: of('a') },
        { imports: [Form, Control] },
      );
      expect(view.text()).toBe('none');
    });

    it('reports a throwing constructor once and shows the next state', async () => {
      const Broken = component('', () => {
        throw 'broken';
      });
      const source = new Subject();
      const view = render('<p *statefulView="source; loading: Broken">rows</p>', {
        source,
        Broken,
      });
      source.next(Result.loading());
      await settle();
      source.next('a');
      await settle();
      expect([view.text(), takeErrors()]).toEqual(['rows', ['broken']]);
    });
  });

  describe('with bad input', () => {
    for (const [source, name] of [
      [['a'], 'an array'],
      [{ id: 1 }, 'a plain object'],
      ['/api/wines', 'the string "/api/wines"'],
      [0, 'the number 0'],
      [false, 'the boolean false'],
      [new Date(), 'an instance of Date'],
    ]) {
      it(`says that ${name} is no source, and takes a good one afterwards`, async () => {
        const bound = signal<unknown>(source);
        const view = renderView({ source, bound });
        expect(takeMessages()).toEqual([
          jasmine.stringContaining(`${name} is not a source. Bind an Observable`),
        ]);
        bound.set(of('a'));
        await settle();
        expect(view.text()).toBe('a');
      });
    }

    it('says that an element is no placeholder', () => {
      render('<p *statefulView="source; loading: box"></p><div #box></div>', { source: of('a') });
      expect(takeMessages()).toEqual([
        jasmine.stringMatching(/"loading" must be a template .* HTMLDivElement/),
      ]);
    });

    it('stops a source that is made in every check, with one error', async () => {
      const backend = new Backend();
      const view = render(
        `<p *statefulView="getItems(); error: 'Broken'"></p><p [statefulOverlay]="getItems()"></p>`,
        { getItems: () => backend.request$.pipe(map(String)) },
      );
      for (let reply = 0; reply < 5; reply++) await backend.reply('a');
      expect([view.text(), backend.requests, backend.live]).toEqual(['Broken', 6, 0]);
      expect(takeMessages()).toEqual(Array(2).fill(jasmine.stringContaining('getItems()')));
    });

    it('takes a source that changes with every keystroke', async () => {
      const bound = signal(of(0));
      const view = renderView({ source: null, bound });
      for (let i = 1; i < 10; i++) {
        bound.set(of(i));
        await settle();
        expect(view.text()).toBe(`${i}`);
      }
    });
  });
});
