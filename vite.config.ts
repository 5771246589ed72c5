import optimizeLocales from '@react-aria/optimize-locales-plugin';
import react from '@vitejs/plugin-react';
import { resolve } from 'node:path';
import { defineConfig, type EnvironmentOptions } from 'vite';
import { fonts } from './scripts/vite/fonts.ts';
import { runCli } from './scripts/vite/run-cli.ts';
import { validators } from './scripts/vite/validators.ts';

const fromRoot = (path: string): string => resolve(import.meta.dirname, path);

/** Electron itself, and the two packages with native code. All else is bundled, which makes a start quicker. */
const EXTERNAL = ['electron', '@napi-rs/canvas', '@photostructure/sqlite'];

/** V8 decodes and parses a script faster when all of it is ASCII. */
const MINIFY = { compress: true, mangle: true, codegen: { removeWhitespace: true, asciiOnly: true } };

/** Its report on slow plugins would be the first thing that `npm start` prints. */
const CHECKS = { bundlerTimings: false };

const LICENSES = { fileName: 'LICENSES.md' };

/** The targets are those of Electron 25, the oldest runtime that the tests run on. */
function nodeProgram(outDir: string, input: Record<string, string>): EnvironmentOptions {
  return {
    consumer: 'server',
    resolve: { noExternal: true, external: EXTERNAL, mainFields: ['module', 'main'] },
    build: {
      outDir: fromRoot(outDir),
      emptyOutDir: true,
      target: 'node18',
      copyPublicDir: false,
      license: LICENSES,
      rolldownOptions: {
        input,
        checks: CHECKS,
        output: {
          format: 'cjs',
          minify: MINIFY,
          entryFileNames: '[name].cjs',
          chunkFileNames: '[name]-[hash].cjs',
          dynamicImportInCjs: false,
        },
      },
    },
  };
}

export default defineConfig({
  root: fromRoot('renderer'),
  base: './',
  logLevel: 'warn',
  assetsInclude: ['**/*.wasm'],
  plugins: [
    validators(),
    react(),
    fonts(),
    runCli({ starters: fromRoot('resources/starters'), schemas: fromRoot('dist/schemas') }),
    { ...optimizeLocales.vite({ locales: ['en-US'] }), enforce: 'pre' },
  ],
  worker: { format: 'es', plugins: () => [validators()], rolldownOptions: { checks: CHECKS } },
  builder: {},
  environments: {
    client: {
      build: {
        outDir: fromRoot('dist/renderer'),
        emptyOutDir: true,
        target: 'chrome114',
        assetsInlineLimit: 0,
        reportCompressedSize: false,
        // Monaco alone is some megabytes, and is read from disk.
        chunkSizeWarningLimit: 5000,
        rolldownOptions: { checks: CHECKS, output: { minify: MINIFY } },
        license: LICENSES,
      },
    },
    main: nodeProgram('dist/main', {
      main: fromRoot('electron/shell/main.ts'),
      // The command line starts it too.
      'render-worker': fromRoot('electron/packaging/render-worker.ts'),
    }),
    cli: nodeProgram('dist/cli', {
      start: fromRoot('electron/cli/start.ts'),
      cli: fromRoot('electron/cli/main.ts'),
    }),
    // A sandboxed preload cannot require other files, so it is built alone.
    preload: nodeProgram('dist/preload', { preload: fromRoot('electron/shell/preload.ts') }),
  },
});
