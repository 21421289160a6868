import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

/** Core's folders, lowest first. A folder imports only from those before it. */
const LAYERS = [
  'errors',
  'text',
  'collections',
  'math',
  'geometry',
  'calendar',
  'files',
  'kernels',
  'bodies',
  'time',
  'clocks',
  'frames',
  'ephemeris',
  'observation',
  'events',
  'toolkit',
];

function restrictImports(files, patterns) {
  return {
    files: [files],
    ignores: ['**/*.test.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

const layerRules = LAYERS.map((layer, level) =>
  restrictImports(`packages/core/src/${layer}/**`, [
    {
      regex: `^(\\.\\./)+(${[...LAYERS.slice(level + 1), 'index', 'internal'].join('|')})(/|$)`,
      message: `Imports point down: ${layer} may use only the layers below it.`,
    },
    { regex: '^[^.]', allowTypeImports: true, message: 'Core has no dependencies.' },
  ]),
);

export default defineConfig(
  { ignores: ['**/dist', '**/temp', '.nx', '.cache'] },
  js.configs.recommended,
  typescript.configs.strict,
  typescript.configs.stylistic,
  {
    rules: {
      eqeqeq: 'error',
      // Figures from NAIF and the literature keep the digits that they were published with.
      'no-loss-of-precision': 'off',
      // An index is the fast way through a typed array.
      '@typescript-eslint/prefer-for-of': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['{packages,tools}/*/src/**/*.ts'],
    ignores: ['**/*.test.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver({ project: 'tsconfig.base.json' })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
    },
  },
  {
    files: ['packages/*/src/**'],
    ignores: ['**/*.test.ts'],
    rules: { 'no-console': 'error', '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  layerRules,
  restrictImports('packages/*-style/src/**', [
    { regex: '^(?!\\.|@fourspice/core(/internal)?$)', message: 'A facade imports core alone.' },
  ]),
  {
    files: ['**/*.{js,mjs,cjs}'],
    languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } },
  },
  {
    files: ['**/*.cjs'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
);
