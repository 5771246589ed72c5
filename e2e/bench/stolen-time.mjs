import { existsSync, readFileSync } from 'node:fs';

const STATISTICS = '/proc/stat';

function ticks() {
  const [user, nice, system, , , irq, softIrq, stolen] = readFileSync(STATISTICS, 'utf8')
    .match(/\d+/g)
    .map(Number);
  return { stolen, wanted: user + nice + system + irq + softIrq + stolen };
}

/** On a Linux guest, says how much processor time the host withheld during the work. It changes no verdict. */
export async function reportingStolenTime(work) {
  const before = existsSync(STATISTICS) && ticks();
  await work();
  if (!before) return;
  const after = ticks();
  const share = (after.stolen - before.stolen) / (after.wanted - before.wanted);
  console.log(`The host withheld ${(100 * share).toFixed(1)}% of the processor time asked for.`);
}
