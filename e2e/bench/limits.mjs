// How soon a theme past a limit is refused, the command's own start included.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../../scripts/run.mjs';
import { loadSource, median, row } from './measure.mjs';

const BIN = join(ROOT, 'bin/theme-studio.cjs');
const RUNS = 5;

export async function measureLimits(scratch) {
  const { PAST_LIMITS } = await loadSource('../support/past-limits.ts');
  return Object.entries(PAST_LIMITS).map(([name, [words, writeInto]]) => {
    const args = writeInto(join(scratch, name));
    const times = Array.from({ length: RUNS }, () => {
      const started = performance.now();
      const { stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], { encoding: 'utf8' });
      if (!(stdout + stderr).includes(words)) throw new Error(`No limit was named for ${name}: ${stderr}`);
      return performance.now() - started;
    });
    return row(`Refusing ${name}`, 'ms', [median(times)], { most: 1000 });
  });
}
