import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** A user's component test, under the providers that `ng add` has written. */
const spec = (userAgent, preamble = '') => `
  import { Component } from '@angular/core';
  import { TestBed } from '@angular/core/testing';
  import { StatefulOverlay, StatefulView, action } from 'ngx-stateful-view';
  import { Subject, defer } from 'rxjs';
  import { appConfig } from './app.config';

  @Component({
    imports: [StatefulView],
    template: '<p *statefulView="wine$ as wine; let reload = reload" (click)="reload()">{{ wine }}</p>',
  })
  class Tonight {
    reply = new Subject<string>();
    wine$ = defer(() => (this.reply = new Subject()));
  }

  @Component({
    imports: [StatefulOverlay],
    template: '<form [statefulOverlay]="save"><button type="button" [statefulOverlay]="save" (click)="save.run()"></button></form>',
  })
  class Order {
    requests: Subject<void>[] = [];
    save = action(() => (this.requests[this.requests.length] = new Subject()), { message: 'Not saved.' });
  }

  ${preamble}
  afterEach(() => vi.useRealTimers());

  it('runs where it is meant to', () => expect(navigator.userAgent).toContain('${userAgent}'));

  it('is busy for an action, and shows its failure', async () => {
    TestBed.configureTestingModule({ providers: appConfig.providers });
    const fixture = TestBed.createComponent(Order);
    const { componentInstance: page, nativeElement: element } = fixture;
    for (const ms of [0, 0, 300]) {
      fixture.detectChanges();
      element.querySelector('button').click();
      await new Promise((resolve) => setTimeout(resolve, ms));
    }
    page.requests[0].error({ status: 400 });
    await fixture.whenStable();
    fixture.detectChanges();
    expect([page.requests.length, document.querySelector("[role=alert]")?.textContent]).toEqual([1, 'Not saved.']);
  });

  it.each(['real', 'fake'])('goes through every state with %s timers', async (timers) => {
    if (timers === 'fake') vi.useFakeTimers();
    TestBed.configureTestingModule({ providers: appConfig.providers });
    const fixture = TestBed.createComponent(Tonight);
    const { componentInstance: page, nativeElement: element } = fixture;
    fixture.detectChanges();
    const passes = async (ms: number) => {
      if (timers === 'fake') await vi.advanceTimersByTimeAsync(ms);
      else await new Promise((resolve) => setTimeout(resolve, ms));
      fixture.detectChanges();
    };
    // An outcome shows in the next change detection, with no animation to wait for.
    const shows = (text: string) => {
      fixture.detectChanges();
      expect(element.textContent).toBe(text);
    };

    await passes(250);
    shows('Loading…');
    page.reply.error({ status: 500 });
    shows('The server is having trouble. Try again in a moment.Retry');
    element.querySelector('button').click();
    page.reply.next('Heron Hollow');
    shows('Heron Hollow');

    element.querySelector('p').click();
    await passes(0);
    await passes(350);
    expect(element.querySelector('[role=progressbar]')).not.toBeNull();
    page.reply.error({ status: 500 });
    shows('Heron HollowCould not update. This may be out of date.Retry');
    await passes(300);
    expect(document.querySelector('[aria-live]')).not.toBeNull();
  }, 60_000);`;

/**
 * Runs `ng test` with Vitest on jsdom, and then on happy-dom, which the CLI prefers once it is there.
 * Then it runs the same spec under Jest.
 */
export function runUnitTests(app) {
  const passesOn = (dom, userAgent) => {
    writeFileSync(join(app.folder, 'src/app/app.spec.ts'), spec(userAgent));
    assert.match(app.ng('test', '--no-watch'), /Tests +4 passed \(4\)/);
    console.log(`Vitest passes on ${dom} ${app.versionOf(dom)}, with real and with fake timers`);
  };
  passesOn('jsdom', 'jsdom');
  app.npm('install', '--save-dev', 'happy-dom');
  passesOn('happy-dom', 'HappyDOM');

  app.npm(
    'install',
    '--save-dev',
    'jest@30',
    'jest-environment-jsdom@30',
    'jest-preset-angular@17',
  );
  const setup = `import { setupZonelessTestEnv } from 'jest-preset-angular/setup-env/zoneless';
    setupZonelessTestEnv();
    const vi = jest;`;
  writeFileSync(join(app.folder, 'src/app/app.spec.ts'), spec('jsdom', setup));
  assert.match(
    app.npm('exec', '--', 'jest', '--preset=jest-preset-angular'),
    /Tests: +4 passed, 4 total/,
  );
  console.log(`Jest ${app.versionOf('jest')} passes, with real and with fake timers`);
}
