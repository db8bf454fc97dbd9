import { Rule, Tree, chain } from '@angular-devkit/schematics';
import { updateWorkspace } from '@schematics/angular/utility';
import { posix } from 'node:path';
import ts from 'typescript';
import { mentions } from './source-search.cjs';

const WORKSPACE = '/angular.json';

/** The file that starts the application. With module federation, `main` only imports that. */
export function findBootstrapFile(tree: Tree, main: string): string {
  // A Set also visits what is added meanwhile, so the nearest file is found first.
  const files = new Set(tree.exists(main) ? [main] : []);
  for (const path of files) {
    if (mentions(tree, path, ['bootstrapApplication', 'bootstrapModule'])) return path;
    for (const imported of localImportsOf(tree, path)) files.add(imported);
  }
  return main;
}

function localImportsOf(tree: Tree, path: string): string[] {
  return ts
    .preProcessFile(tree.readText(path))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => posix.join(posix.dirname(path), fileName.replace(/\.[jt]s$/, '')))
    .flatMap((base) => [`${base}.ts`, `${base}/index.ts`].find((file) => tree.exists(file)) ?? []);
}

/** The CLI's rules look only in the entry point, so `file` is named as that while `rule` runs. */
export function withEntryPoint(project: string, file: string, rule: Rule): Rule {
  return (tree) => {
    const original = tree.read(WORKSPACE)!;
    return chain([
      updateWorkspace(({ projects }) => {
        const build = projects.get(project)?.targets.get('build');
        // Which of the two is read depends on the builder.
        if (build) build.options = { ...build.options, browser: file, main: file };
      }),
      rule,
      (edited) => edited.overwrite(WORKSPACE, original),
    ]);
  };
}
