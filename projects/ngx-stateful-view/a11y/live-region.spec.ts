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

  const FAILED = 'Something went wrong.';
  const VIEW = '<p *statefulView="source"></p>';
  const regionSaying = (text: string) =>
    [...document.querySelectorAll<HTMLElement>('[aria-live]')].find(
      (region) => region.textContent === text,
    )!;
  const fail = async () => {
    source.error('x');
    await tick(300);
    return regionSaying(FAILED);
  };

  it('is not seen, in a page without any stylesheet', async () => {
    render(VIEW, { source });
    const region = await fail();
    const { width, height } = region.getBoundingClientRect();
    expect([width, height, getComputedStyle(region).overflow]).toEqual([1, 1, 'hidden']);
  });

  it("is heard although a kit's dialog has hidden the rest of the page", async () => {
    render(VIEW, { source });
    document.querySelector('[aria-live]')!.setAttribute('aria-hidden', 'true');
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

  it('is heard outside a dialog that closes just before it is spoken', async () => {
    const dialog = render(`<dialog></dialog>${VIEW}`, { source }).query<HTMLDialogElement>(
      'dialog',
    );
    dialog.showModal();
    source.error('x');
    await tick(200);
    dialog.close();
    await tick(200);
    expect(regionSaying(FAILED).parentElement).toBe(document.body);
  });

  it("is made inside a kit's modal dialog, and interrupts for a failure", async () => {
    const view = render(`<div aria-modal="true"><input />${VIEW}</div>`, { source });
    view.query('input').focus();
    const region = await fail();
    expect([region.parentElement, region.ariaLive]).toEqual([view.query('div'), 'assertive']);
  });

  it('leaves no element behind when the application ends', async () => {
    render(VIEW, { source });
    const region = await fail();
    TestBed.resetTestingModule();
    expect(region.isConnected).toBeFalse();
  });
});
