import { DirEntry, Tree } from '@angular-devkit/schematics';
import ts from 'typescript';

/** The TypeScript files below a folder, without specs and dependencies. */
export function sourceFiles(folder: DirEntry): string[] {
  return [
    ...folder.subfiles
      .filter((name) => name.endsWith('.ts') && !name.endsWith('.spec.ts'))
      .map((name) => folder.file(name)!.path),
    ...folder.subdirs
      .filter((name) => name !== 'node_modules' && !name.startsWith('.'))
      .flatMap((name) => sourceFiles(folder.dir(name))),
  ];
}

/** Whether a file's code uses one of the names. Imports, comments and strings do not count. */
export function mentions(tree: Tree, path: string, names: readonly string[]): boolean {
  const text = tree.read(path)?.toString() ?? '';
  const search = (node: ts.Node): boolean =>
    ts.isIdentifier(node)
      ? names.includes(node.text)
      : !ts.isImportDeclaration(node) && !!ts.forEachChild(node, search);
  return (
    names.some((name) => text.includes(name)) &&
    search(ts.createSourceFile(path, text, ts.ScriptTarget.Latest))
  );
}
