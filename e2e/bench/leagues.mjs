import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from '../../scripts/run.mjs';
import {
  hesitantRow,
  inTurn,
  loadSource,
  median,
  p95,
  percentile,
  row,
  runBareWindow,
  runWindow,
  STARTS,
} from './measure.mjs';

const STARTER = join(ROOT, 'resources/starters/rlt/chequered');

/** What is put at the top of a layout's root block, and the key of the line that is typed in. */
const BACKGROUND = { line: '"Background"', text: '"Background": "#01000000",' };
/** The default colour of every block, so the whole picture is drawn again. */
const VARIABLE = {
  line: '"ForegroundDefault"',
  text: '"Vars": {\n"ForegroundDefault": "#80808080",\n"Last": 0 },\n"Background": "{ForegroundDefault}",',
};
/** A variable that a trigger sets is a new one each time, so no block that sees it is kept. */
const TRIGGERED = {
  line: VARIABLE.line,
  text: [
    VARIABLE.text,
    '"RenderIf": "{ForegroundDefault, Converter=StringNotEquals, Parameter=none}",',
    '"Triggers": [{ "Condition": true, "Var": "Copy", "Value": "{ForegroundDefault}" }],',
  ].join('\n'),
};

/** It moves every block and gives the picture another size, and so another scale. */
const PADDING = { line: '"PaddingLeft"', text: '"PaddingLeft": "10",' };

export const most = (items, amountOf) =>
  items.reduce((best, item) => (amountOf(item) > amountOf(best) ? item : best));

/** The corpus's themes, or without a corpus the starter. */
export function themeFolders() {
  const corpus = join(process.env.THEME_CORPUS ?? '', 'rlt');
  if (!process.env.THEME_CORPUS) return [STARTER];
  return readdirSync(corpus)
    .map((name) => join(corpus, name))
    .filter((folder) => existsSync(join(folder, 'theme_description.json')));
}

/** A copy whose layout has a colour to type in, at the top of its main layer. */
function taskFor(scratch, { folder }, { view, layer }, { line, text }) {
  const open = join(mkdtempSync(join(scratch, 'league')), basename(folder));
  cpSync(folder, open, { recursive: true });
  const written = readFileSync(join(folder, layer), 'utf8');
  // With mixed line ends, the first key would change every line.
  const added = `\n${text}`.replaceAll('\n', written.includes('\r\n') ? '\r\n' : '\n');
  writeFileSync(join(open, layer), written.replace(/"BlockRoot"\s*:\s*\{/, `$&${added}`));
  return { open, view, screens: 1, line };
}

export async function measureLeagues(scratch) {
  const module = await loadSource('layouts.ts');
  const themes = [];
  // Or the first theme would be timed on code that is not yet optimised, and seem the heaviest.
  await module.describeTheme(STARTER);
  for (const folder of themeFolders()) themes.push(await module.describeTheme(folder));
  const heaviestOf = ({ layouts }) => most(layouts, ({ time }) => time);
  const [heavy, large, wide] = [
    most(themes, (theme) => heaviestOf(theme).time),
    most(themes, ({ bytes }) => bytes),
    most(themes, ({ widestPicture }) => widestPicture),
  ];
  const runnerOf = (theme, edit = BACKGROUND) => {
    const task = taskFor(scratch, theme, heaviestOf(theme), edit);
    return () => runWindow(scratch, [ROOT], task);
  };
  console.log(
    `Heaviest layout: ${basename(heavy.folder)}/${heaviestOf(heavy).view}. Largest theme: ${basename(large.folder)}.`,
  );

  const rows = [
    await module.timeRows(STARTER, 'race_results', 200),
    await module.timeRows(STARTER, 'race_results', 20),
  ];
  const repaints = await module.timeEdits(heavy.folder, heaviestOf(heavy));
  const starts = Math.ceil(STARTS / 3);
  const [edits, bare] = inTurn(starts, runnerOf(heavy), () => runBareWindow(scratch));
  const redraws = Array.from({ length: starts }, runnerOf(heavy, VARIABLE));
  const rebuilds = Array.from({ length: starts }, runnerOf(heavy, TRIGGERED));
  const resizings = Array.from({ length: starts }, runnerOf(heavy, PADDING));
  const slowestTyping = Math.max(...[edits, redraws, rebuilds, resizings].map((runs) => p95(runs, 'typing')));
  const openings = Array.from({ length: starts }, runnerOf(large));
  const { decoded, largestDrawn } = runnerOf(wide)().pictures;
  const background = `A ${wide.widestPicture} px picture`;
  return [
    row('Edit to painted picture, no window, p95', 'ms', [percentile(repaints, 0.95)], { most: 50 }),
    row('Key press to repainted layout, p95', 'ms', [p95(edits, 'preview')], { most: 50 }),
    row('The same, for an edit that changes every block', 'ms', [p95(redraws, 'preview')], { most: 50 }),
    row('The same, for an edit that rebuilds every block', 'ms', [p95(rebuilds, 'preview')], { most: 50 }),
    row('The same, for an edit that resizes the picture', 'ms', [p95(resizings, 'preview')], { most: 50 }),
    row(
      'Key press to typed character, p95, in the worst of these',
      'ms',
      [slowestTyping, p95(bare, 'typing')],
      { later: 17 },
    ),
    hesitantRow(scratch, [ROOT], taskFor(scratch, heavy, heaviestOf(heavy), VARIABLE)),
    row('Opening to a whole first picture', 'ms', [median(openings.map(({ openMs }) => openMs))], {
      most: 1500,
    }),
    row(
      `${background}: times decoded`,
      '',
      [decoded.filter((width) => width === wide.widestPicture).length],
      { most: 1 },
    ),
    row(`${background}: drawn at`, 'px', [largestDrawn], { most: 1560 }),
    row('200 rows, against 20', 'ms', rows, { times: 12 }),
  ];
}
