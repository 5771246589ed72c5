import { defineConfig } from '@playwright/test';

/** The same journeys run in both hosts; `desktop` and `browser` files run in their own alone. */
export default defineConfig({
  testDir: 'e2e/journeys',
  outputDir: 'test-results/journeys',
  workers: 1,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  projects: [
    { name: 'electron', testIgnore: 'browser.spec.ts' },
    { name: 'chromium', testIgnore: 'desktop.spec.ts' },
  ],
});
