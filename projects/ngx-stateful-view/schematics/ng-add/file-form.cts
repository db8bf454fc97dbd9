import { Tree } from '@angular-devkit/schematics';
import type { Application } from './application.cjs';
import { sourceFiles } from './source-search.cjs';

const BOM = '\uFEFF';

/** A copy of the tree to edit, without byte-order marks, which shift the CLI's edit positions. */
export function stage(tree: Tree, application: Application): Tree {
  const copy = tree.branch();
  for (const path of sourceFiles(copy.getDir(application.sourceRoot))) {
    const text = copy.read(path)!.toString();
    if (text.startsWith(BOM)) copy.overwrite(path, text.slice(1));
  }
  return copy;
}

/** The files of a staged copy that really differ from the tree, each in its original form. */
export function editsOf(staged: Tree, tree: Tree): Map<string, string> {
  const edits = new Map<string, string>();
  for (const { path } of staged.actions) {
    const before = tree.read(path)?.toString();
    const after = staged.read(path)?.toString();
    if (after === undefined || after === before) continue;
    const text = before === undefined ? after : inFormOf(before, after, path);
    if (text !== before) edits.set(path, text);
  }
  return edits;
}

export function commitEdits(staged: Tree, tree: Tree): void {
  for (const [path, text] of editsOf(staged, tree)) {
    if (tree.exists(path)) tree.overwrite(path, text);
    else tree.create(path, text);
  }
}

function inFormOf(original: string, edited: string, path: string): string {
  let text = edited.startsWith(BOM) ? edited.slice(1) : edited;
  if (path.endsWith('package.json')) {
    const indent = /^[ \t]+(?=")/m.exec(original)?.[0];
    text = JSON.stringify(JSON.parse(text), null, indent) + (original.endsWith('\n') ? '\n' : '');
  }
  const onlyCrlf = original.includes('\r\n') && !/(?<!\r)\n/.test(original);
  if (onlyCrlf) text = text.replace(/\r?\n/g, '\r\n');
  return original.startsWith(BOM) ? BOM + text : text;
}
