// Starting on Home, with many themes and with none.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { inTurnWarm, median, ROUNDS, row, scratchFolder } from './measure.mjs';
import { FORMATS, starter } from './themes.mjs';
import { startStudio } from './windows.mjs';

const THEMES = 200;

/** @returns The time from starting the process to the frame in which every picture in view is finished. */
async function timeStart(home) {
  const studio = startStudio(undefined, home);
  await studio.until(() => document.querySelector('.welcome canvas') !== null);
  await studio.ask('rest', 500);
  const ms = (await studio.settledAt(await studio.takeLog())) - studio.startedAt;
  await studio.close();
  return ms;
}

export async function measureHome() {
  const [full, empty] = [scratchFolder(), scratchFolder()];
  const starters = FORMATS.map((format) => starter(format).folder);
  for (let index = 0; index < THEMES; index++)
    cpSync(starters[index % starters.length], join(full, 'themes', `theme-${1000 + index}`), {
      recursive: true,
    });
  const times = await inTurnWarm(ROUNDS, [() => timeStart(full), () => timeStart(empty)]);
  return [row(`Start on Home with ${THEMES} themes, against none`, 'ms', times.map(median), 1.2)];
}
