import { inTurnWarm, medians, ROUNDS, row, scratchFolder } from './measure.mjs';
import { starter } from './themes.mjs';
import { startBare, startStudio } from './windows.mjs';

/** @returns The time from starting the process to its finished picture, and its memory at rest. */
async function timeStart(driven, hasPreview) {
  await driven.untilShown(hasPreview);
  await driven.ask('rest');
  const ms = (await driven.settledAt(await driven.takeLog())) - driven.startedAt;
  const megabytes = await driven.ask('megabytes');
  await driven.close();
  return { ms, megabytes };
}

export async function measureStart() {
  const [{ folder }, home] = [starter('i99dash'), scratchFolder()];
  const starts = await inTurnWarm(ROUNDS + 2, [
    () => timeStart(startStudio(folder, home), true),
    async () => timeStart(await startBare(home), false),
  ]);
  return [
    row('Start to editable with preview', 'ms', medians(starts, 'ms'), 1.4),
    row('Memory', 'MB', medians(starts, 'megabytes'), 1.5),
  ];
}
