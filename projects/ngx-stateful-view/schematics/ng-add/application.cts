import { SchematicsException, Tree } from '@angular-devkit/schematics';
import { readWorkspace } from '@schematics/angular/utility';
import { posix } from 'node:path';
import { findBootstrapFile } from './bootstrap-file.cjs';

/** The paths are absolute within the workspace. */
export interface Application {
  readonly name: string;
  readonly prefix: string;
  readonly sourceRoot: string;
  /** The file that calls `bootstrapApplication` or `bootstrapModule`. */
  readonly bootstrapFile: string;
  /** Its own global stylesheets, in their order. */
  readonly styles: readonly string[];
  readonly hasServer: boolean;
}

/** The application that `--project` names, or the only one. Throws the reason if there is none. */
export async function findApplication(tree: Tree, wanted?: string): Promise<Application> {
  if (!tree.exists('/angular.json')) throw new SchematicsException('There is no angular.json.');
  const { projects } = await readWorkspace(tree);
  const names = [...projects.keys()].filter(
    (name) => projects.get(name)?.extensions['projectType'] === 'application',
  );
  const choose = names.length
    ? `Run it again with --project and one of: ${names.join(', ')}.`
    : 'This workspace has no application.';

  const name = wanted ?? (names.length === 1 ? names[0] : undefined);
  if (name === undefined) {
    throw new SchematicsException(
      names.length ? `There are several applications. ${choose}` : choose,
    );
  }
  const project = projects.get(name);
  if (!project) throw new SchematicsException(`There is no project "${name}". ${choose}`);
  if (!names.includes(name)) throw new SchematicsException(`"${name}" is a library. ${choose}`);

  const build = project.targets.get('build')?.options ?? {};
  const sourceRoot = posix.join('/', project.sourceRoot ?? posix.join(project.root, 'src'));
  const main = build['browser'] ?? build['main'];
  return {
    name,
    prefix: project.prefix || 'app',
    sourceRoot,
    bootstrapFile: findBootstrapFile(
      tree,
      typeof main === 'string' ? posix.join('/', main) : `${sourceRoot}/main.ts`,
    ),
    styles: stylesIn(build['styles']).filter((path) => !path.includes('/node_modules/')),
    hasServer: !!build['server'],
  };
}

/** An entry is a path, or an object with one. One that is not injected is not on every page. */
function stylesIn(option: unknown): string[] {
  const entries = (Array.isArray(option) ? option : []) as (
    string | { input: string; inject?: boolean }
  )[];
  return Array.from(entries)
    .flatMap((entry) =>
      typeof entry === 'string' ? entry : entry.inject === false ? [] : entry.input,
    )
    .map((path) => posix.join('/', path));
}
