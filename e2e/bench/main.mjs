// Runs the groups that are named, or all of them. `keys:rlt` runs a group for one format.
import { rmSync } from 'node:fs';
import { cpus } from 'node:os';
import { fail } from '../../scripts/run.mjs';
import { measureBoard } from './board.mjs';
import { measureBackgrounds } from './backgrounds.mjs';
import { measureCatalog } from './catalog.mjs';
import { measureCheck, measureLimits } from './commands.mjs';
import { measureDownloads } from './downloads.mjs';
import { measureDrag } from './drag.mjs';
import { measureExport } from './export.mjs';
import { measureGrowth } from './growth.mjs';
import { measureHome } from './home.mjs';
import { measureKeys, measureStalls } from './keys.mjs';
import { SCRATCH } from './measure.mjs';
import { measurePan } from './pan.mjs';
import { measureStart } from './start.mjs';
import { measureSteady, measureTabs } from './tabs.mjs';
import { FORMATS, TOKEN_FORMATS } from './themes.mjs';
import { closeWindows } from './windows.mjs';

const GROUPS = {
  start: { measure: measureStart },
  home: { measure: measureHome },
  keys: { measure: measureKeys, formats: FORMATS },
  stall: { measure: measureStalls, formats: TOKEN_FORMATS },
  tabs: { measure: measureTabs },
  pan: { measure: measurePan },
  drag: { measure: measureDrag },
  board: { measure: measureBoard },
  export: { measure: measureExport },
  backgrounds: { measure: measureBackgrounds },
  check: { measure: measureCheck },
  limits: { measure: measureLimits },
  catalog: { measure: measureCatalog },
  downloads: { measure: measureDownloads },
  growth: { measure: measureGrowth },
  steady: { measure: measureSteady },
};
const NAMES = Object.entries(GROUPS).flatMap(([group, { formats = [] }]) => [
  group,
  ...formats.map((format) => `${group}:${format}`),
]);

process.on('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS);
const unknown = wanted.find((name) => !NAMES.includes(name));
if (unknown) fail(`There is no benchmark "${unknown}". There are: ${NAMES.join(', ')}.`);

console.log(`${cpus().length} cores (${cpus()[0].model}), Node ${process.versions.node}`);
for (const name of wanted) {
  const [group, format] = name.split(':');
  const { measure, formats } = GROUPS[group];
  const started = performance.now();
  console.log(`\n${name}`);
  try {
    const rows = await measure(format ? [format] : formats);
    console.table(rows);
    if (rows.some(({ met }) => !met)) process.exitCode = 1;
  } catch (error) {
    console.error(error);
    process.exitCode = 1;
  }
  await closeWindows();
  console.log(`${name} took ${Math.round((performance.now() - started) / 1000)} s.`);
}
