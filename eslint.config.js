import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The folders of src/lib, lowest first. A folder may import only from those before it. */
const LAYERS = [
  'text',
  'devicetree',
  'engines',
  'scenario',
  'importers',
  'runtime',
  'widgets',
  'workbench',
  'site',
];

/** These run in Node as well, so they know nothing of Svelte. */
const PORTABLE_LAYERS = LAYERS.slice(0, LAYERS.indexOf('widgets'));

const importRules = LAYERS.map((layer, level) => {
  const above = [...LAYERS.slice(level + 1), 'routes', 'cli'].join('|');
  const patterns = [
    {
      regex: `^(\\$lib/|(\\.\\./)+)(${above})/`,
      message: 'Imports point one way: see docs/architecture.md.',
    },
  ];
  if (PORTABLE_LAYERS.includes(layer)) {
    patterns.push({
      regex: '^(svelte|\\$app|\\$lib|node:)',
      message: 'This code runs in workers and in Node.',
    });
  }
  return {
    files: [`src/lib/${layer}/**`],
    ignores: ['**/*.test.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
});

export default defineConfig(
  {
    ignores: [
      '.svelte-kit',
      'build',
      'dist',
      'static/islands',
      'test-results',
      'playwright-report',
      'tests/promises/frozen',
    ],
  },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    // Links are made by `siteUrl`, which resolves them.
    rules: { 'svelte/no-navigation-without-resolve': 'off' },
  },
  {
    files: ['{src,bench,scripts}/**/*.{ts,svelte}'],
    ignores: ['**/*.test.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/lib/{engines,devicetree}/**'],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-globals': ['error', 'Date', 'performance', 'window', 'document', 'process', 'fetch'],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
  importRules,
);
