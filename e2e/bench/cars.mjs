import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/run.mjs';
import { hesitantRow, inTurn, median, p95, row, runBareWindow, runWindow, STARTS } from './measure.mjs';

const COMMAND_RUNS = 60;

function timeNode(args) {
  const started = performance.now();
  // Extra certificates slow every start of Node alike, which would flatter the ratio.
  execFileSync(process.execPath, args, { env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined } });
  return performance.now() - started;
}

export function measureCars(scratch) {
  const theme = join(scratch, 'car');
  cpSync(join(ROOT, 'resources/starters/i99dash/harbour-night'), theme, { recursive: true });
  const checks = inTurn(
    COMMAND_RUNS,
    () => timeNode([join(ROOT, 'bin/theme-studio.cjs'), 'check', theme]),
    () => timeNode(['-e', '0']),
  );
  const windows = inTurn(
    STARTS,
    () => runWindow(scratch, [ROOT, theme], { screens: 4 }),
    () => runBareWindow(scratch),
  );
  const hidden = { look: 'dark', panes: {}, screens: { i99dash: { shown: [], custom: [] } } };
  mkdirSync(join(scratch, 'hidden'));
  writeFileSync(
    join(scratch, 'hidden/settings.json'),
    JSON.stringify({ version: 1, preferences: hidden, recents: [] }),
  );
  const drags = inTurn(
    Math.ceil(STARTS / 3),
    () => runWindow(scratch, [ROOT, theme], { kind: 'drag', screens: 4 }),
    () => runWindow(scratch, [ROOT, theme], { kind: 'drag', screens: 0, home: 'hidden' }),
  );
  const medians = (key) => windows.map((runs) => median(runs.map((run) => run[key])));
  return [
    row('Start to editable with preview', 'ms', medians('start'), { times: 1.25 }),
    row('Memory', 'MB', medians('megabytes'), { times: 1.5 }),
    row(
      'Key press to paint, p95',
      'ms',
      windows.map((runs) => p95(runs, 'preview')),
      { later: 17 },
    ),
    hesitantRow(scratch, [ROOT, theme], { screens: 4 }),
    row(
      'Dragging a colour, against no preview',
      'fps',
      drags.map((runs) => median(runs.map(({ rate }) => rate))),
      { share: 0.9 },
    ),
    // Keeps the row above honest: a picker that left the screens standing would pass it.
    row('Dragging a colour, the slowest screen', 'fps', [median(drags[0].map((run) => run.screenRate))], {
      least: 15,
    }),
    row('check, against node -e 0', 'ms', checks.map(median), { times: 2 }),
  ];
}
