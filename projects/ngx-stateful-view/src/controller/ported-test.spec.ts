import { Component, Injectable, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  StatefulViewModule,
  provideStatefulView,
  trackedLoad,
  withDefaultViews,
} from 'ngx-stateful-view';
import { NEVER, Observable, Subject, of, throwError } from 'rxjs';

@Injectable({ providedIn: 'root' })
class Api {
  list = (): Observable<string[]> => NEVER;
}

/** A class that has been ported as the manual says. */
class Cellar {
  wines: string[] = [];
  load = trackedLoad({ value: () => this.wines });

  constructor() {
    inject(Api)
      .list()
      .pipe(this.load.track())
      .subscribe((wines) => (this.wines = wines));
  }
}

describe("an application's own test of a ported component", () => {
  function create(reply: Observable<string[]>, providers: unknown[] = []) {
    const declared = Component({
      standalone: false,
      template: '<p *statefulView="load">{{ wines.join() }}</p>',
    })(class extends Cellar {});
    TestBed.configureTestingModule({
      declarations: [declared],
      imports: [StatefulViewModule],
      providers: [{ provide: Api, useValue: { list: () => reply } }, providers],
    });
    const fixture = TestBed.createComponent<Cellar>(declared);
    const text = () => (fixture.detectChanges(), fixture.nativeElement.textContent.trim());
    return { cellar: fixture.componentInstance, text };
  }

  it('sees the content after a reply and one check, but not after setting the field', () => {
    const reply = new Subject<string[]>();
    const { cellar, text } = create(reply);
    cellar.wines = ['Low Tide'];
    expect([text(), cellar.load.loading()]).toEqual(['', true]);
    reply.next(['Three Crows']);
    expect([text(), cellar.load.loading()]).toEqual(['Three Crows', false]);
  });

  for (const [shown, reply] of Object.entries({
    'Loading…': NEVER,
    'Nothing here yet.': of([]),
    'Something went wrong.Retry': throwError(() => 500),
  })) {
    it(`sees "${shown}" with the default views, and no clock`, () => {
      expect(create(reply, [provideStatefulView(withDefaultViews())]).text()).toBe(shown);
    });
  }

  it('may end right after it has seen a failure', async () => {
    const { text } = create(
      throwError(() => 500),
      [provideStatefulView(withDefaultViews())],
    );
    text();
    await jasmine.spyOnGlobalErrorsAsync(async (thrown) => {
      TestBed.resetTestingModule();
      await new Promise((resolve) => setTimeout(resolve));
      expect(thrown).not.toHaveBeenCalled();
    });
  });

  it('makes the class with new only in an injection context', () => {
    expect(() => new Cellar()).toThrowError(/injection context/);
    expect(TestBed.runInInjectionContext(() => new Cellar()).load.loading()).toBeTrue();
  });
});
