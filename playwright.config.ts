import { defineConfig } from '@playwright/test';

const DESKTOP_ONLY = ['desktop.spec.ts', 'kills.spec.ts'];
const BROWSER_ONLY = ['browser.spec.ts', 'every-screen.spec.ts'];
const INSTALLS = 'installs.spec.ts';

/**
 * The same journeys run in both hosts. Each project runs one at a time, since Electron's windows share a display.
 */
export default defineConfig({
  testDir: 'e2e/journeys',
  outputDir: 'test-results/journeys',
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  projects: [
    { name: 'electron', workers: 1, testIgnore: [...BROWSER_ONLY, INSTALLS] },
    { name: 'chromium', workers: 1, testIgnore: [...DESKTOP_ONLY, INSTALLS] },
    { name: 'packaged', workers: 1, testMatch: ['main-job.spec.ts', INSTALLS] },
  ],
});
