import { Rule, SchematicsException, Tree, chain, noop } from '@angular-devkit/schematics';
import { addRootImport, addRootProvider } from '@schematics/angular/utility';
import { posix } from 'node:path';
import { addAccent } from './accent.cjs';
import { hasAnimationProvider } from './animations.cjs';
import type { Application } from './application.cjs';
import { addCustomViews, viewClass, viewFile } from './custom-views.cjs';
import { ANIMATIONS } from './dependencies.cjs';
import { editsOf } from './file-form.cjs';
import { layOut } from './layout.cjs';
import type { Choices } from './options.cjs';
import { mentions } from './source-search.cjs';

const LIBRARY = 'ngx-stateful-view';
const ASYNC_ANIMATIONS = '@angular/platform-browser/animations/async';

/** Imports a symbol and gives the name to write for it. */
type Import = (symbol: string, from: string) => string;

/** The CLI does not say which file holds the root providers, so this sees which it would edit. */
export async function findConfigFile(
  tree: Tree,
  application: Application,
  apply: (rule: Rule) => Promise<Tree>,
): Promise<string> {
  const trial = await apply(addRootProvider(application.name, ({ code }) => code`[]`));
  const [path] = editsOf(trial, tree).keys();
  if (!path) throw new SchematicsException("The application's providers could not be found.");
  return path;
}

export function addSetup(application: Application, configFile: string, choices: Choices): Rule {
  return (tree) => {
    const { name } = application;
    const needsAnimations =
      choices.animations === 'angular' && !hasAnimationProvider(tree, application);
    const viewImport = (key: string): string => {
      const path = posix.relative(posix.dirname(configFile), viewFile(application, key));
      return (path.startsWith('.') ? path : `./${path}`).replace(/\.ts$/, '');
    };

    return chain([
      choices.views === 'custom' ? addCustomViews(application) : noop(),
      needsAnimations
        ? addRootProvider(
            name,
            ({ code, external }) => code`${external('provideAnimationsAsync', ASYNC_ANIMATIONS)}()`,
          )
        : noop(),
      addRootProvider(
        name,
        ({ code, external }) => code`${providerCall(choices, external, viewImport)}`,
      ),
      mentions(tree, configFile, ['NgModule'])
        ? addRootImport(
            name,
            ({ code, external }) => code`${external('StatefulViewModule', LIBRARY)}`,
          )
        : noop(),
      layOut(configFile, tree.readText(configFile)),
      addAccent(application),
    ]);
  };
}

function providerCall(choices: Choices, use: Import, viewImport?: (key: string) => string): string {
  const feature = (name: string): string => `${use(name, LIBRARY)}()`;
  const args =
    choices.views === 'custom' && viewImport
      ? [customConfig((key) => use(viewClass(key), viewImport(key)))]
      : ['{ loading: { after: 200 } }', feature('withDefaultViews')];
  if (choices.animations === 'web') args.push(feature('withFade'));
  if (choices.animations === 'angular') {
    args.push(`${use('withAngularAnimations', `${LIBRARY}/animations`)}()`);
  }
  args.push(feature('withScope'));
  if (choices.a11y) args.push(`${use('withAccessibility', `${LIBRARY}/a11y`)}()`);
  return `${use('provideStatefulView', LIBRARY)}(\n${args.map((arg) => `      ${arg},\n`).join('')}    )`;
}

function customConfig(view: (key: string) => string): string {
  return `{
        loading: { view: ${view('loading')}, after: 200 },
        empty: ${view('empty')},
        error: ${view('error')},
        refreshing: { view: ${view('refreshing')}, after: 300 },
        refreshError: ${view('refreshError')},
      }`;
}

/** What to do by hand, for the same choices. */
export function manualStep(choices: Choices, animationsVersion?: string): string {
  const imports = new Map<string, string[]>();
  const use: Import = (symbol, from) => {
    imports.set(from, [...(imports.get(from) ?? []), symbol]);
    return symbol;
  };
  const providers = [providerCall(choices, use)];
  if (choices.animations === 'angular') {
    providers.push(`${use('provideAnimationsAsync', ASYNC_ANIMATIONS)}()`);
  }
  return [
    "To set it up by hand, add this to the application's providers:\n",
    ...[...imports].map(
      ([from, names]) => `    import { ${names.sort().join(', ')} } from '${from}';`,
    ),
    '',
    ...providers.map((provider) => `    ${provider},`),
    ...(animationsVersion ? [`\nThen run: npm install "${ANIMATIONS}@${animationsVersion}"`] : []),
  ].join('\n');
}
