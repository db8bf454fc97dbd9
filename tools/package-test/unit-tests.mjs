import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** A user's component test, under the providers that `ng add` has written. */
const spec = (userAgent) => `
  import { Component } from '@angular/core';
  import { TestBed } from '@angular/core/testing';
  import { StatefulView } from 'ngx-stateful-view';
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

  afterEach(() => vi.useRealTimers());

  it('runs where it is meant to', () => expect(navigator.userAgent).toContain('${userAgent}'));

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

/** Runs `ng test` with Vitest on jsdom, and then on happy-dom, which the CLI prefers once it is there. */
export function runUnitTests(app) {
  const passesOn = (dom, userAgent) => {
    writeFileSync(join(app.folder, 'src/app/app.spec.ts'), spec(userAgent));
    assert.match(app.ng('test', '--no-watch'), /Tests +3 passed \(3\)/);
    console.log(`Vitest passes on ${dom} ${app.versionOf(dom)}, with real and with fake timers`);
  };
  passesOn('jsdom', 'jsdom');
  app.npm('install', '--save-dev', 'happy-dom');
  passesOn('happy-dom', 'HappyDOM');
}
