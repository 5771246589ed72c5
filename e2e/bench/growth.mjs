// How the studio bears a far larger theme than any real one, and a long day's work.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from '../../scripts/run.mjs';
import { most, themeFolders } from './leagues.mjs';
import { inTurn, median, row, runWindow } from './measure.mjs';

const BIN = join(ROOT, 'bin/theme-studio.cjs');
const FORMATS = ['i99dash', 'rlt', 'brookesia', 'lazysite', 'cumcord'];
const SOAK = { cycles: 50, edits: 40 };
const REPORT_MEMORY = join(import.meta.dirname, 'peak-memory.cjs');

const bytesIn = (folder) =>
  readdirSync(folder, { recursive: true }).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);

/** Each layout, picture and font, as many times over. */
function multiplied(folder, times, scratch) {
  const copy = join(scratch, `${basename(folder)} x${times}`);
  cpSync(folder, copy, { recursive: true });
  for (const part of ['layouts', 'images', 'fonts'].filter((name) => existsSync(join(folder, name))))
    for (const name of readdirSync(join(folder, part)))
      for (let number = 1; number < times; number++)
        cpSync(join(folder, part, name), join(copy, part, `z${number}_${name}`), { recursive: true });
  return copy;
}

function runCommand(...args) {
  const started = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['-r', REPORT_MEMORY, BIN, ...args], {
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (status !== 0) throw new Error(`${args.join(' ')} failed: ${stderr}`);
  return { ms: performance.now() - started, megabytes: Number(stderr.trim().split('\n').at(-1)) / 1024 };
}

export function measureGrowth(scratch) {
  const largest = most(themeFolders(), bytesIn);
  const [tenfold, plain] = [10, 1].map((times) => multiplied(largest, times, scratch));
  console.log(`Largest theme: ${basename(largest)}, ${Math.round(bytesIn(plain) / 2 ** 20)} MB.`);
  const scaled = Object.entries({
    check: (path) => runCommand('check', path),
    pack: (path) => runCommand('pack', path, '--out', scratch),
    opening: (path) => runWindow(scratch, [ROOT], { kind: 'opening', path }),
  }).flatMap(([name, run]) => {
    const pairs = inTurn(
      1,
      () => run(tenfold),
      () => run(plain),
    );
    const medians = (key) => pairs.map((runs) => median(runs.map((each) => each[key])));
    return [
      row(`Ten times the theme: ${name}, time`, 'ms', medians('ms'), { times: 12 }),
      row(`Ten times the theme: ${name}, memory`, 'MB', medians('megabytes'), { times: 12 }),
    ];
  });

  const themes = FORMATS.map((format) => join(scratch, `long ${format}`));
  FORMATS.forEach((format, index) => execFileSync(process.execPath, [BIN, 'new', format, themes[index]]));
  const { samples } = runWindow(scratch, [ROOT], { kind: 'soak', themes, timeout: 900_000, ...SOAK });
  console.log(
    `Heap, then all processes, in MB: ${samples.map((each) => Object.values(each).map(Math.round).join('/')).join(' ')}`,
  );
  const endAndMiddle = (key) => [samples.at(-1)[key], samples[samples.length / 2 - 1][key]];
  return [
    ...scaled,
    row('2,000 edits in 50 openings, against half: heap', 'MB', endAndMiddle('heap'), { times: 1.1 }),
    row('The same: all processes', 'MB', endAndMiddle('megabytes'), { times: 1.1 }),
  ];
}
