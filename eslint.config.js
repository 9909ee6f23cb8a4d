import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const forbid = (files, patterns, ignores = []) => ({
  files,
  ignores,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});
const electron = { regex: '^electron$', message: 'The station is plain Node; only desktop/ may use Electron.' };

export default defineConfig(
  { ignores: ['dist', 'release', '.cache'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src-*/**/*.{ts,tsx}'],
    // AssemblyScript has its own compiler and number types.
    ignores: ['src-main/vision/assembly/**'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  {
    // Pixel loops index typed arrays within bounds that the compiler cannot see.
    files: ['src-main/vision/**', 'src-main/virtual-bench/**'],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  { files: ['src-renderer/**'], extends: [reactHooks.configs.flat.recommended] },
  forbid(['src-shared/**'], [{ regex: 'src-main|src-renderer|^node:', message: 'src-shared is pure.' }]),
  forbid(['src-main/**'], [electron, { regex: 'src-renderer' }], ['src-main/desktop/**']),
  forbid(['src-main/vision/**'], [electron, { regex: 'virtual-bench', message: 'Vision learns from pixels alone.' }]),
  forbid(['src-renderer/**'], [{ regex: 'src-main', allowTypeImports: true, message: "Import only the API's type." }]),
);
