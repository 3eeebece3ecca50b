import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { featureImports } from './scripts/eslint/feature-imports.js';

/** A layer may import only those before it. */
const CORE = [
  'base',
  'schema',
  'step',
  'model',
  'geometry',
  'query',
  'check',
  'compare',
  'planning',
  'author',
  'formats',
];
const LAYERS = [...CORE, 'api', 'protocol', 'panels', 'viewer', 'worker', 'app', 'library', 'node'];
const WITH_THREE = ['viewer', 'app'];
const WITH_NODE = ['library', 'node'];

/** What does the work of an operation. A front end that called it would grow a second copy of that operation. */
const BEHIND_API = [
  'author/save/save-model',
  'check/clash/find-clashes',
  'check/ids/check-ids',
  'check/validate',
  'compare/compare-versions',
  'formats/glb/write-glb',
  'geometry/mesh-model',
  'query/run-query',
  'query/table/build-table',
];

function layerRules(layer, position) {
  const later = LAYERS.slice(position + 1);
  const patterns = [
    later.length > 0 && {
      regex: `^(\\.\\./)+(${later.join('|')})/`,
      message: `${layer}/ may import only earlier layers.`,
    },
    layer !== 'app' && { regex: '^(react|zustand)', message: 'React belongs in app/.' },
    !WITH_THREE.includes(layer) && { regex: '^three', message: 'three.js belongs in viewer/.' },
    !WITH_NODE.includes(layer) && { regex: '^node:', message: `${layer}/ must also run in a browser.` },
  ].filter(Boolean);
  const lazyImport = `ImportExpression[source.value=/^(\\.\\.\\x2f)+(${later.join('|')})\\x2f/]`;
  return {
    files: [`src/${layer}/**`],
    ignores: ['**/*.test.*', '**/*.node.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', { selector: lazyImport, message: `${layer}/ may import only earlier layers.` }],
    },
  };
}

export default tseslint.config(
  { ignores: ['**/dist/', 'test-results/', 'playwright-report/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } }, rules: { eqeqeq: ['error', 'smart'] } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.*'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // React ignores what a handler returns, and ours report their own failures.
      '@typescript-eslint/no-misused-promises': ['error', { checksVoidReturn: { attributes: false } }],
      // Lists of numbers make keys, and messages name values that the types rule out.
      '@typescript-eslint/restrict-template-expressions': ['error', { allowArray: true, allowNever: true }],
      // Callbacks are declared as methods of interfaces, and use no `this`.
      '@typescript-eslint/unbound-method': 'off',
      // A function may be async only because its contract is.
      '@typescript-eslint/require-await': 'off',
    },
  },
  {
    files: ['src/app/**'],
    plugins: { 'react-hooks': reactHooks, lintel: { rules: { 'feature-imports': featureImports } } },
    rules: {
      'lintel/feature-imports': 'error',
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
    },
  },
  LAYERS.map(layerRules),
  {
    files: ['src/{app,library,node,worker/services}/**'],
    ignores: ['**/*.test.*'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        { patterns: [{ regex: `/(${BEHIND_API.join('|')})$`, allowTypeImports: true, message: 'Call src/api.' }] },
      ],
    },
  },
);
