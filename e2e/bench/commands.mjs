// The command line against an empty Node program. A command's own start is included.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { BIN, inTurn, inTurnWarm, loadSource, median, ROUNDS, row, scratchFolder } from './measure.mjs';
import { starter } from './themes.mjs';

/** @param isExpected Whether the run did what is to be timed. */
export function timeNode(args, isExpected = ({ status }) => status === 0) {
  // Extra certificates slow every start of Node alike, which would flatter a ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const started = performance.now();
  const run = spawnSync(process.execPath, args, { env, encoding: 'utf8', maxBuffer: Infinity });
  const ms = performance.now() - started;
  if (!isExpected(run)) throw new Error(`${args.join(' ')} ended with ${run.status}: ${run.stderr}`);
  return { ms, stderr: run.stderr };
}

const timeEmptyNode = () => timeNode(['-e', '0']).ms;

export async function measureCheck() {
  const { folder } = starter('i99dash');
  const times = await inTurnWarm(ROUNDS * 12, [() => timeNode([BIN, 'check', folder]).ms, timeEmptyNode]);
  return [row('check, against node -e 0', 'ms', times.map(median), 2.25)];
}

export async function measureLimits() {
  const { PAST_LIMITS } = await loadSource('../support/past-limits.ts');
  const rows = [];
  for (const [name, [words, writeInto]] of Object.entries(PAST_LIMITS)) {
    const args = [BIN, ...writeInto(join(scratchFolder(), 'theme'))];
    const namesLimit = ({ stdout, stderr }) => (stdout + stderr).includes(words);
    const times = await inTurn(Math.ceil(ROUNDS * 0.6), [() => timeNode(args, namesLimit).ms, timeEmptyNode]);
    rows.push(row(`Refusing ${name}, against node -e 0`, 'ms', times.map(median), 25));
  }
  return rows;
}
