// A visible list that goes through every state, with the source or feature named in the query.
import { animate, style } from '@angular/animations';
import {
  ChangeDetectionStrategy,
  Component,
  Injector,
  Provider,
  computed,
  signal,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideAnimations } from '@angular/platform-browser/animations';
import {
  PlaceholderOptions,
  Result,
  StatefulSource,
  StatefulView,
  StatefulViewFeature,
  combine,
  provideStatefulView,
  stateful,
  withDefaultViews,
  withFade,
  withText,
} from 'ngx-stateful-view';
import { withAccessibility } from 'ngx-stateful-view/a11y';
import { withAngularAnimations } from 'ngx-stateful-view/animations';
import { Observable, Subject, of } from 'rxjs';

type Step = Result<string>;

interface Variant {
  /** Makes each row's source. By default a row has its own Subject. */
  source?(own: Observable<Step>, injector: Injector): StatefulSource;
  placeholder?: PlaceholderOptions;
  features?: StatefulViewFeature[];
  providers?: Provider[];
  steady?: boolean;
}

const BLINK = animate(1, style({ opacity: 0 }));
const latest = signal<Step>(Result.loading());
let shared: StatefulSource;

const VARIANTS: Record<string, Variant> = {
  plain: {},
  signal: { source: () => computed(latest) },
  combine: { source: (own) => combine({ own, other: of(1) }) },
  shared: { source: (own, injector) => (shared ??= stateful(own, { injector })) },
  timing: { placeholder: { after: 1, minimum: 1 } },
  callbacks: { placeholder: { onEnter: () => undefined, onExit: () => undefined } },
  'built-in': {
    features: [
      withDefaultViews(),
      withText({ loading: 'loading', empty: 'empty', error: 'error', retry: ' ' }),
    ],
  },
  steady: { steady: true },
  insets: { placeholder: { insets: 0 } },
  fade: { features: [withFade({ duration: 1 })] },
  animations: {
    features: [withAngularAnimations({ enter: BLINK, leave: BLINK })],
    providers: provideAnimations(),
  },
  accessibility: { features: [withAccessibility()] },
};
const name = location.search.slice(1);
const variant = VARIANTS[name];
const rows = signal<{ results: Subject<Step>; source: StatefulSource }[]>([]);

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: `
    @for (row of rows(); track row) {
      <div>
        <p
          *statefulView="
            row.source;
            loading: own(wait);
            empty: own(none);
            error: own(failed);
            let busy = loading
          "
        >
          {{ busy ? 'refreshing' : 'content' }}
        </p>
      </div>
    }
    <ng-template #wait><p>loading</p></ng-template>
    <ng-template #none><p>empty</p></ng-template>
    <ng-template #failed><p>error</p></ng-template>
  `,
  styles: ':host { display: block } div { position: relative; height: 3em }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  protected readonly rows = rows;
  protected readonly own = <T>(view: T): T | undefined => (name === 'built-in' ? undefined : view);
}

async function start(): Promise<void> {
  const { source = (own) => own, placeholder, features = [], providers = [] } = variant;
  const steady = variant.steady ?? false;
  const config = { loading: placeholder, empty: placeholder, error: placeholder, steady };
  const app = await bootstrapApplication(App, {
    providers: [providers, provideStatefulView(config, ...features)],
  });
  const host = document.querySelector('app-root')!;
  host.removeAttribute('hidden');

  /** Waits until every row shows the text, and the browser has drawn it. */
  async function until(text: string): Promise<void> {
    const behind = (row: Element): boolean => row.textContent.trim() !== text;
    const deadline = performance.now() + 300_000;
    do {
      if (performance.now() > deadline) throw new Error(`The page never showed "${text}".`);
      await app.whenStable();
      await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
    } while (host.childElementCount !== rows().length || [...host.children].some(behind));
  }

  async function show(text: string, step: Step): Promise<void> {
    latest.set(step);
    for (const row of rows()) row.results.next(step);
    await until(text);
  }

  async function tour(count: number): Promise<void> {
    shared = undefined;
    latest.set(Result.loading());
    const subjects = Array.from({ length: count }, () => new Subject<Step>());
    rows.set(subjects.map((results) => ({ results, source: source(results, app.injector) })));
    await until('loading');
    await show('empty', Result.custom('empty'));
    await show('error', Result.error('down'));
    await show('content', Result.success('up'));
    await show('refreshing', Result.loading());
    if (steady) {
      // Another owner: each loading view holds the height of the content before it.
      for (const row of rows()) row.results.next(Result.idle());
      await show('loading', Result.loading());
    }
    rows.set([]);
    await until('');
  }
  Object.assign(window, { tour });
}

if (variant) void start();
else Object.assign(window, { variants: Object.keys(VARIANTS) });
