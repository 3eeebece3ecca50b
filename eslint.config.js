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
  return {
    files: [`src/${layer}/**`],
    ignores: ['**/*.test.*', '**/*.node.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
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
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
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
);
