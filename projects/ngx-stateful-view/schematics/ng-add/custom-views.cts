import { Rule, SchematicsException, strings } from '@angular-devkit/schematics';
import type { Application } from './application.cjs';
import { mentions } from './source-search.cjs';
import { VIEWS, ViewSource } from './view-sources.cjs';

export function viewFile({ sourceRoot }: Application, key: string): string {
  return `${sourceRoot}/app/stateful-views/${strings.dasherize(key)}-view.ts`;
}

export function viewClass(key: string): string {
  return `${strings.classify(key)}View`;
}

/** Writes the components. One that is already there is kept. */
export function addCustomViews(application: Application): Rule {
  return (tree) => {
    for (const [key, view] of Object.entries(VIEWS)) {
      const [path, name] = [viewFile(application, key), viewClass(key)];
      if (!tree.exists(path)) {
        tree.create(
          path,
          component(name, `${application.prefix}-${strings.dasherize(name)}`, view),
        );
      } else if (!mentions(tree, path, [name])) {
        throw new SchematicsException(`${path.slice(1)} exists, and has no ${name}.`);
      }
    }
  };
}

function component(name: string, selector: string, view: ViewSource): string {
  const { template, styles, host, members } = view;
  const imports = members
    ? `import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { StatefulViewController } from 'ngx-stateful-view';`
    : `import { ChangeDetectionStrategy, Component } from '@angular/core';`;
  return `${imports}

@Component({
  selector: '${selector}',
  template: ${template ? `\`${template}\n  \`` : "''"},
  styles: \`${styles}
  \`,${host ? `\n  host: ${host},` : ''}
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ${name} {${members ? `${members}\n` : ''}}
`;
}
