import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from '../../scripts/run.mjs';
import {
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
const TYPED_LINE = '"Background": "#01000000",';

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
function taskFor(scratch, { folder }, { view, layer }) {
  const open = join(scratch, `${basename(folder)} ${view}`);
  cpSync(folder, open, { recursive: true });
  writeFileSync(
    join(open, layer),
    readFileSync(join(folder, layer), 'utf8').replace(/"BlockRoot"\s*:\s*\{/, `$&\n${TYPED_LINE}`),
  );
  return { open, view, screens: 1, line: TYPED_LINE.split(' ')[0] };
}

export async function measureLeagues(scratch) {
  const module = await loadSource('layouts.ts');
  const themes = [];
  for (const folder of themeFolders()) themes.push(await module.describeTheme(folder));
  const heaviestOf = ({ layouts }) => most(layouts, ({ time }) => time);
  const [heavy, large, wide] = [
    most(themes, (theme) => heaviestOf(theme).time),
    most(themes, ({ bytes }) => bytes),
    most(themes, ({ widestPicture }) => widestPicture),
  ];
  const runnerOf = (theme) => {
    const task = taskFor(scratch, theme, heaviestOf(theme));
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
  const openings = Array.from({ length: starts }, runnerOf(large));
  const { decoded, largestDrawn } = runnerOf(wide)().pictures;
  const background = `A ${wide.widestPicture} px picture`;
  return [
    row('Edit to painted picture, no window, p95', 'ms', [percentile(repaints, 0.95)], { most: 50 }),
    row('Key press to repainted layout, p95', 'ms', [p95(edits, 'preview')], { most: 50 }),
    row('Key press to typed character, p95', 'ms', [p95(edits, 'typing'), p95(bare, 'typing')], {
      later: 17,
    }),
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
