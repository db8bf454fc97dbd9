import {
  ChangeDetectionStrategy,
  Component,
  ViewEncapsulation,
  computed,
  input,
} from '@angular/core';
import highlighter from 'highlight.js/lib/core';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';

highlighter.registerLanguage('typescript', typescript);
highlighter.registerLanguage('xml', xml);

/** Shows a class or a template of the demo, highlighted and without its imports. */
@Component({
  selector: 'app-code',
  template: '<pre class="card"><code [innerHTML]="html()"></code></pre>',
  styleUrl: './code.css',
  // The highlighter's elements have no attribute of this component.
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Code {
  readonly file = input.required<string>();

  protected readonly html = computed(() => {
    const language = this.file().startsWith('import ') ? 'typescript' : 'xml';
    const code = this.file().replace(/^import [^;]+;/gm, '');
    return highlighter.highlight(code.trim(), { language }).value;
  });
}
