import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { Result, action } from 'ngx-stateful-view';
import { BehaviorSubject, Subject } from 'rxjs';
import { tick, useFakeClock } from '../test-support/clock';
import { trackListeners } from '../test-support/listeners';
import { render } from '../test-support/render';
import { configureStock } from '../test-support/stock';

/** Each `«…»` is left out of the page without our directives. */
const PAGE = `
  <section><div «[statefulOverlay]="rows"» inert="" style="min-height: 1px !important"></div></section>
  <section><div «[statefulOverlay]="rows" [statefulOverlayLoading]="{ insets: { top: 30 } }"»>
    <input /><p>rows</p>
  </div></section>
  <section><p>before</p><p «*statefulView="rows"» aria-busy="false">rows</p></section>
  <section><form «[statefulOverlay]="busy"»><input /><button «[statefulOverlay]="busy"» aria-disabled="false">Go</button></form></section>
  <section><button «[statefulOverlay]="save"»>Save</button></section>`;
const STYLES = 'section > :last-child { margin-bottom: 3px }';

/** What the harness finds an overlay by, for as long as that lives. */
const MARKS = / data-stateful-overlay(-id="\d+"|="")/g;

function markupOf(element: Element) {
  const attributes = [...element.attributes]
    .filter(({ name }) => !name.startsWith('_ng'))
    .map(
      ({ name, value }) =>
        ` ${name}="${name === 'style' ? (element as HTMLElement).style.cssText : value}"`,
    );
  const patched = Object.keys(element).filter((key) => typeof element[key] === 'function');
  return `<${element.localName}${attributes.sort().join('')}${patched}>${[...element.children].map(markupOf).join('')}</>`;
}

describe("the application's page", () => {
  useFakeClock();
  beforeEach(() => configureStock({ animated: false, onError: () => undefined }));

  function mount(withDirectives: boolean) {
    let reply = new Subject<void>();
    const rows = new BehaviorSubject<unknown>(Result.loading());
    const busy = signal(false);
    const view = render(
      PAGE.replace(/«(.*?)»/g, withDirectives ? '$1' : ''),
      () => ({ rows, busy, save: action(() => (reply = new Subject())) }),
      { styles: STYLES },
    );
    const steps = {
      rows: () => rows.next('a'),
      empty: () => rows.next([]),
      loading: () => rows.next(Result.loading()),
      idle: () => rows.next(Result.idle()),
      error: () => rows.next(Result.error('x')),
      outage: () => rows.next(Result.error({ status: 503 })),
      busy: () => busy.update((value) => !value),
      save: () => void view.host.save.run(),
      saveFails: () => reply.error({ status: 400 }),
    };
    const atRest = () => (steps.rows(), busy.set(false), steps.save(), reply.complete());
    const own = [...view.element.children];
    return { ...view, steps, atRest, markup: () => own.map(markupOf).join('\n') };
  }
  const STEPS = [
    'rows',
    'empty',
    'loading',
    'idle',
    'error',
    'outage',
    'busy',
    'save',
    'saveFails',
  ];

  it('is as it is without our directives, after any sequence of states', async () => {
    const expected = mount(false).markup();
    const view = mount(true);
    const step = fc.tuple(fc.constantFrom(...STEPS), fc.constantFrom(0, 400));
    for (const sequence of fc.sample(fc.array(step, { minLength: 3, maxLength: 10 }), {
      numRuns: 40,
      seed: 1,
    })) {
      for (const [name, ms] of sequence) {
        view.steps[name]();
        await tick(ms);
      }
      view.atRest();
      await tick(0);
      expect(view.markup().replace(MARKS, '')).withContext(sequence.join(' ')).toBe(expected);
    }
  }, 120_000);

  for (const last of STEPS) {
    it(`is so, and has no listener left, when it is destroyed after "${last}"`, async () => {
      const plain = mount(false);
      const expected = plain.markup();
      const listeners = trackListeners();
      const view = mount(true);
      // Angular leaves the content of *statefulView to its owner, so only the overlays are compared.
      const overlays = [...view.element.querySelectorAll('section > [data-stateful-overlay]')];
      for (const name of ['rows', 'save', last]) {
        view.steps[name]();
        await tick(400);
      }
      const whileAlive = listeners.count();
      view.fixture.destroy();
      await tick(2000);
      for (const overlay of overlays) expect(expected).toContain(markupOf(overlay));
      TestBed.resetTestingModule();
      expect([overlays.length, whileAlive > 0, listeners.stop()]).toEqual([4, true, []]);
    });
  }
});
