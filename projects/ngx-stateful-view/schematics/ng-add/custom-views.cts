import { Rule, SchematicsException, strings } from '@angular-devkit/schematics';
import type { Application } from './application.cjs';
import { mentions } from './source-search.cjs';

interface View {
  template: string;
  styles?: string;
  usesController?: boolean;
}

const VIEWS: Record<string, View> = {
  loading: {
    template: `
    <span class="spinner"></span>
    <p>Loading…</p>`,
    styles: `
    .spinner {
      inline-size: 1.75rem;
      block-size: 1.75rem;
      border: 3px solid color-mix(in srgb, currentColor 20%, transparent);
      border-block-start-color: currentColor;
      border-radius: 50%;
    }
    @media (prefers-reduced-motion: no-preference) {
      .spinner {
        animation: spin 0.9s linear infinite;
      }
    }
    @keyframes spin {
      to {
        rotate: 1turn;
      }
    }`,
  },
  empty: {
    template: `
    <p>Nothing here yet.</p>`,
  },
  error: {
    template: `
    <p>Something went wrong.</p>
    @if (load?.canReload()) {
      <button type="button" (click)="load?.reload()">Retry</button>
    }`,
    usesController: true,
  },
};

export function viewFile({ sourceRoot }: Application, state: string): string {
  return `${sourceRoot}/app/stateful-views/${state}-view.ts`;
}

/** Writes the three components. One that is already there is kept. */
export function addCustomViews(application: Application): Rule {
  return (tree) => {
    for (const [state, view] of Object.entries(VIEWS)) {
      const path = viewFile(application, state);
      const name = `${strings.classify(state)}View`;
      if (!tree.exists(path)) {
        tree.create(path, component(name, `${application.prefix}-${state}-view`, view));
      } else if (!mentions(tree, path, [name])) {
        throw new SchematicsException(`${path.slice(1)} exists, and has no ${name}.`);
      }
    }
  };
}

function component(name: string, selector: string, view: View): string {
  const imports = view.usesController
    ? `import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { StatefulViewController } from 'ngx-stateful-view';`
    : `import { ChangeDetectionStrategy, Component } from '@angular/core';`;
  const body = view.usesController
    ? `
  /** Has the error, as \`load.error()\`. There is none under a bare ViewStateMachine. */
  protected readonly load = inject(StatefulViewController, { optional: true });
`
    : '';
  return `${imports}

@Component({
  selector: '${selector}',
  template: \`${view.template}
  \`,
  styles: \`
    :host {
      display: grid;
      place-content: center;
      justify-items: center;
      gap: 0.75rem;
      min-block-size: 10rem;
      text-align: center;
    }
    p {
      margin: 0;
    }${view.styles ?? ''}
  \`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ${name} {${body}}
`;
}
