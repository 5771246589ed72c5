import { defineConfig } from '@playwright/test';

const specs = (...names: string[]): string[] => names.map((name) => `${name}.spec.ts`);

/** Most journeys pass in either host. To keep a run short they are shared out, unless ALL_HOSTS is set. */
const isSharedOut = Boolean(process.env.ELECTRON_PATH) && !process.env.ALL_HOSTS;
const ELECTRONS_SHARE = specs(
  'access',
  'assets',
  'board',
  'brand',
  'design-pane',
  'device-themes',
  'editor-features',
  'export-pictures',
  'home',
  'league-graphics',
  'nothing-lost',
  'podium',
  'tabs',
);
const CHROMIUMS_SHARE = specs(
  'canvas',
  'composer',
  'destinations',
  'editing',
  'every-screen',
  'fit',
  'layouts',
  'league-data',
  'messages',
  'preview',
  'publishing',
  'slips',
  'team-catalog',
  'text',
  'token-import',
  'theme-names',
  'trouble',
  'unmeasured',
);

/** Each project runs one journey at a time, since Electron's windows share a display. */
export default defineConfig({
  testDir: 'e2e/journeys',
  outputDir: 'test-results/journeys',
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  projects: [
    {
      name: 'electron',
      workers: 1,
      testIgnore: [
        ...specs('browser', 'gallery', 'installs', 'review'),
        ...(isSharedOut ? CHROMIUMS_SHARE : []),
      ],
    },
    {
      name: 'chromium',
      workers: 1,
      grepInvert: /@desktop/,
      testIgnore: [...specs('desktop', 'kills', 'installs'), ...(isSharedOut ? ELECTRONS_SHARE : [])],
    },
    // After the other windows, from which its own would take the focus.
    { name: 'packaged', workers: 1, dependencies: ['electron'], testMatch: specs('main-job', 'installs') },
  ],
});
