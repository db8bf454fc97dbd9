import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { performCompilation, readConfiguration } from '@angular/compiler-cli';
import ts from 'typescript';
import { root } from '../lib/run.mjs';

/**
 * Compiles `{ fileName: text }` against the built package, under `strictTemplates`, and returns
 * each file's error messages. Templates have to be inline.
 */
export function compile(files) {
  mkdirSync(join(root, 'tmp'), { recursive: true });
  const folder = mkdtempSync(join(root, 'tmp/compile-'));
  const config = {
    extends: '../../tsconfig.json',
    compilerOptions: {
      noEmit: true,
      types: ['jasmine', '@angular/localize'],
      // Without paths, the name resolves through the root package.json's exports, into dist/.
      paths: {},
    },
    files: Object.keys(files),
  };
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
    const { rootNames, options } = readConfiguration(join(folder, 'tsconfig.json'));
    const { diagnostics } = performCompilation({
      rootNames,
      options,
      // By default, templates go unchecked as soon as any TypeScript file has an error.
      gatherDiagnostics: (program) => [
        ...program.getTsSyntacticDiagnostics(),
        ...program.getTsSemanticDiagnostics(),
        ...program.getNgSemanticDiagnostics(),
      ],
    });

    const errors = Object.fromEntries(Object.keys(files).map((name) => [name, []]));
    for (const { file, category, messageText } of diagnostics) {
      const message = ts.flattenDiagnosticMessageText(messageText, '\n');
      const own = errors[basename(file?.fileName ?? '')];
      if (category !== ts.DiagnosticCategory.Error) continue;
      if (!own) throw new Error(`The compilation itself failed: ${message}`);
      own.push(message);
    }
    return errors;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
