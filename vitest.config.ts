import { defineConfig } from 'vitest/config';
import { validators } from './scripts/vite/validators.ts';

export default defineConfig({
  plugins: [validators()],
  assetsInclude: ['**/*.wasm'],
  test: {
    include: ['{shared,electron,catalog,renderer}/**/*.test.ts'],
    globalSetup: ['e2e/support/postgres.ts', 'e2e/support/minio.ts'],
    setupFiles: ['e2e/support/seed.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: '100%',
  },
});
