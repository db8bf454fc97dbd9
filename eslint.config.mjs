import { readdirSync } from 'node:fs';
import { dirname, posix, sep } from 'node:path';
import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import imports, { createNodeResolver } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

const LIBRARY = 'projects/ngx-stateful-view';
const TESTS = ['**/*.spec.ts', `${LIBRARY}/{test-support,reliability}/**/*.ts`, 'e2e/**/*.ts'];
/** The library's folders. Each may import only from the ones before it. */
const LAYERS = [
  ...['support', 'config', 'failure', 'result', 'route', 'text', 'load'].map(
    (name) => `core/${name}`,
  ),
  'sources',
  'controller',
  ...[
    ...['dom', 'floating', 'frames', 'insets', 'built-in', 'notice', 'outlet', 'hydration'],
    ...['machine', 'view-host', 'busy', 'overlay', 'directive'],
  ].map((name) => `rendering/${name}`),
  'features',
  'setup',
];
/** All features are one layer, so none may import from another. */
const layerOf = (folder) => LAYERS.indexOf(folder.startsWith('features/') ? 'features' : folder);
const SOURCE = `${import.meta.dirname}/${LIBRARY}/src`;
const FOLDERS = [
  ...new Set(
    readdirSync(SOURCE, { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => dirname(file).replaceAll(sep, '/')),
  ),
].filter((folder) => folder !== '.');

export default defineConfig(
  { ignores: ['dist', 'out-tsc', '.angular', 'tmp', 'test-results', 'api'] },
  js.configs.recommended,
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    files: ['**/*.{ts,cts}'],
    extends: [
      typescript.configs.recommended,
      typescript.configs.stylistic,
      angular.configs.tsRecommended,
    ],
    processor: angular.processInlineTemplates,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // A type guard for a template names parameters that it does not read.
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "ImportDeclaration[source.value!='ngx-stateful-view'] > ImportSpecifier[imported.name=/^ɵ/]",
          message: 'Use public Angular API only.',
        },
      ],
    },
  },
  // A folder that is not listed may import from none, and none from it.
  ...FOLDERS.map((folder) => ({
    files: [`${LIBRARY}/src/${folder}/*.ts`],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: FOLDERS.filter(
            (other) => layerOf(other) < 0 || layerOf(other) >= layerOf(folder),
          )
            .filter((other) => other !== folder)
            .map((later) => `${posix.relative(folder, later)}/*`),
        },
      ],
    },
  })),
  {
    files: [`${LIBRARY}/**/*.ts`],
    plugins: { 'import-x': imports },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts'] })],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
  { files: TESTS, rules: { '@typescript-eslint/explicit-function-return-type': 'off' } },
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
);
