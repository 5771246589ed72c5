// Several themes in one window: switching between them, what they hold, and what closing them frees.
import { inTurn, p95, ROUNDS, row } from './measure.mjs';
import { FORMATS, manyTokens, starter, TOKEN_FORMATS } from './themes.mjs';
import { bareTypist } from './typist.mjs';
import { startStudio } from './windows.mjs';

const SWITCHES_A_TURN = 20;
const EDITS_AN_OPENING = 40;

async function timeSwitches(studio) {
  const times = [];
  await studio.ask('focus');
  await studio.ask('rest', 250);
  while (times.length < SWITCHES_A_TURN) {
    await studio.takeLog();
    await studio.ask('press', 'PageDown', [process.platform === 'darwin' ? 'meta' : 'control']);
    await studio.ask('rest', 250);
    await studio.untilShown();
    const log = await studio.takeLog();
    const { at } = log.keys.at(-1);
    times.push((await studio.settledAt({ frames: log.frames.filter((frame) => frame.at > at) })) - at);
  }
  await studio.ask('rest');
  return times;
}

export async function measureTabs() {
  const [first, ...others] = [...FORMATS, ...FORMATS].map((format) => starter(format).folder);
  const studio = startStudio(first);
  await studio.untilShown();
  await studio.ask('rest');
  const withOne = await studio.ask('megabytes');
  for (const folder of others) {
    await studio.open(folder);
    await studio.ask('rest');
  }
  const withTen = await studio.ask('megabytes');

  const bare = await bareTypist();
  const [switches, logs] = await inTurn(ROUNDS, [() => timeSwitches(studio), () => bare.takeTurn()]);
  // The first switch goes round to the first tab.
  const switchesTo = (format) => switches.filter((_, index) => FORMATS[index % FORMATS.length] === format);
  const slowest = FORMATS.map((format) => `${format} ${Math.round(Math.max(...switchesTo(format)))} ms`);
  console.log(`The slowest switch to each: ${slowest.join(', ')}.`);
  return [
    row('Switching between open themes, p95', 'ms', [p95(switches), p95(bare.typingTimes(logs))], 5),
    row('Memory with ten open, against one', 'MB', [withTen, withOne], 2),
  ];
}

async function editAndSave(studio) {
  await studio.ask(
    'evaluate',
    `document.querySelector('.monaco-editor :is(textarea, .native-edit-context)').focus()`,
  );
  for (let edit = 0; edit < EDITS_AN_OPENING; edit++) {
    await studio.ask('press', ' ');
    await studio.ask('evaluate', 'new Promise(requestAnimationFrame)');
  }
  await studio.until(() => document.querySelector('.theme-tab .unsaved-dot') !== null);
  await studio.command('save');
  await studio.until(() => !document.querySelector('.theme-tab .unsaved-dot'));
}

/** Opens the themes, works in each and closes them all. @returns The memory that is left. */
async function visit(studio, themes, work) {
  for (const { folder } of themes) {
    await studio.open(folder);
    await work();
  }
  await studio.ask('rest');
  for (let open = themes.length - 1; open >= 0; open--) {
    await studio.command('closeTheme');
    await studio.until((count) => document.querySelectorAll('.theme-tab').length === count, open);
  }
  // Home reads again the themes that it shows, so a search for none of them takes their tiles away.
  await studio.until(() => {
    document.querySelector('.library input')?.focus();
    return document.activeElement.matches('.library input');
  });
  await studio.ask('insertText', '?');
  await studio.ask('rest');
  // The log would count as the studio's memory.
  await studio.takeLog();
  return { heap: await studio.ask('heapMegabytes'), all: await studio.ask('megabytes') };
}

export async function measureSteady() {
  const [studio, themes] = [startStudio(), FORMATS.map(starter)];
  await studio.ask('rest');
  await studio.ask('focus');
  // The first audit of a league theme builds the sample leagues, which are kept for all themes.
  await visit(studio, [starter('rlt')], () => studio.ask('rest', 2000));
  const [rounds] = await inTurn(ROUNDS + 1, [() => visit(studio, themes, () => editAndSave(studio))]);
  const [middle, end] = [rounds[Math.floor(rounds.length / 2) - 1], rounds.at(-1)];
  const afterLarge = await visit(studio, TOKEN_FORMATS.map(manyTokens), () => studio.ask('rest'));
  return [
    row('After many openings and edits, against half-way: heap', 'MB', [end.heap, middle.heap], 1.1),
    row('The same: all processes', 'MB', [end.all, middle.all], 1.1),
    row('Heap after closing themes of 8,000 tokens, against before', 'MB', [afterLarge.heap, end.heap], 1.1),
  ];
}
