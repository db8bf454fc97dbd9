import { Rule, Tree, chain } from '@angular-devkit/schematics';
import { addDependency } from '@schematics/angular/utility';
import type { Choices } from './options.cjs';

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

/** The optional peers that the choices need and the workspace lacks, with their versions. */
export function peersFor(tree: Tree, choices: Choices): [name: string, version: string][] {
  const declared = declaredRange(tree, '@angular/core');
  const installed = readManifest(tree, '/node_modules/@angular/core/package.json').version;
  const major = /\d+/.exec(installed ?? declared ?? '')?.[0];
  const sameMajor = major ? `^${major}.0.0` : 'latest';

  const peers: [string, string][] = [];
  if (choices.a11y) peers.push(['@angular/cdk', major === '20' ? '^20.2.0' : sameMajor]);
  if (choices.animations === 'angular') {
    // It requires the very version of @angular/core, so a range could pick one that conflicts.
    peers.push(['@angular/animations', installed ?? declared ?? sameMajor]);
  }
  return peers.filter(([name]) => !dependsOn(tree, name));
}

export function addPeers(choices: Choices): Rule {
  return (tree) => chain(peersFor(tree, choices).map((peer) => addDependency(...peer)));
}
