// Measures the studio beside a window holding only React and Monaco, turn and turn about, in one run.
import react from '@vitejs/plugin-react';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { ROOT } from '../../scripts/run.mjs';

const STARTS = Number(process.env.BENCH_STARTS ?? 9);
const KEYS_PER_START = 48;
const COMMAND_RUNS = 60;

const scratch = mkdtempSync(join(tmpdir(), 'theme-studio-bench-'));
const theme = join(scratch, 'theme');
const percentile = (values, share) => [...values].sort((a, b) => a - b)[Math.ceil(values.length * share) - 1];
const median = (values) => percentile(values, 0.5);

function runWindow(args, screens) {
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const env = {
    ...process.env,
    THEME_STUDIO_HOME: join(scratch, 'home'),
    BARE_PAGE: join(scratch, 'bare/index.html'),
    BENCH_SCREENS: String(screens),
    BENCH_KEYS: String(KEYS_PER_START),
  };
  const startedAt = Date.now();
  const options = {
    env,
    encoding: 'utf8',
    timeout: 90_000,
    killSignal: 'SIGKILL',
    stdio: ['ignore', 'pipe', 'pipe'],
  };
  const output = execFileSync(
    process.env.ELECTRON_PATH,
    [...flags, '-r', join(import.meta.dirname, 'probe.cjs'), ...args],
    options,
  );
  const { readyAt, megabytes, latencies } = JSON.parse(output.trim().split('\n').at(-1));
  if (latencies.length !== KEYS_PER_START)
    throw new Error(`Only ${latencies.length} of ${KEYS_PER_START} keys were painted.`);
  return { start: readyAt - startedAt, megabytes, latencies };
}

function timeNode(args) {
  const started = performance.now();
  // Extra certificates slow every start of Node alike, which would flatter the ratio.
  execFileSync(process.execPath, args, { env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined } });
  return performance.now() - started;
}

/** Runs the two in turn, so that a busy moment costs both alike. The first pair warms the caches and is dropped. */
function inTurn(times, ours, baseline) {
  const pairs = Array.from({ length: times + 1 }, () => [ours(), baseline()]).slice(1);
  return [pairs.map(([first]) => first), pairs.map(([, second]) => second)];
}

function row(measure, unit, [ours, baseline], target) {
  const value = target.times ? ours / baseline : ours - baseline;
  const limit = target.times ?? target.later;
  const show = (amount, digits) =>
    target.times
      ? `${amount.toFixed(digits)}x`
      : `${amount >= 0 ? '+' : ''}${amount.toFixed(digits / 2)} ${unit}`;
  if (value > limit) process.exitCode = 1;
  return {
    measure,
    ours: `${ours.toFixed(unit === 'ms' && ours < 100 ? 1 : 0)} ${unit}`,
    baseline: `${baseline.toFixed(unit === 'ms' && baseline < 100 ? 1 : 0)} ${unit}`,
    result: show(value, 2),
    target: show(limit, 2),
    met: value <= limit,
  };
}

try {
  cpSync(join(ROOT, 'resources/starters/i99dash/harbour-night'), theme, { recursive: true });
  await build({
    configFile: false,
    root: join(import.meta.dirname, 'bare'),
    base: './',
    logLevel: 'error',
    plugins: [react()],
    worker: { format: 'es' },
    build: { outDir: join(scratch, 'bare'), target: 'chrome114' },
  });

  const checks = inTurn(
    COMMAND_RUNS,
    () => timeNode([join(ROOT, 'bin/theme-studio.cjs'), 'check', theme]),
    () => timeNode(['-e', '0']),
  );
  const windows = inTurn(
    STARTS,
    () => runWindow([ROOT, theme], 4),
    () => runWindow([join(import.meta.dirname, 'bare/main.cjs')], 0),
  );

  console.log(`${cpus().length} cores (${cpus()[0].model}), Node ${process.versions.node}`);
  console.table([
    row(
      'Start to editable with preview',
      'ms',
      windows.map((runs) => median(runs.map(({ start }) => start))),
      { times: 1.25 },
    ),
    row(
      'Memory',
      'MB',
      windows.map((runs) => median(runs.map(({ megabytes }) => megabytes))),
      { times: 1.5 },
    ),
    row(
      'Key press to paint, p95',
      'ms',
      windows.map((runs) =>
        percentile(
          runs.flatMap(({ latencies }) => latencies),
          0.95,
        ),
      ),
      { later: 17 },
    ),
    row('check, against node -e 0', 'ms', checks.map(median), { times: 2 }),
  ]);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
