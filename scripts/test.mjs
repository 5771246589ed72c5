// Runs the unit tests, then the journeys. With NO_SKIPS set, a missing corpus or Electron is a failure.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fail, ROOT, run } from './run.mjs';
import { provideChromium, provideElectron } from './test-hosts.mjs';

const UNIT_REPORT = join(ROOT, 'test-results/unit.json');
const JOURNEY_REPORT = join(ROOT, 'test-results/journeys.json');

const chromium =
  provideChromium() ?? fail('No Chromium could be found or installed. Set CHROMIUM_PATH to one.');
const electron = provideElectron();
if ('obstacle' in electron) console.error(`The journeys in Electron will be skipped: ${electron.obstacle}.`);
const { env, prefix } = 'obstacle' in electron ? { env: {}, prefix: [] } : electron;

rmSync(join(ROOT, 'test-results'), { recursive: true, force: true });
const succeeded = [
  run(['npx', 'vitest', 'run', '--reporter=default', '--reporter=json', `--outputFile=${UNIT_REPORT}`]),
  run([...prefix, 'npx', 'playwright', 'test', '--reporter=list,json'], {
    ...chromium,
    ...env,
    PLAYWRIGHT_JSON_OUTPUT_FILE: JOURNEY_REPORT,
  }),
].every(Boolean);
if (!existsSync(UNIT_REPORT) || !existsSync(JOURNEY_REPORT)) fail('The tests could not be run.');

/** @type {Record<'numPassedTests' | 'numFailedTests' | 'numPendingTests', number>} */
const unit = JSON.parse(readFileSync(UNIT_REPORT, 'utf8'));
/** @type {import('@playwright/test/reporter').JSONReport} */
const { stats } = JSON.parse(readFileSync(JOURNEY_REPORT, 'utf8'));
const skipped = unit.numPendingTests + stats.skipped;
console.log(
  `\n${unit.numPassedTests + stats.expected} passed, ${unit.numFailedTests + stats.unexpected} failed, ${skipped} skipped`,
);
if (skipped > 0 && process.env.NO_SKIPS) fail('NO_SKIPS is set, so no test may be skipped.');
process.exitCode = succeeded ? 0 : 1;
