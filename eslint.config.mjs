import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { browserFloor } from './src/build/lint/browser-floor.mjs';

/** Names that scripts get from the pages they run in. */
const readonly = (names) => Object.fromEntries(names.split(' ').map((name) => [name, 'readonly']));

/** The folders of src/. Each may import only from those before it. */
const LAYERS = `checks dom api views transitions display screen plugins sources fetching input
  left-pages features stack paged controls router documents site elements outlets entries`.split(
  /\s+/,
);

/** CSS that old browsers lack, where that changes only the look or has a fallback beside it. */
const OPTIONAL_CSS = `content-visibility dir forced-color-adjust host-context overflow-anchor
  scrollbar-width user-select`.split(/\s+/);

const forbidImports = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});
const above = (folder) => LAYERS.slice(LAYERS.indexOf(folder) + 1);

export default [
  {
    ignores: [
      'dist',
      '**/node_modules',
      'demo/frameworks/*/{.next,build,dist,next-env.d.ts}',
      '**/routeTree.gen.ts',
      '**/{.nuxt,.output,.svelte-kit}',
      'demo/manual/build',
      'test/frameworks/build',
      'test/frameworks/*/{.next,dist}',
      'test/framework-mode/[78]',
      'test/fixtures',
    ],
  },
  js.configs.recommended,
  ...typescript.configs.recommendedTypeChecked.map((config) => ({
    ...config,
    files: ['src/**/*.ts'],
  })),
  {
    ...lit.configs['flat/recommended'],
    files: ['src/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    files: ['src/**/*.ts'],
    plugins: {
      project: { rules: { 'browser-floor': browserFloor } },
    },
    rules: {
      'project/browser-floor': ['error', OPTIONAL_CSS],
    },
  },
  ...LAYERS.slice(0, -1).map((folder) => {
    const core = ['stack', 'paged', 'router', 'site'].includes(folder) ? ['features'] : [];
    const regex = `/(${[...core, ...above(folder)].join('|')})/`;
    return forbidImports([`src/${folder}/**`], regex, 'See docs/architecture.md.');
  }),
  forbidImports(
    ['src/features/**'],
    `^\\.\\./(?!\\.)|/(${above('features').join('|')})/`,
    'A feature reaches neither the views nor another feature.',
  ),
  {
    files: [
      'src/{checks/*,stack/entry-list,display/roles,router/{plan,routes,state,steps,targets}}.ts',
    ],
    rules: { 'no-restricted-globals': ['error', 'document', 'window', 'history', 'location'] },
  },
  ...typescript.configs.recommended.map((config) => ({
    ...config,
    files: ['{demo,test}/**/*.{ts,tsx}'],
  })),
  {
    files: ['test/**/*.jsx'],
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } }, globals: globals.browser },
  },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  {
    files: ['demo/**/*.js', 'test/**/*.{js,mjs}'],
    languageOptions: { globals: { ...globals.browser, ...readonly('StackView') } },
  },
  {
    files: ['demo/**/*.js'],
    ignores: ['demo/shared/*'],
    languageOptions: {
      globals: readonly(
        'fill writeIn drawList createStore keepFields preferences confirmIn editIn requireSignIn searchRows',
      ),
    },
  },
  { files: ['test/**/*.js'], languageOptions: { globals: globals.mocha } },
  {
    files: ['test/**/*.test.{js,mjs}'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: `CallExpression[callee.name=it] > :function > BlockStatement > IfStatement ReturnStatement[argument=null]`,
          message: 'A test that returns early counts as passed. Skip it, and say why.',
        },
      ],
    },
  },
  {
    // These hold functions that are sent to a page, where ids and helpers are globals.
    files: [
      'test/{documents,e2e,frameworks,libraries,long,package,router,site}/*.mjs',
      'test/support/{*-app,problems}.mjs',
    ],
    rules: { 'no-undef': 'off' },
  },
];
