import { Tree } from '@angular-devkit/schematics';
import type { Application } from './application.cjs';
import { mentions, sourceFiles } from './source-search.cjs';

const PLAYING = ['provideAnimations', 'provideAnimationsAsync', 'BrowserAnimationsModule'];
const NO_OP = ['provideNoopAnimations', 'NoopAnimationsModule'];

/** Files that are no part of the application in the browser. */
const ELSEWHERE = /\.(server(\.module)?|stories|cy)\.ts$/;

function usesAny(tree: Tree, { sourceRoot }: Application, names: readonly string[]): boolean {
  return sourceFiles(tree.getDir(sourceRoot)).some(
    (path) => !ELSEWHERE.test(path) && mentions(tree, path, names),
  );
}

/** Whether it ships Angular's animation engine already. A listed package costs nothing yet. */
export function playsAnimations(tree: Tree, application: Application): boolean {
  return usesAny(tree, application, PLAYING);
}

export function hasAnimationProvider(tree: Tree, application: Application): boolean {
  return usesAny(tree, application, [...PLAYING, ...NO_OP]);
}
