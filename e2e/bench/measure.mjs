import { mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runnerImport } from 'vite';
import { ROOT } from '../../scripts/run.mjs';

/** Every group's number of samples is a multiple of this. */
export const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);
export const BIN = join(ROOT, 'bin/theme-studio.cjs');
export const SCRATCH = realpathSync(mkdtempSync(join(tmpdir(), 'theme-studio-bench-')));

export const scratchFolder = () => mkdtempSync(join(SCRATCH, 'run-'));

const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
export const median = (values) => percentile(values, 0.5);
export const p95 = (values) => percentile(values, 0.95);
export const medians = (sides, key) => sides.map((runs) => median(runs.map((run) => run[key])));
export const most = (items, amountOf) =>
  items.reduce((best, item) => (amountOf(item) > amountOf(best) ? item : best));

/** Runs the sides turn about, so that a slow spell of the host costs all alike. @returns Each side's samples. */
export async function inTurn(rounds, sides) {
  const samples = sides.map(() => []);
  for (let round = 0; round < rounds; round++)
    for (const [index, side] of sides.entries()) samples[index].push(await side());
  return samples.map((each) => each.flat());
}

/** The same, after a round that fills the caches and is dropped. */
export async function inTurnWarm(rounds, sides) {
  await inTurn(1, sides);
  return inTurn(rounds, sides);
}

export function row(measure, unit, [ours, baseline], limit) {
  const amount = (value) => `${value.toFixed(value < 100 ? 1 : 0)} ${unit}`;
  return {
    measure,
    ours: amount(ours),
    baseline: amount(baseline),
    ratio: `${(ours / baseline).toFixed(2)}x`,
    'at most': `${limit}x`,
    met: ours / baseline <= limit,
  };
}

export function speedUpRow(measure, [ours, baseline], least) {
  const ratio = baseline / ours;
  return {
    measure,
    ours: `${ours.toFixed(0)} ms`,
    baseline: `${baseline.toFixed(0)} ms`,
    ratio: `${ratio.toFixed(2)}x`,
    'at least': `${least}x`,
    met: ratio >= least,
  };
}

/** A module that imports the project's TypeScript. */
export async function loadSource(path) {
  const { module } = await runnerImport(join(import.meta.dirname, path), {
    configFile: false,
    // Its CommonJS build hides its exports from Node's import.
    resolve: { alias: { 'jsonc-parser': join(ROOT, 'node_modules/jsonc-parser/lib/esm/main.js') } },
  });
  return module;
}
