import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** Imports run one way: each folder of src/ lists the siblings that it may use. */
const LAYERS = {
  core: [],
  files: ['core'],
  wire: ['core'],
  traces: ['core', 'files'],
  client: ['core', 'wire'],
  plugins: ['core', 'files'],
  recording: ['core', 'wire', 'files'],
  sim: ['core', 'files', 'plugins', 'traces'],
  report: ['core', 'files', 'sim'],
  daemon: ['core', 'files', 'plugins', 'wire', 'recording'],
  bridge: ['core', 'files', 'wire', 'client', 'daemon'],
  web: ['daemon'],
};

function layerRule([layer, allowed]) {
  const barred = [...Object.keys(LAYERS), 'cli'].filter(
    (other) => other !== layer && !allowed.includes(other),
  );
  const patterns = [
    {
      regex: `^(\\.\\./)+((${barred.join('|')})/|index\\.js)`,
      message: `src/${layer} may import only: ${allowed.join(', ') || 'itself'}.`,
    },
  ];
  if (layer === 'core') patterns.push({ regex: '^node:', message: 'The core does no I/O.' });
  return {
    files: [`src/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['dist', 'out', 'src/wire/generated'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['{src,scripts,bench,dashboards,examples}/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  Object.entries(LAYERS).map(layerRule),
  {
    files: ['src/core/**'],
    rules: {
      'no-restricted-globals': ['error', 'Date', 'performance', 'process', 'setTimeout', 'console'],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
);
