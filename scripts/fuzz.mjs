// Runs the fuzzers on fresh seeds for some minutes: `npm run fuzz -- 30`. A failure prints the seed that repeats it.
import { randomInt } from 'node:crypto';
import { fail, run } from './run.mjs';

const minutes = Number(process.argv[2] ?? 10);
if (!(minutes > 0)) fail('Give the time in minutes, as in: npm run fuzz -- 30');
const end = Date.now() + minutes * 60_000;
do {
  const env = { PROPERTY_SEED: String(randomInt(2 ** 31)), PROPERTY_RUNS: '300' };
  if (!run(['npx', 'vitest', 'run', 'fuzz', '--testTimeout=0'], env))
    fail(
      `To repeat it: PROPERTY_SEED=${env.PROPERTY_SEED} PROPERTY_RUNS=${env.PROPERTY_RUNS} npx vitest run fuzz`,
    );
} while (Date.now() < end);
