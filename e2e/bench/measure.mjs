import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { runnerImport } from 'vite';
import { ROOT } from '../../scripts/run.mjs';

export const STARTS = Number(process.env.BENCH_STARTS ?? 9);
const KEYS_PER_START = 48;

export const percentile = (values, share) =>
  [...values].sort((a, b) => a - b)[Math.ceil(values.length * share) - 1];
export const median = (values) => percentile(values, 0.5);
export const p95 = (runs, kind) =>
  percentile(
    runs.flatMap(({ latencies }) => latencies[kind]),
    0.95,
  );

/** @param task What the probe should do; see probe.cjs. */
export function runWindow(scratch, args, task) {
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const env = {
    ...process.env,
    THEME_STUDIO_HOME: join(scratch, task.home ?? 'home'),
    BARE_PAGE: join(scratch, 'bare/index.html'),
    BENCH: JSON.stringify({ keys: KEYS_PER_START, line: '"accent"', ...task }),
  };
  // The run before left its typing unsaved.
  rmSync(join(env.THEME_STUDIO_HOME, 'drafts'), { recursive: true, force: true });
  const startedAt = Date.now();
  const options = {
    env,
    encoding: 'utf8',
    timeout: task.timeout ?? 90_000,
    killSignal: 'SIGKILL',
    stdio: ['ignore', 'pipe', 'pipe'],
  };
  const output = execFileSync(
    process.env.ELECTRON_PATH,
    [...flags, '-r', join(import.meta.dirname, 'probe.cjs'), ...args],
    options,
  );
  const { readyAt, ...result } = JSON.parse(output.trim().split('\n').at(-1));
  if (task.kind) return result;
  const { length } = result.latencies.preview;
  if (length !== KEYS_PER_START) throw new Error(`Only ${length} of ${KEYS_PER_START} keys were painted.`);
  return { start: readyAt - startedAt, ...result };
}

export function runBareWindow(scratch, task) {
  return runWindow(scratch, [join(import.meta.dirname, 'bare/main.cjs')], { ...task, screens: 0 });
}

/** Runs the two in turn, so that a busy moment costs both alike. The first pair warms the caches and is dropped. */
export function inTurn(times, ours, baseline) {
  const pairs = Array.from({ length: times + 1 }, () => [ours(), baseline()]).slice(1);
  return [pairs.map(([first]) => first), pairs.map(([, second]) => second)];
}

/** @param target At most `times` the baseline, or `later` than it; at least a `share` of it; with none, at `most` or at `least`. */
export function row(measure, unit, [ours, baseline], target) {
  const amount = (value) =>
    `${Number(value.toFixed(unit === 'ms' && Math.abs(value) < 100 ? 1 : 0))} ${unit}`.trim();
  const isRatio = 'times' in target || 'share' in target;
  const value = isRatio ? ours / baseline : ours - (baseline ?? 0);
  const [limit] = Object.values(target);
  const show = (each) =>
    isRatio ? `${each.toFixed(2)}x` : `${target.later && each >= 0 ? '+' : ''}${amount(each)}`;
  const met = (target.share ?? target.least) ? value >= limit : value <= limit;
  if (!met) process.exitCode = 1;
  return {
    measure,
    ours: amount(ours),
    baseline: baseline === undefined ? '' : amount(baseline),
    result: show(value),
    target: show(limit),
    met,
  };
}

/** What runs once the typing rests must give way to the next key. */
export function hesitantRow(scratch, args, task) {
  const [ours, bare] = inTurn(
    Math.ceil(STARTS / 3),
    () => runWindow(scratch, args, { ...task, hesitates: true }),
    () => runBareWindow(scratch, { hesitates: true }),
  );
  return row(
    'Key press to typed character after a pause, p95',
    'ms',
    [p95(ours, 'typing'), p95(bare, 'typing')],
    { later: 17 },
  );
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
