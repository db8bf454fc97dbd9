import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { LOCALE_ID, inject, signal } from '@angular/core';
import { provideStatefulView, stateful, withDefaultViews, withText } from 'ngx-stateful-view';
import { withAccessibility } from 'ngx-stateful-view/a11y';
import { StatefulViewHarness } from 'ngx-stateful-view/testing';
import { NEVER, of, throwError } from 'rxjs';
import { Backend } from '../../../test-support/backend';
import { settle, until } from '../../../test-support/clock';
import { component, configure, render, takeErrors } from '../../../test-support/render';

const renderPlain = (source, providers: never[] = []) =>
  render('<p *statefulView="source">rows</p>', { source }, { providers });
const harnesses = (view) => TestbedHarnessEnvironment.loader(view.fixture);

describe('withDefaultViews', () => {
  it('shows loading, an error without its message, Retry and empty', async () => {
    configure(provideStatefulView(withDefaultViews()));
    const backend = new Backend();
    const view = renderPlain(backend.request$);
    const shown = () => harnesses(view).getHarness(StatefulViewHarness);
    expect(await (await shown()).getState()).toBe('loading');
    await backend.fail(new Error('SELECT * FROM secrets'));
    expect(await (await shown()).getText()).toBe('Something went wrong.');
    expect(view.element.innerHTML).not.toContain('secrets');
    await (await shown()).retry();
    await backend.reply('');
    expect(await (await shown()).getText()).toBe('Nothing here yet.');
  });

  it('has no Retry for a promise rejected with undefined', async () => {
    configure(provideStatefulView({}, withDefaultViews()));
    const view = renderPlain(Promise.reject(undefined));
    await settle();
    const error = await harnesses(view).getHarness(StatefulViewHarness.with({ state: 'error' }));
    expect(await error.canRetry()).toBeFalse();
    await expectAsync(error.retry()).toBeRejectedWithError(/no Retry button/);
    expect(
      await harnesses(view).hasHarness(StatefulViewHarness.with({ state: 'empty' })),
    ).toBeFalse();
    expect(
      await harnesses(view).hasHarness(StatefulViewHarness.with({ text: /rows/ })),
    ).toBeFalse();
  });

  it("shows a server's message only on request, and as text", () => {
    configure(provideStatefulView(withDefaultViews(), withText({ error: String })));
    const view = renderPlain(throwError(() => '<img src=x>'));
    expect([view.query('.stateful-message').textContent, view.query('img')]).toEqual([
      '<img src=x>',
      null!,
    ]);
  });

  it('has the default words and Retry if a text throws', async () => {
    const error = (failure) => failure.error.message;
    configure(provideStatefulView(withDefaultViews(), withText({ error }), withAccessibility()));
    const backend = new Backend();
    const view = render('<p *statefulView="load"></p><p *statefulView="load"></p>', () => ({
      load: stateful(backend.request$),
    }));
    await backend.fail({ status: 400, error: null });
    await until(() => document.querySelector('[aria-live]')?.textContent);
    expect(view.text()).toBe('Something went wrong.Retry'.repeat(2));
    expect(takeErrors()).toEqual([jasmine.any(TypeError)]);

    await view.click();
    await backend.fail({ status: 500, error: { message: 'The cellar is shut.' } });
    expect(view.query('.stateful-message').textContent).toBe('The cellar is shut.');
  });

  it('takes its text from a service, follows a signal, and merges with nearer text', async () => {
    const retry = signal('Nochmal');
    configure(
      provideStatefulView(
        withDefaultViews(),
        withText(() => ({ error: inject(LOCALE_ID), retry })),
      ),
    );
    const nearer = provideStatefulView(withText({ empty: 'Leer' }));
    const view = renderPlain(
      throwError(() => 1),
      nearer as never,
    );
    retry.set('Encore');
    await settle();
    expect(view.text()).toBe('en-USEncore');
  });

  it('stays below a view in any config', () => {
    configure(provideStatefulView({ empty: component('mine', () => ({})) }));
    const nearer = provideStatefulView(withDefaultViews());
    expect(renderPlain(of([]), nearer as never).text()).toBe('mine');
  });

  it('takes its colours from CSS custom properties', () => {
    configure(provideStatefulView(withDefaultViews()));
    const view = renderPlain(NEVER);
    view.element.style.setProperty('--stateful-view-accent', 'rgb(1, 2, 3)');
    expect(getComputedStyle(view.query('svg')).stroke).toBe('rgb(1, 2, 3)');
  });
});
