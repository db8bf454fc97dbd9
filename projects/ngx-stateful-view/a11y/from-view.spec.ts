import { MATERIAL_ANIMATIONS } from '@angular/material/core';
import { MatTabsModule } from '@angular/material/tabs';
import { provideStatefulView, skeleton, stateful, withText } from 'ngx-stateful-view';
import { withAccessibility } from 'ngx-stateful-view/a11y';
import { trackAnnouncements } from '../test-support/announcements';
import { Backend } from '../test-support/backend';
import { tick, useFakeClock } from '../test-support/clock';
import { configure, render } from '../test-support/render';
import { configureStock } from '../test-support/stock';

describe('an announcement in the words of its view', () => {
  useFakeClock();
  let backend: Backend<unknown>;
  beforeEach(() => {
    backend = new Backend();
    configureStock();
  });

  function listen(template = '<p *statefulView="load"></p>', metadata = {}) {
    const announced = trackAnnouncements();
    const view = render(
      template,
      () => ({ load: stateful(backend.request$), bones: skeleton('a') }),
      metadata,
    );
    const heard = async () => {
      await tick(250);
      await tick(2000);
      return announced.splice(0);
    };
    return { ...view, heard, reload: () => view.host.load.reload() };
  }

  it('says the words of the built-in views, without their buttons', async () => {
    const view = listen();
    expect(await view.heard()).toEqual(['Loading…']);
    await backend.fail({ status: 500 });
    expect(await view.heard()).toEqual(['The server is having trouble. Try again in a moment.']);
    view.reload();
    await backend.reply([]);
    expect(await view.heard()).toEqual(['Nothing here yet.']);
    view.reload();
    await backend.reply('a');
    view.reload();
    await backend.fail('x');
    expect(await view.heard()).toEqual(['Could not update. This may be out of date.']);
  });

  const own = {
    'a template':
      '<p *statefulView="load; empty: none"></p><ng-template #none><h3>No comments</h3><p>yet.</p><button>Write</button></ng-template>',
    'bare text':
      '<p *statefulView="load; empty: none"></p><ng-template #none>No comments yet.</ng-template>',
    '@empty':
      '<ul *statefulView="load as all; empty: null">@for (one of all; track one) { <li></li> } @empty { <li>No comments yet.</li> }</ul>',
    'a view that comes late':
      '<p *statefulView="load; empty: { view: none, after: 240 }"></p><ng-template #none>No comments yet.</ng-template>',
    'an overlay':
      '<p [statefulOverlay]="load" [statefulOverlayEmpty]="none">old</p><ng-template #none>No comments yet.</ng-template>',
  };
  for (const [what, template] of Object.entries(own)) {
    it(`says the words of ${what}`, async () => {
      const view = listen(template);
      await backend.reply([]);
      expect(await view.heard()).toEqual(['No comments yet.']);
    });
  }

  it('says the one notice of a shared controller once, also when it is an icon', async () => {
    const view = listen('<b *statefulView="load">1</b><i *statefulView="load">2</i>');
    await backend.reply('a');
    view.reload();
    await backend.fail('x');
    expect(await view.heard()).toEqual(['Could not update. This may be out of date.']);
  });

  it('falls back on the shared text for a view without words', async () => {
    configure(provideStatefulView(withText({ loading: 'Lädt' })));
    expect(
      await listen('<p *statefulView="load as text; loading: bones">{{ text }}</p>').heard(),
    ).toEqual(['Lädt']);
  });

  it('prefers a text of its own, also an empty one', async () => {
    configure(provideStatefulView(withText({ announcements: { loading: '', error: 'Oh.' } })));
    const view = listen();
    expect(await view.heard()).toEqual([]);
    await backend.fail('x');
    expect(await view.heard()).toEqual(['Oh.']);
  });

  it('does not repeat what has been read because it got focus', async () => {
    const view = listen();
    await backend.fail('x');
    await view.heard();
    view.query('button').focus();
    await view.click();
    expect([await view.heard(), document.activeElement]).toEqual([
      [],
      view.query('[data-stateful-view=loading]'),
    ]);
  });

  it('tells of a failure that follows Retry at once, while focus stays there', async () => {
    const view = listen();
    await backend.fail('x');
    await view.heard();
    view.query('button').focus();
    await view.click();
    await backend.fail('y');
    expect(await view.heard()).toEqual(['Something went wrong.']);
  });

  it("says a failure that has passed, but not in its successor's words", async () => {
    const view = listen();
    await backend.fail('x');
    view.reload();
    await backend.reply([]);
    expect(await view.heard()).toEqual(['Loading failed. Nothing here yet.']);
  });

  for (const preserve of [false, true]) {
    it(`says nothing in a closed tab${preserve ? ' that keeps its content' : ''}`, async () => {
      configure({ provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } });
      const view = listen(
        `<mat-tab-group [preserveContent]="${preserve}"><mat-tab label="A"><p *statefulView="load"></p></mat-tab><mat-tab label="B" /></mat-tab-group>`,
        { imports: [MatTabsModule] },
      );
      expect(await view.heard()).toEqual(['Loading…']);
      await view.click('[role=tab]:last-child');
      await tick(1000);
      await backend.fail('x');
      expect(await view.heard()).toEqual([]);
    });
  }

  it('names an option that it does not have', () => {
    configure(provideStatefulView(withAccessibility(() => ({ fromView: true, empty: 'None.' }))));
    expect(() => listen()).toThrowError(/"withAccessibility" has no option "empty"/);
  });
});
