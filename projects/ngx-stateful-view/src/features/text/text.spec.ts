import { inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { clearTranslations, loadTranslations } from '@angular/localize';
import {
  TranslocoPipe,
  TranslocoService,
  provideTransloco,
  translateSignal,
} from '@jsverse/transloco';
import { TranslatePipe, TranslateService, provideTranslateService } from '@ngx-translate/core';
import { provideStatefulView, stateful, withText } from 'ngx-stateful-view';
import { of, throwError } from 'rxjs';
import { trackAnnouncements } from '../../../test-support/announcements';
import { Backend } from '../../../test-support/backend';
import { settle, tick, useFakeClock } from '../../../test-support/clock';
import { configure, render } from '../../../test-support/render';
import { configureStock } from '../../../test-support/stock';

describe('withText', () => {
  useFakeClock();
  beforeEach(() => configureStock());
  const failing = throwError(() => 'x');

  it('words every feature, on screen and in announcements', async () => {
    const keys =
      'loading empty error retry offline temporary forbidden notFound refreshing refreshError refreshOffline retrying dismiss quiet';
    configure(
      provideStatefulView(
        withText(Object.fromEntries(keys.split(' ').map((key) => [key, `[${key}]`]))),
      ),
    );
    const announced = trackAnnouncements();
    const [a, b] = [new Backend(), new Backend()];
    const view = render('<p *statefulView="a"></p><p *statefulView="b"></p>', () => ({
      a: stateful(a.request$),
      b: stateful(b.request$),
    }));
    const seen = new Set<string>();
    const look = async () => {
      for (const ms of [300, 2000]) await tick(ms);
      const names = [...document.querySelectorAll('[role=progressbar], .stateful-dismiss')].map(
        (one) => one.ariaLabel,
      );
      const text = [
        view.text(),
        document.querySelector('[data-stateful-outage]')?.textContent,
        ...names,
      ].join('');
      expect(text).toMatch(/^(\[\w+])*$/);
      for (const [key] of text.matchAll(/\w+/g)) seen.add(key);
    };
    await look();
    await b.reply('');
    for (const status of [0, 400, 403, 404, 503]) {
      view.host.a.reload();
      await a.fail({ status }).then(look);
    }
    view.host.b.reload();
    await b.fail({ status: 503 }).then(look);
    view.host.b.reload();
    await b.reply('b');
    for (const status of [0, 400]) {
      view.host.b.reload();
      view.host.a.reset();
      await look();
      await b.fail({ status }).then(look);
    }
    expect([...seen].sort()).toEqual(keys.split(' ').sort());
    expect(announced.join('')).toMatch(/^(\[\w+] ?)+$/);
  });

  it('merges with nearer texts', async () => {
    configure(provideStatefulView(withText({ error: 'shared', retry: 'outer' })));
    const providers = [provideStatefulView(withText({ error: 'nearer', empty: 'none' }))];
    const view = render(
      '<p *statefulView="failing"></p><p *statefulView="empty"></p>',
      { failing, empty: of([]) },
      { providers },
    );
    expect(view.text()).toBe('nearerouternone');
  });

  it('gives the error to a function whose words are announced without a view', async () => {
    configure(provideStatefulView(withText({ error: (error) => (error as Error).message })));
    const announced = trackAnnouncements();
    render('<p *statefulView="source; error: null; onError: ignore"></p>', {
      source: throwError(() => new Error('Corked.')),
      ignore: () => undefined,
    });
    await tick(300);
    expect(announced[0]).toBe('Corked.');
  });

  it('names an unknown key', () => {
    configure(provideStatefulView(withText({ eror: 'x' } as never)));
    expect(() => render('<p *statefulView="null"></p>', {})).toThrowError(/no option "eror"/);
  });

  const WORDS = { en: { error: 'Failed.', title: '' }, de: { error: 'Fehler.', title: '' } };

  it('follows the instant() of ngx-translate when the language changes', async () => {
    configure(
      provideTranslateService(),
      provideStatefulView(
        withText(() => {
          const translate = inject(TranslateService);
          return { error: () => translate.instant('error') };
        }),
      ),
    );
    const translate = TestBed.inject(TranslateService);
    for (const [language, words] of Object.entries(WORDS))
      translate.setTranslation(language, words);
    translate.use('en');
    render(`{{ 'error' | translate }}`, {}, { imports: [TranslatePipe] });
    const view = render('<p *statefulView="failing"></p>', { failing });
    await settle();
    expect(view.text()).toBe('Failed.Retry');
    translate.use('de');
    await settle();
    expect(view.text()).toBe('Fehler.Retry');
  });

  for (const way of ['translateSignal()', 'translate()']) {
    it(`follows the ${way} of Transloco when the language changes`, async () => {
      class Loader {
        getTranslation = (language: string) => of(WORDS[language]);
      }
      const text = () => {
        const transloco = inject(TranslocoService);
        return {
          error:
            way === 'translate()' ? () => transloco.translate('error') : translateSignal('error'),
        };
      };
      configure(
        provideTransloco({
          config: { availableLangs: ['en', 'de'], defaultLang: 'en', reRenderOnLangChange: true },
          loader: Loader,
        }),
        provideStatefulView(withText(text)),
      );
      const view = render(
        `{{ 'error' | transloco }}<p *statefulView="failing"></p>`,
        { failing },
        { imports: [TranslocoPipe] },
      );
      await settle();
      expect(view.text()).toBe('Failed.Failed.Retry');
      TestBed.inject(TranslocoService).setActiveLang('de');
      await settle();
      expect(view.text()).toBe('Fehler.Fehler.Retry');
    });
  }

  it('takes $localize, also with translations that are loaded at run time', async () => {
    const language = signal('');
    configure(provideStatefulView(withText({ error: () => $localize`:@@viewError:Failed.` })));
    const view = render('{{ language() }}<p *statefulView="failing"></p>', { failing, language });
    expect(view.text()).toBe('Failed.Retry');
    loadTranslations({ viewError: 'Fehler.' });
    language.set('de ');
    await settle();
    clearTranslations();
    expect(view.text()).toBe('de Fehler.Retry');
  });
});
