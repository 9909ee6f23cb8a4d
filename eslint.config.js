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

/** The folders of src-main/ that each may import. Entry points come last, and nothing below imports them. */
const MAY_IMPORT = {
  vision: [],
  store: [],
  desktop: [],
  people: ['store'],
  bridge: ['inspection'],
  camera: ['inspection', 'files'],
  'virtual-bench': ['inspection', 'bridge', 'camera'],
  catalog: ['inspection', 'files', 'store'],
  files: ['inspection', 'catalog', 'store', 'erp'],
  reports: ['inspection', 'catalog', 'files', 'store', 'vision'],
  inspection: ['bridge', 'camera', 'catalog', 'files', 'people', 'reports', 'store', 'virtual-bench', 'vision'],
  erp: ['inspection', 'api'],
  api: ['bridge', 'camera', 'catalog', 'erp', 'files', 'inspection', 'people', 'vision'],
};

/** A core rule covers `import()` too, which the commands use throughout. */
function directions([folder, allowed]) {
  const others = [...Object.keys(MAY_IMPORT), 'cli'].filter((other) => other !== folder && !allowed.includes(other));
  const names = others.join('|');
  const selector = `:matches(ImportDeclaration, ImportExpression, ExportNamedDeclaration)[source.value=/^(\\.\\.\\x2F)+(${names})\\x2F/]`;
  const message = `${folder}/ may import only: ${allowed.join(', ') || 'src-shared'}.`;
  return { files: [`src-main/${folder}/**`], rules: { 'no-restricted-syntax': ['error', { selector, message }] } };
}

export default defineConfig(
  { ignores: ['dist', 'release', '.cache'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src-*/**/*.{ts,tsx}'],
    // AssemblyScript has its own compiler and number types.
    ignores: ['src-main/adapters/vision/assembly/**'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  {
    // Pixel loops index typed arrays within bounds that the compiler cannot see.
    files: ['src-main/adapters/vision/**', 'src-main/adapters/virtual-bench/**'],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  { files: ['src-renderer/**'], extends: [reactHooks.configs.flat.recommended] },
  forbid(['src-shared/**'], [{ regex: 'src-main|src-renderer|^node:', message: 'src-shared is pure.' }]),
  forbid(['src-main/**'], [electron, { regex: 'src-renderer' }], ['src-main/desktop/**']),
  Object.entries(MAY_IMPORT).map(directions),
  forbid(['src-renderer/**'], [{ regex: 'src-main', allowTypeImports: true, message: "Import only the API's type." }]),
);
