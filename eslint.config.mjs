import { dirname, relative, resolve, sep } from 'node:path';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noModuleState } from './components/build/lint/no-module-state.mjs';
import { oneKeyReader } from './components/build/lint/one-key-reader.mjs';

/** A file may import from its own layer and from those before it. */
const LAYERS = [
  ...[
    'base',
    'values',
    'edits',
    'frame',
    'gl',
    'text',
    'page',
    'tokens',
    'draw',
    'scene',
    'surfaces/plan',
    'surfaces/track',
    'surfaces/present',
    'engine',
    'input',
    'layers',
    'focus',
    'navigation',
    'element',
    'controls',
    'styles',
    'state',
    'i18n',
    'debug',
  ].map((name) => `core/${name}/`),
  'core/index.',
  'themes/',
  ...[
    'fonts/',
    'optional-code.',
    'define.',
    'rows/',
    'popups/',
    'parts/',
    'bases/',
    'lists/',
    'series/',
    'widgets/',
    'immediate/',
    'world-space/',
    'generated/',
    'entries/',
    'index.',
    'loader/',
  ].map((name) => `components/${name}`),
  'site/',
  'test/',
];

const projectPath = (path) => relative(import.meta.dirname, path).replaceAll(sep, '/');

function layerOf(path) {
  // A widget's method is part of immediate mode, so that the widget alone does not load it.
  const place = /^components\/widgets\/[^/]+\/immediate\.[jt]s$/.test(path) ? 'components/immediate/' : path;
  return LAYERS.findIndex((layer) => place.startsWith(layer));
}

const isEnginePart = (layer) =>
  layer >= LAYERS.indexOf('core/frame/') && layer < LAYERS.indexOf('core/engine/');

function importProblem(file, specifier) {
  if (!specifier.startsWith('.')) {
    return /^enamel-ui\b/.test(specifier) && !file.startsWith('site/')
      ? 'Only the site imports the package by name.'
      : null;
  }
  const target = projectPath(resolve(import.meta.dirname, dirname(file), specifier));
  const [from, to] = [layerOf(file), layerOf(target)];
  if (from < 0 || to < 0)
    return `${from < 0 ? file : target} is in no layer. Add its folder to eslint.config.mjs.`;
  if (LAYERS[from] === 'core/surfaces/present/' && LAYERS[to] === 'core/surfaces/track/')
    return 'Presenting knows of changes only through the plan.';
  if (LAYERS[from] === 'core/surfaces/plan/' && to !== from && LAYERS[to] !== 'core/base/')
    return 'Planning is pure: it imports only core/base.';
  if (
    /^components\/widgets\/knob\/(?!immediate)/.test(file) &&
    /^(?!core\/index\.|components\/(define\.|widgets\/knob\/))/.test(target)
  )
    return 'The knob shows that the public exports are enough for a control. Import core/index.js.';
  if (target === 'core/base/singleton.js' && isEnginePart(from))
    return 'A part of the engine looks nothing up. `Engine` hands it what it needs.';
  if (to > from) return `${LAYERS[from]} may not import from ${LAYERS[to]}`;
  if (LAYERS[from] === 'site/' && to !== from) return 'The site imports only the public package names.';
  if (
    file.startsWith('components/') &&
    LAYERS[to] === 'themes/' &&
    // A widget imports this for the painters that not every widget needs.
    target !== 'themes/flat/optional-painters.js' &&
    !/^components\/(define\.|fonts\/)/.test(file)
  ) {
    return 'Only components/define.ts and components/fonts import the default theme and font.';
  }
  return null;
}

const importDirection = {
  create(context) {
    const check = ({ source }) => {
      const message =
        typeof source?.value === 'string' && importProblem(projectPath(context.filename), source.value);
      if (message) context.report({ node: source, message });
    };
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};

/** A widget may be in a pop-out window or an iframe, which has its own of each of these. */
const WINDOW_GLOBALS = (
  'window self top parent document navigator location history localStorage sessionStorage screen visualViewport ' +
  'innerWidth innerHeight scrollX scrollY devicePixelRatio matchMedia getSelection addEventListener ' +
  'removeEventListener dispatchEvent requestAnimationFrame cancelAnimationFrame setTimeout setInterval ' +
  'ResizeObserver IntersectionObserver'
).split(' ');
const DOM_CLASS =
  /^((HTML|SVG).*Element|Element|Node|Text|Comment|Document.*|ShadowRoot|(CSS.*|StyleSheet)|.*Event|ImageBitmap|KeyframeEffect)$/;
const anyWindowRules = {
  'no-restricted-globals': [
    'error',
    ...WINDOW_GLOBALS.map((name) => ({
      name,
      message: 'Use the window of a node, or a helper of core/base/windows.ts or timing.ts.',
    })),
  ],
  'no-restricted-syntax': [
    'error',
    {
      selector: `BinaryExpression[operator=instanceof][right.name=${DOM_CLASS}]`,
      message: 'Each window has DOM classes of its own. Use core/base/nodes.ts.',
    },
    {
      selector: `MemberExpression[object.name=globalThis][property.name=/^(${WINDOW_GLOBALS.join('|')})$/]`,
      message: 'Use the window of a node, or `home`.',
    },
  ],
};

export default defineConfig(
  { ignores: ['dist/', 'site/dist/', 'components/generated/', 'test/output/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.js', '.mjs'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: {
      eqeqeq: 'error',
      'import-x/no-cycle': ['error', { ignoreExternal: true, includeTypes: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  {
    files: ['{core,themes,components,site}/**/*.ts'],
    ignores: ['**/*.test.ts'],
    plugins: {
      enamel: {
        rules: {
          'import-direction': importDirection,
          'no-module-state': noModuleState,
          'one-key-reader': oneKeyReader,
        },
      },
    },
    rules: {
      'enamel/import-direction': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['{core,themes,components}/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: { ...anyWindowRules, 'enamel/no-module-state': 'error' },
  },
  {
    files: [
      'components/entries/*.ts',
      'components/loader/{enamel,loader}.ts',
      'components/widgets/*/{index,immediate}.ts',
      'themes/*/index.ts',
    ],
    ignores: ['**/*.test.ts'],
    rules: { 'enamel/no-module-state': ['error', { entry: true }] },
  },
  {
    files: ['{core,themes,components}/**/*.ts'],
    ignores: ['**/*.test.ts', 'core/input/keys.ts'],
    rules: { 'enamel/one-key-reader': 'error' },
  },
);
