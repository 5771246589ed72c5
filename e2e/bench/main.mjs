// Measures the studio beside a window holding only React and Monaco, turn and turn about, in one run.
import react from '@vitejs/plugin-react';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { measureCars } from './cars.mjs';
import { measureCatalog } from './catalog.mjs';
import { measureDevices } from './devices.mjs';
import { measureGrowth } from './growth.mjs';
import { measureLeagues } from './leagues.mjs';
import { measureLimits } from './limits.mjs';
import { reportingStolenTime } from './stolen-time.mjs';

const SUITES = {
  i99dash: measureCars,
  rlt: measureLeagues,
  brookesia: measureDevices,
  catalog: measureCatalog,
  limits: measureLimits,
  growth: measureGrowth,
};
const wanted = process.argv.slice(2);
const scratch = mkdtempSync(join(tmpdir(), 'theme-studio-bench-'));

try {
  await build({
    configFile: false,
    root: join(import.meta.dirname, 'bare'),
    base: './',
    logLevel: 'error',
    plugins: [react()],
    worker: { format: 'es' },
    build: { outDir: join(scratch, 'bare'), target: 'chrome114' },
  });
  console.log(`${cpus().length} cores (${cpus()[0].model}), Node ${process.versions.node}`);
  for (const [format, measure] of Object.entries(SUITES)) {
    if (wanted.length > 0 && !wanted.includes(format)) continue;
    console.log(`\n${format}`);
    await reportingStolenTime(async () => console.table(await measure(scratch)));
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
