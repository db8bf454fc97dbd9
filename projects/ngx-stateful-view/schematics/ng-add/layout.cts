import { Rule } from '@angular-devkit/schematics';
import ts from 'typescript';

/** The indentation that `providerCall()` writes for: two spaces, in a call that begins at four. */
const WRITTEN = { unit: 2, depth: 2 };

/**
 * The CLI appends a provider to the line of the last one, and imports with single quotes. This lays
 * the additions out as the file was. `original` is its text before them.
 */
export function layOut(path: string, original: string): Rule {
  return (tree) => {
    const text = requote(tree.readText(path).replace(/\r\n/g, '\n'), original);
    const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
    const list = findCall(file)?.parent;
    const unit = /^[ \t]+(?=[^\s*])/m.exec(original)?.[0] ?? '  ';
    const isList = list && ts.isArrayLiteralExpression(list);
    tree.overwrite(path, isList ? withOwnLines(list, text, unit) : text);
  };
}

function requote(text: string, original: string): string {
  if (/^import [^'"]*(['"])/m.exec(original)?.[1] !== '"') return text;
  return text.replace(/^import .* from '.*';$/gm, (line) =>
    original.includes(line) ? line : line.replace(/'/g, '"'),
  );
}

function findCall(node: ts.Node): ts.Node | undefined {
  const isCall = ts.isCallExpression(node) && node.expression.getText() === 'provideStatefulView';
  return isCall ? node : ts.forEachChild(node, findCall);
}

/** Gives each provider, and the closing bracket, a line of its own. Comments stay where they are. */
function withOwnLines(list: ts.ArrayLiteralExpression, text: string, unit: string): string {
  const lineAt = (at: number): string => text.slice(text.lastIndexOf('\n', at - 1) + 1, at);
  const indentAt = (at: number): string => /^[ \t]*/.exec(lineAt(at))?.[0] ?? '';
  const beginsLine = (at: number): boolean => !lineAt(at).trim();
  const outer = indentAt(list.getStart());
  const model = list.elements.find((element) => beginsLine(element.getStart()));
  const indent = model ? indentAt(model.getStart()) : outer + unit;

  const onNewLine = (result: string, at: number, margin: string): string =>
    beginsLine(at) ? result : `${result.slice(0, at).trimEnd()}\n${margin}${result.slice(at)}`;
  // From the end, so that the positions before each edit stay true.
  let result = onNewLine(text, list.end - 1, outer);
  for (const element of [...list.elements].reverse()) {
    const start = element.getStart();
    if (findCall(element) === element) {
      const call = element.getText().replace(/\n( *)/g, (_, spaces: string) => {
        return `\n${indent}${unit.repeat(Math.max(0, spaces.length / WRITTEN.unit - WRITTEN.depth))}`;
      });
      result = result.slice(0, start) + call + result.slice(element.end);
    }
    result = onNewLine(result, start, indent);
  }
  return result;
}
