// `?transloco` picks that library in place of ngx-translate.
import { HttpClient } from '@angular/common/http';
import { Component, inject } from '@angular/core';
import { provideTransloco } from '@jsverse/transloco';
import { TranslateLoader, provideTranslateService } from '@ngx-translate/core';
import { StatefulView, provideStatefulView, withDefaultViews } from 'ngx-stateful-view';
import { NEVER, Observable } from 'rxjs';
import { ngxText, translocoText } from './manual';
import { start } from './start';

class Loader {
  readonly #http = inject(HttpClient);
  readonly getTranslation = (): Observable<Record<string, string>> =>
    this.#http.get<Record<string, string>>('/api/words');
}

@Component({ imports: [StatefulView], template: '<p *statefulView="never$"></p>' })
class Waiting {
  readonly never$ = NEVER;
}

const providers = location.search
  ? [
      provideTransloco({ config: { availableLangs: ['de'], defaultLang: 'de' }, loader: Loader }),
      provideStatefulView(withDefaultViews(), translocoText),
    ]
  : [
      provideTranslateService({
        lang: 'de',
        loader: { provide: TranslateLoader, useClass: Loader },
      }),
      provideStatefulView(withDefaultViews(), ngxText),
    ];

start([{ path: '', component: Waiting }], providers);
