import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

const forbid = (...patterns) => ({
  '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
});
const outside = (folders, message) => ({ regex: `^(\\.\\./)+(${folders})/`, message });
const electron = { regex: '^electron', message: 'Only app/electron may use Electron.' };
const svelteItself = { regex: '^(svelte|@xyflow|chart\\.js)', message: 'Only the renderer may use the DOM.' };
const hostRules = [outside('renderer|test', 'The hosts may import only src.'), svelteItself];

/** The parts of src that neither solve nor touch a file. */
const PURE =
  'arrays|errors|text|ticks|own-plan|(project|compare)/.*|registry/.*|facility/deliveries|study/(types|describe|edit|edit-cells|rules|candidates)|run/(options|result|wording|explain|lanes)|graph/dag|import/(types|limits|roles)|export/(tables|formats|column-format|html)';
const pageRules = [
  {
    regex: `^(\\.\\./)+src/(?!(${PURE})\\.ts$)`,
    message: 'The page may use only the types and pure functions of src.',
  },
  { regex: '^(\\.\\./)+app/(?!contract/)', message: 'The page knows its host only through app/contract.' },
  { regex: '^(node:|highs)', message: 'The page has no solver and no file system.' },
  outside('test', 'Nothing imports the tests.'),
  electron,
];

export default defineConfig(
  { ignores: ['dist', 'release', 'test-results'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ['{src,app,renderer,resources}/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.svelte'] } },
  },
  svelte.configs.recommended,
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['{src,app,renderer,resources}/**/*.{ts,svelte}'],
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/**'],
    rules: forbid(
      outside('app|renderer|resources|test', 'The library imports only itself.'),
      electron,
      svelteItself,
    ),
  },
  { files: ['app/**'], rules: forbid(...hostRules, electron) },
  { files: ['app/electron/**'], rules: forbid(...hostRules) },
  {
    files: ['app/contract/**'],
    rules: forbid(...pageRules, {
      regex: '^\\.\\./(?!\\.\\./src/)',
      message: 'The contract ships in the page too.',
    }),
  },
  { files: ['renderer/**'], languageOptions: { globals: globals.browser }, rules: forbid(...pageRules) },
);
