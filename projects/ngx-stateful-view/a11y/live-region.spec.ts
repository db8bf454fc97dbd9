import { LIVE_ANNOUNCER_ELEMENT_TOKEN, LiveAnnouncer } from '@angular/cdk/a11y';
import { TestBed } from '@angular/core/testing';
import { provideStatefulView, withDefaultViews } from 'ngx-stateful-view';
import { withAccessibility } from 'ngx-stateful-view/a11y';
import { Subject } from 'rxjs';
import { tick, useFakeClock } from '../test-support/clock';
import { configure, render } from '../test-support/render';

describe('an announcement', () => {
  useFakeClock();
  let source: Subject<unknown>;
  beforeEach(() => {
    source = new Subject();
    configure(provideStatefulView(withDefaultViews(), withAccessibility()));
  });

  const VIEW = '<p *statefulView="source"></p>';
  const regionSaying = (text: string) =>
    [...document.querySelectorAll<HTMLElement>('[aria-live]')].find(
      (region) => region.textContent === text,
    )!;
  const fail = async () => {
    source.error('x');
    await tick(300);
    return regionSaying('Loading failed.');
  };

  it('is not seen, in a page without any stylesheet', async () => {
    render(VIEW, { source });
    const region = await fail();
    const { width, height } = region.getBoundingClientRect();
    expect([width, height, getComputedStyle(region).overflow]).toEqual([1, 1, 'hidden']);
  });

  it("is heard although a kit's dialog has hidden the rest of the page", async () => {
    render(VIEW, { source });
    document.querySelector('.cdk-live-announcer-element')!.setAttribute('aria-hidden', 'true');
    expect((await fail()).closest('[aria-hidden]')).toBeNull();
  });

  it('is made inside a modal dialog, and the region comes back out', async () => {
    const dialog = render(`<dialog>${VIEW}</dialog>`, { source }).query<HTMLDialogElement>(
      'dialog',
    );
    dialog.showModal();
    const region = await fail();
    expect(region.parentElement).toBe(dialog);
    await tick(1000);
    expect(region.parentElement).toBe(document.body);
    dialog.close();
  });

  it("is heard after another application's announcer has removed the region", async () => {
    render(VIEW, { source });
    await tick(0);
    const other = TestBed.runInInjectionContext(() => new LiveAnnouncer());
    expect((await fail()).isConnected).toBeTrue();
    other.ngOnDestroy();
  });

  it("leaves the application's own live element as it is", async () => {
    const own = document.createElement('output');
    configure({ provide: LIVE_ANNOUNCER_ELEMENT_TOKEN, useValue: own });
    render(VIEW, { source });
    await fail();
    expect([own.textContent, own.style.length, own.isConnected]).toEqual([
      'Loading failed.',
      0,
      false,
    ]);
  });
});
