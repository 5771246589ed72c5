import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.ts', 'e2e/**'];

const rooms = (...names) => ({
  regex: `^(\\.\\./)+(${names.join('|')})/`,
  message: 'Imports point at shared/; the window and the main process meet only in shared/bridge/api.ts.',
});
const NODE = { regex: '^node:', message: 'This code runs in the window too.' };
const ELECTRON = { regex: '^electron$', message: 'Only electron/shell/ may import Electron.' };
const ONE_FORMAT = {
  regex: '/formats/[^/]+/|/formats/(i99dash|rlt)$',
  message: 'Go through the Format interface.',
};
const MAIN_PROCESS = {
  regex: '^\\.\\./electron/(?!packaging/(archive|tarball|zip)$|workspace/(write|file-errors|stored)$)',
  message: 'The catalog borrows only the archive and file helpers.',
};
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
  mayNotImport('shared/**', rooms('electron', 'renderer', 'catalog'), NODE, ELECTRON),
  mayNotImport('renderer/**', rooms('electron', 'catalog'), NODE, ELECTRON, ONE_FORMAT),
  mayNotImport('catalog/**', rooms('renderer'), MAIN_PROCESS, ELECTRON, ONE_FORMAT),
  mayNotImport('electron/**', rooms('renderer'), ELECTRON, ONE_FORMAT),
  mayNotImport('electron/shell/**', rooms('renderer'), ONE_FORMAT),
);
