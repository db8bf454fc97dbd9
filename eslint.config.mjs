import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const LIBRARY = 'projects/ngx-stateful-view';
const TESTS = ['**/*.spec.ts', `${LIBRARY}/{test-support,reliability}/**/*.ts`, 'e2e/**/*.ts'];
/** In the order of the data flow. A layer may import only from the ones before it. */
const LAYERS = ['support', 'result', 'sources', 'controller', 'machine', 'dom', 'directive'];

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
          selector: 'ImportSpecifier[imported.name=/^ɵ/]',
          message: 'Use public Angular API only.',
        },
      ],
    },
  },
  ...LAYERS.slice(0, -1).map((layer, index) => ({
    files: [`${LIBRARY}/src/${layer}/*.ts`],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: LAYERS.slice(index + 1).map((later) => `../${later}/*`) },
      ],
    },
  })),
  { files: TESTS, rules: { '@typescript-eslint/explicit-function-return-type': 'off' } },
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
);
