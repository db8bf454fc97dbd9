// These files are .cts because the package is "type": "module" and the CLI loads schematics as
// CommonJS. A nested package.json would do too, but ng-packagr keeps those out of the tarball.
import { Rule, SchematicContext, Tree, callRule } from '@angular-devkit/schematics';
import { lastValueFrom } from 'rxjs';
import { playsAnimations } from './animations.cjs';
import { Application, findApplication } from './application.cjs';
import { withEntryPoint } from './bootstrap-file.cjs';
import { addAnimations, missingAnimations } from './dependencies.cjs';
import { commitEdits, stage } from './file-form.cjs';
import type { Choices, Options } from './options.cjs';
import { addSetup, findConfigFile, manualStep } from './setup.cjs';
import { mentions } from './source-search.cjs';

export function ngAdd(options: Options): Rule {
  return async (tree, context) => {
    const choices: Choices = { ...options, animations: options.animations ?? 'web' };
    try {
      const application = await findApplication(tree, options.project);
      if (!options.animations && playsAnimations(tree, application)) choices.animations = 'angular';
      await setUp(application, choices, tree, context);
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      context.logger.warn(`ngx-stateful-view changed no source. ${reason}\n`);
      context.logger.warn(manualStep(choices, missingAnimations(tree, choices)));
    }
  };
}

/** Every edit is made on a copy first, so that a failure halfway leaves `tree` untouched. */
async function setUp(
  application: Application,
  choices: Choices,
  tree: Tree,
  context: SchematicContext,
): Promise<void> {
  const { name, bootstrapFile } = application;
  const apply = (rule: Rule): Promise<Tree> =>
    lastValueFrom(
      callRule(withEntryPoint(name, bootstrapFile, rule), stage(tree, application), context),
    );

  const configFile = await findConfigFile(tree, application, apply);
  if (mentions(tree, configFile, ['provideStatefulView'])) {
    context.logger.info(`${configFile.slice(1)} already calls provideStatefulView().`);
    return;
  }
  const edited = await apply(addSetup(application, configFile, choices));
  const complete = await lastValueFrom(callRule(addAnimations(choices), edited, context));
  commitEdits(complete, tree);

  if (application.hasServer && configFile === bootstrapFile) {
    context.logger.warn(
      `The server does not read ${configFile.slice(1)}. Add the same providers to its config.`,
    );
  }
  context.logger.info(nextStep(mentions(tree, configFile, ['NgModule'])));
}

function nextStep(hasModules: boolean): string {
  const example = '  <div *statefulView="items$ as items">…</div>';
  if (!hasModules) {
    return `ngx-stateful-view is set up. Import StatefulView in a component, and write\n${example}`;
  }
  return [
    'ngx-stateful-view is set up. In a component of the root module, write',
    example,
    'Also import StatefulViewModule in each feature module whose components have a view,',
    'and in each test that declares such a component.',
  ].join('\n');
}
