import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import { readdirSync } from 'node:fs';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.ts', 'e2e/**'];

const SOURCE = ['{shared,electron,catalog,renderer}/**/*.{ts,tsx}'];

const foldersIn = (folder) =>
  readdirSync(new URL(folder, import.meta.url), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => `${folder}/${name}`);
const forbid = (target, from, message) => ({ target, from, message });

/** From the top down. */
const LAYERS = ['app', 'features', 'canvas', 'workspace', 'document', 'platform'].map(
  (name) => `renderer/${name}`,
);
const FEATURES = foldersIn('renderer/features');
const FORMATS = foldersIn('shared/formats').filter((folder) => !folder.endsWith('/contract'));
const PURE = foldersIn('shared').filter((folder) => folder !== 'shared/node');
const without = (folders, own) => folders.filter((folder) => folder !== own);

const ROOMS = [
  forbid('shared', ['electron', 'renderer', 'catalog'], 'Imports point at shared/, never out of it.'),
  forbid('catalog', ['electron', 'renderer'], 'The catalog imports shared/ alone.'),
  forbid('electron', 'renderer', 'The window and the main process meet only in shared/bridge/.'),
  forbid('renderer', ['electron', 'catalog'], 'The window and the main process meet only in shared/bridge/.'),
  forbid(['renderer', 'shared/*.ts', ...PURE], 'shared/node', 'This code runs in the window.'),
  ...LAYERS.slice(1).map((layer, index) =>
    forbid(layer, LAYERS.slice(0, index + 1), 'Imports run down the layers.'),
  ),
  ...FEATURES.map((feature) =>
    forbid(feature, without(FEATURES, feature), 'Features meet in a document or a command.'),
  ),
  ...FORMATS.map((format) =>
    forbid(
      [
        'electron',
        'catalog',
        'renderer',
        'shared/*.ts',
        'shared/formats/contract',
        ...without(foldersIn('shared'), 'shared/formats'),
        ...without(FORMATS, format),
      ],
      format,
      'Go through the format contract.',
    ),
  ),
];
const NODE = { regex: '^node:', message: 'This code runs in the window too.' };
const ELECTRON = { regex: '^electron$', message: 'Only electron/shell/ may import Electron.' };
const RAW_WRITE = {
  selector:
    'ImportDeclaration[source.value=/^node:fs/] > :matches(ImportDefaultSpecifier, ImportNamespaceSpecifier, [imported.name=/^(promises|createWriteStream|(writeFile|appendFile|copyFile|cp|rename)(Sync)?)$/])',
  message: 'Write through shared/node/write.ts and rename through shared/node/rename.ts.',
};

function mayNotImport(files, ...patterns) {
  return { files: [files], ignores: TESTS, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  globalIgnores(['dist', 'release', 'test-results']),
  js.configs.recommended,
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['e2e/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: ['{shared,electron,catalog,renderer,scripts}/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [typescript.configs.strictTypeChecked, typescript.configs.stylisticTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: ['renderer/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['{electron,catalog}/**/*.ts'],
    // The command line's start writes V8's cache for the build, and V8 refuses one that is cut.
    ignores: [...TESTS, 'electron/cli/start.ts'],
    rules: { 'no-restricted-syntax': ['error', RAW_WRITE] },
  },
  {
    files: ['electron/**/*.ts'],
    ignores: TESTS,
    rules: {
      'no-restricted-globals': ['error', { name: 'fetch', message: 'It knows no proxy. Use `exchange`.' }],
    },
  },
  {
    files: SOURCE,
    ignores: TESTS,
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.tsx'] })],
    },
    rules: {
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones: ROOMS }],
      'import-x/no-cycle': ['error', { ignoreExternal: true, allowUnsafeDynamicCyclicDependency: true }],
    },
  },
  mayNotImport('{shared,renderer}/**', NODE, ELECTRON),
  mayNotImport('{shared/node,catalog,electron}/**', ELECTRON),
  mayNotImport('electron/shell/**'),
);
