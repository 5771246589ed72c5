// Exporting a whole league theme on one core and on two, and typing while it goes on.
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BIN, inTurn, median, most, p95, ROUNDS, row, scratchFolder, speedUpRow } from './measure.mjs';
import { leagueFolders, starter } from './themes.mjs';
import { bareTypist, studioTypist } from './typist.mjs';

const TURNS = Math.ceil(ROUNDS * 0.4);
const LEAST_LAYOUTS = 20;

const layoutsOf = (folder) => readdirSync(join(folder, 'layouts'));

/** The starter, with its layouts repeated until it has as many as a published theme. */
function grownStarter() {
  const theme = starter('rlt');
  const names = layoutsOf(theme.folder);
  for (let index = names.length; index < LEAST_LAYOUTS; index++) {
    const layout = join(theme.folder, 'layouts', names[index % names.length]);
    cpSync(layout, `${layout}_${index}`, { recursive: true });
  }
  return theme;
}

/** The first two cores that this process may use, and the first alone, as `taskset` names them. */
function coreLists() {
  if (process.platform !== 'linux') throw new Error('This group needs Linux, for its taskset.');
  const mask = /^Cpus_allowed:\s*(.*)/m.exec(readFileSync('/proc/self/status', 'utf8'))[1];
  const bits = [...BigInt(`0x${mask.replaceAll(',', '')}`).toString(2)].reverse();
  const [first, second] = bits.flatMap((bit, core) => (bit === '1' ? core : []));
  if (second === undefined) throw new Error('This group needs two cores.');
  return [`${first},${second}`, `${first}`];
}

function timeRender(folder, cores) {
  const started = performance.now();
  execFileSync('taskset', ['-c', cores, process.execPath, BIN, 'render', folder, '--out', scratchFolder()], {
    stdio: 'pipe',
  });
  return performance.now() - started;
}

const statusText = () => document.querySelector('.export-run [role="status"]')?.textContent;

/** Goes through the sheet. @returns When its button was pressed. */
async function startExport(studio, cores, scale) {
  for (const pid of await studio.ask('processIds'))
    execFileSync('taskset', ['-a', '-p', '-c', cores, `${pid}`]);
  await studio.ask('answerPathDialog', scratchFolder());
  await studio.command('exportViews');
  await studio.until((label) => {
    const button = [...document.querySelectorAll('.export-fields button')].find(
      ({ textContent }) => textContent === label,
    );
    button?.click();
    return Boolean(button);
  }, scale);
  await studio.ask('rest', 250);
  const started = performance.now();
  await studio.ask('evaluate', `document.querySelector('.dialog .primary').click()`);
  return started;
}

const pressCardButton = (studio) =>
  studio.ask('evaluate', `document.querySelector('.export-run button').click()`);

async function timeExport(studio, cores) {
  const started = await startExport(studio, cores, '1×');
  await studio.until(`(text) => (${statusText})() === text`, `Exported ${LEAST_LAYOUTS} files`);
  const ms = performance.now() - started;
  await pressCardButton(studio);
  return ms;
}

/** The export is at a scale that outlasts the typing, and is then cancelled. */
async function typeDuringExport(typist, cores) {
  const studio = typist.driven;
  await startExport(studio, cores, '4×');
  await studio.until(() => document.activeElement.matches('.export-run'));
  await studio.ask(
    'evaluate',
    `document.querySelector('.monaco-editor :is(textarea, .native-edit-context)').focus()`,
  );
  return typist.takeTurn(async () => {
    if (!(await studio.until(statusText)).startsWith('Exporting'))
      throw new Error('The export ended too soon.');
    await pressCardButton(studio);
  });
}

export async function measureExport() {
  const [two, one] = coreLists();
  const theme = grownStarter();
  const largest = process.env.THEME_CORPUS
    ? most(leagueFolders(), (each) => layoutsOf(each).length)
    : theme.folder;
  const commands = await inTurn(
    TURNS,
    [two, one].map((cores) => () => timeRender(largest, cores)),
  );

  const typist = await studioTypist(theme);
  const windows = await inTurn(
    TURNS,
    [two, one].map((cores) => () => timeExport(typist.driven, cores)),
  );
  const keys = typist.typingTimes([await typeDuringExport(typist, two)]);
  const bare = await bareTypist();
  const bareKey = p95(bare.typingTimes([await bare.takeTurn()]));
  return [
    speedUpRow('render of a whole theme on two cores, against one', commands.map(median), 1.5),
    speedUpRow('The same from the window', windows.map(median), 1.5),
    row('Key to typed character during an export, p95', 'ms', [p95(keys), bareKey], 3),
  ];
}
