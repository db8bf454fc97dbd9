import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterOutlet, Routes } from '@angular/router';
import { Example } from '../shell/example';
// @ts-expect-error TypeScript does not know that the loader turns the file into text.
import guardSource from '../shell/stray-clicks.ts' with { loader: 'text' };
// @ts-expect-error TypeScript does not know that the loader turns the file into text.
import apiSource from './tasting-api.ts' with { loader: 'text' };
import { TastingEditor } from './tasting-editor';
import editorTemplate from './tasting-editor.html' with { loader: 'text' };
// @ts-expect-error TypeScript does not know that the loader turns the file into text.
import editorSource from './tasting-editor.ts' with { loader: 'text' };
import { TastingList } from './tasting-list';
import listTemplate from './tasting-list.html' with { loader: 'text' };
// @ts-expect-error TypeScript does not know that the loader turns the file into text.
import listSource from './tasting-list.ts' with { loader: 'text' };

@Component({
  selector: 'app-tastings-page',
  imports: [Example, RouterOutlet],
  template: `
    <app-example heading="Create, edit and delete" [code]="code">
      <span intro
        >Each request is one declaration. Choose a failing reply before you save or delete: what you
        typed stays, and a notice tells you. A double click sends one request.</span
      >
      <div class="card"><router-outlet /></div>
    </app-example>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Page {
  protected readonly code = [
    listTemplate,
    listSource,
    editorTemplate,
    editorSource,
    apiSource,
    guardSource,
  ];
}

export default [
  {
    path: '',
    component: Page,
    children: [
      { path: '', component: TastingList },
      { path: ':id', component: TastingEditor },
    ],
  },
] satisfies Routes;
