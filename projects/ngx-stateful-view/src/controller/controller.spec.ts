import { Injector, computed, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Result, StatefulViewController, provideStatefulView, stateful } from 'ngx-stateful-view';
import { BehaviorSubject, Subject, defer, of, throwError } from 'rxjs';
import { Backend } from '../../test-support/backend';
import { settle, tick, useFakeClock } from '../../test-support/clock';
import {
  ALL_VIEWS,
  PLACEHOLDERS,
  component,
  configure,
  render,
  renderView,
  takeErrors,
} from '../../test-support/render';

describe('a controller driven by hand', () => {
  useFakeClock();
  const renderDriven = (keys = ALL_VIEWS) =>
    render(
      `<p *statefulView="load as value; ${keys}">{{ value }}</p>${PLACEHOLDERS}`,
      () => ({ load: inject<StatefulViewController<string>>(StatefulViewController) }),
      { providers: [StatefulViewController] },
    );

  it('has true signals on the line after each call', () => {
    const { load } = renderDriven().host;
    const read = computed(() => [load.state(), load.value(), load.error(), load.loading()]);
    expect(read()).toEqual(['idle', undefined, undefined, false]);
    load.startLoading();
    expect(read()).toEqual(['loading', undefined, undefined, true]);
    load.endLoading({ error: 'x' });
    expect(read()).toEqual(['error', undefined, 'x', false]);
    load.endLoading();
    expect(read()).toEqual(['empty', undefined, undefined, false]);
    load.endLoading({ value: 'a' });
    load.startLoading();
    expect(read()).toEqual(['content', 'a', undefined, true]);
    load.cancel();
    expect(read()).toEqual(['content', 'a', undefined, false]);
    load.reset();
    expect(read()).toEqual(['idle', undefined, undefined, false]);
    expect(load.canReload()).toBeFalse();
  });

  it('resolves each promise once the view is on screen', async () => {
    const view = renderDriven('loading: { view: wait, after: 100, minimum: 200 }');
    const seen: string[] = [];
    view.host.load.startLoading().then(() => seen.push(view.text()));
    await tick(99);
    expect(seen).toEqual([]);
    await tick(1);
    view.host.load.endLoading({ value: 'a' }).then(() => seen.push(view.text()));
    await tick(200);
    view.host.load.endLoading({ value: 'b' }).then(() => seen.push(view.text()));
    await settle();
    expect(seen).toEqual(['loading', 'a', 'b']);
  });

  it('resolves a promise whose view is destroyed', async () => {
    const view = renderDriven('loading: { view: wait, after: 100 }');
    const started = view.host.load.startLoading();
    view.fixture.destroy();
    await expectAsync(started).toBeResolved();
  });

  it('shows a custom state until the next result', async () => {
    const view = renderDriven('views: { offline: none }');
    view.host.load.show('offline');
    await settle();
    expect([view.host.load.state(), view.text()]).toEqual(['offline', 'empty']);
    view.host.load.endLoading({ value: 'a' });
    await settle();
    expect(view.text()).toBe('a');
  });

  it('can be driven from a component inside its view', async () => {
    const Start = component('<button (click)="load.startLoading()"></button>', () => ({
      load: inject(StatefulViewController),
    }));
    const view = render('<p *statefulView="load; idle: Start"></p>', () => ({
      Start,
      load: stateful(null),
    }));
    await view.click();
    expect(view.host.load.state()).toBe('loading');
  });
});

describe('stateful', () => {
  const create: typeof stateful = (source, options) =>
    stateful(source, { injector: TestBed.inject(Injector), ...options });

  it('shares one request between a toolbar and two views', async () => {
    const backend = new Backend();
    const view = render(
      `<button (click)="load.reload()">{{ load.state() }}</button>
       <p *statefulView="load as value">:{{ value }}</p>
       <p *statefulView="load; hasContent: never; empty: none"></p>:${PLACEHOLDERS}`,
      () => ({ load: stateful(backend.request$), never: () => false }),
    );
    await backend.reply('a');
    expect([view.text(), backend.requests]).toEqual(['content:aempty:', 1]);
    await view.click();
    expect(backend.requests).toBe(2);
    view.fixture.destroy();
    expect(backend.live).toBe(0);
  });

  it('shows a synchronous state above its view without NG0100', () => {
    const view = render('{{ load.state() }} <p *statefulView="load">rows</p>', () => ({
      load: stateful(of('a')),
    }));
    expect(view.text()).toBe('content rows');
  });

  it('passes its hasContent on to its views', () => {
    const view = renderView(() => ({ source: stateful(of('a'), { hasContent: () => false }) }));
    expect(view.text()).toBe('empty');
  });

  it('tells the default onError once, however many views there are', async () => {
    const onError = jasmine.createSpy();
    configure(provideStatefulView({ onError }));
    render('<p *statefulView="load"></p><p *statefulView="load"></p>', () => ({
      load: stateful(throwError(() => 'x')),
    }));
    await settle();
    expect(onError.calls.allArgs()).toEqual([['x']]);
  });

  it('keeps an early failure from ErrorHandler if one of its views shows it', async () => {
    const view = render(
      `<p *statefulView="load"></p><p *statefulView="load; error: failed"></p>${PLACEHOLDERS}`,
      () => ({ load: stateful(throwError(() => 'x')) }),
    );
    await settle();
    expect([view.text(), takeErrors()]).toEqual(['error x', []]);
  });

  it('passes a failure that nobody shows to ErrorHandler, once', async () => {
    create(throwError(() => 'unseen'));
    const source = new Subject();
    render('<p *statefulView="load"></p><p *statefulView="load"></p>', () => ({
      load: stateful(source),
    }));
    await settle();
    source.error('unshown');
    await settle();
    expect(takeErrors()).toEqual(['unseen', jasmine.objectContaining({ cause: 'unshown' })]);
  });

  it('can retry from inside onError, with one request alive', async () => {
    const backend = new Backend();
    const replies = [throwError(() => 1), throwError(() => 2), backend.request$];
    const load = create(
      defer(() => replies.shift()!),
      { onError: () => load.reload() },
    );
    await settle();
    expect([load.state(), backend.live]).toEqual(['loading', 1]);
  });

  it('closes a request that a callback gives up while it is still opening', async () => {
    const source = new BehaviorSubject<unknown>('a');
    const load = create(source, { onError: () => load.reset() });
    source.next(Result.error('x'));
    await settle();
    load.reload();
    expect([load.state(), source.observed]).toEqual(['idle', false]);
  });

  it('drops its content and connects afresh when its key changes', async () => {
    const [backend, key] = [new Backend(), signal(1)];
    const view = renderView(() => ({ source: stateful(backend.request$, { key }) }));
    await backend.reply('a');
    key.set(2);
    await settle();
    expect([view.text(), backend.requests]).toEqual(['loading', 2]);
  });

  it('stops the request on reset, and can load again', () => {
    const backend = new Backend();
    const load = create(backend.request$);
    load.reset();
    expect([load.state(), backend.live]).toEqual(['idle', 0]);
    load.reload();
    expect([load.state(), backend.live]).toEqual(['loading', 1]);
  });

  it('follows a signal without a view', async () => {
    const source = signal('a');
    const load = create(source);
    source.set('b');
    await settle();
    expect(load.value()).toBe('b');
  });

  it('names what is wrong with its arguments', () => {
    expect(() => stateful(of(1))).toThrowError(/injection context/);
    expect(() => create([] as never)).toThrowError(/an array is not a source/);
    expect(() => create(of(1), { key: 1 as never })).toThrowError(/"key" .* must be a signal/);
  });
});
