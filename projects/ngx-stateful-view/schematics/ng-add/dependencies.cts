import { Rule, Tree, noop } from '@angular-devkit/schematics';
import { addDependency } from '@schematics/angular/utility';
import type { Choices } from './options.cjs';

export const ANIMATIONS = '@angular/animations';

interface Manifest {
  version?: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

function readManifest(tree: Tree, path: string): Manifest {
  return tree.exists(path) ? (tree.readJson(path) as Manifest) : {};
}

function declaredRange(tree: Tree, name: string): string | undefined {
  const { dependencies, devDependencies } = readManifest(tree, '/package.json');
  return dependencies?.[name] ?? devDependencies?.[name];
}

export function dependsOn(tree: Tree, name: string): boolean {
  return declaredRange(tree, name) !== undefined;
}

/** The version of `@angular/animations` to install, if the choices need it and it is missing. */
export function missingAnimations(tree: Tree, choices: Choices): string | undefined {
  if (choices.animations !== 'angular' || dependsOn(tree, ANIMATIONS)) return undefined;
  // It requires the very version of @angular/core, so a range could pick one that conflicts.
  const installed = readManifest(tree, '/node_modules/@angular/core/package.json').version;
  return installed ?? declaredRange(tree, '@angular/core') ?? 'latest';
}

export function addAnimations(choices: Choices): Rule {
  return (tree) => {
    const version = missingAnimations(tree, choices);
    return version ? addDependency(ANIMATIONS, version) : noop();
  };
}
