// How the studio bears a theme ten times as large as the largest real one.
import { cpSync, existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { timeNode } from './commands.mjs';
import { BIN, inTurn, loadSource, medians, most, row, scratchFolder } from './measure.mjs';
import { copyOf, leagueFolders, starter } from './themes.mjs';
import { startStudio } from './windows.mjs';

const LIMIT = 12;

const bytesIn = (folder) =>
  readdirSync(folder, { recursive: true }).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);

/** Each layout, picture and font, as many times over. */
function multiplied(folder, times) {
  const copy = copyOf(folder);
  for (const part of ['layouts', 'images', 'fonts'].filter((name) => existsSync(join(folder, name))))
    for (const name of readdirSync(join(folder, part)))
      for (let number = 1; number < times; number++)
        cpSync(join(folder, part, name), join(copy, part, `z${number}_${name}`), { recursive: true });
  return copy;
}

function runCommand(...args) {
  const { ms, stderr } = timeNode(['-r', join(import.meta.dirname, 'peak-memory.cjs'), BIN, ...args]);
  return { ms, megabytes: Number(stderr.trim().split('\n').at(-1)) / 1024 };
}

async function openInWindow(folder) {
  const studio = startStudio();
  await studio.ask('rest');
  const startedAt = Date.now();
  await studio.open(folder);
  await studio.ask('rest');
  const ms = (await studio.settledAt(await studio.takeLog())) - startedAt;
  const megabytes = await studio.ask('megabytes');
  await studio.close();
  return { ms, megabytes };
}

const TASKS = {
  check: (folder) => runCommand('check', folder),
  pack: (folder) => runCommand('pack', folder, '--out', scratchFolder()),
  opening: openInWindow,
};

export async function measureGrowth() {
  const largest = most(leagueFolders(), bytesIn);
  console.log(`The largest theme is ${basename(largest)}, of ${Math.round(bytesIn(largest) / 2 ** 20)} MB.`);
  const folders = [10, 1].map((times) => multiplied(largest, times));
  const rows = [];
  for (const [name, task] of Object.entries(TASKS)) {
    const runs = await inTurn(
      1,
      folders.map((folder) => () => task(folder)),
    );
    rows.push(
      row(`Ten times the theme: ${name}, time`, 'ms', medians(runs, 'ms'), LIMIT),
      row(`Ten times the theme: ${name}, memory`, 'MB', medians(runs, 'megabytes'), LIMIT),
    );
  }
  const { timeRows } = await loadSource('layouts.ts');
  const { folder } = starter('rlt');
  const times = [await timeRows(folder, 'race_results', 200), await timeRows(folder, 'race_results', 20)];
  const { timeControls } = await loadSource('controls.ts');
  return [
    ...rows,
    row('Ten times the rows in a graphic', 'ms', times, LIMIT),
    row(
      'Controls of 30,000 tokens: one group against 200',
      'ms',
      [timeControls(1, 30_000), timeControls(200, 150)],
      3,
    ),
  ];
}
