// The themes that are measured. Each is a copy, with the `file` and the `line` whose last digit is typed over.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ROOT } from '../../scripts/run.mjs';
import { loadSource, most, scratchFolder } from './measure.mjs';

const TOKENS = 8000;
const jsonToken = (name, color) => `"${name}": "${color}",`;

/** A car's colours are a fixed few, so it has no `token`. */
const STARTERS = {
  i99dash: { name: 'harbour-night', file: 'theme.json', line: '"accent"' },
  rlt: { name: 'chequered', file: 'globals/global_vars.json', line: '"Night"', token: jsonToken },
  brookesia: { name: 'tidepool', file: 'color/light.json', line: '"fill"', token: jsonToken },
  lazysite: { name: 'northlight', file: 'theme.json', line: '"primary"', token: jsonToken },
  cumcord: {
    name: 'afterglow',
    file: 'afterglow.theme.css',
    line: '--background-primary',
    token: (name, color) => `--${name}: ${color};`,
  },
};

export const FORMATS = Object.keys(STARTERS);
export const TOKEN_FORMATS = FORMATS.filter((format) => STARTERS[format].token);

export function copyOf(folder) {
  const copy = join(scratchFolder(), basename(folder));
  cpSync(folder, copy, { recursive: true });
  return copy;
}

/** Adds lines after the first match. */
function insert({ folder, file }, after, lines) {
  const text = readFileSync(join(folder, file), 'utf8');
  // With mixed line ends, the first key would change every line.
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  writeFileSync(join(folder, file), text.replace(after, ['$&', ...lines].join(lineEnd)));
}

export function starter(format) {
  const { name, file, line } = STARTERS[format];
  return { folder: copyOf(join(ROOT, 'resources/starters', format, name)), file, line };
}

/** The starter with 8,000 more colours, all different, in the file that is typed in. */
export function manyTokens(format) {
  const theme = starter(format);
  const colorOf = (index) => `#${(index * 2089).toString(16).padStart(6, '0')}`;
  const tokens = Array.from({ length: TOKENS }, (_, index) =>
    STARTERS[format].token(`tone${index}`, colorOf(index)),
  );
  insert(theme, new RegExp(`${theme.line}.*`), tokens);
  return theme;
}

/** The corpus's league themes, or without a corpus the starter. */
export function leagueFolders() {
  if (!process.env.THEME_CORPUS) return [starter('rlt').folder];
  const corpus = join(process.env.THEME_CORPUS, 'rlt');
  return readdirSync(corpus)
    .map((name) => join(corpus, name))
    .filter((folder) => existsSync(join(folder, 'theme_description.json')));
}

async function heaviestView() {
  const { timeViews } = await loadSource('layouts.ts');
  const views = [];
  // Or the first theme would be timed on code that is not yet optimised, and seem the heaviest.
  await timeViews(starter('rlt').folder);
  for (const folder of leagueFolders()) views.push(...(await timeViews(folder)));
  const { folder, view, file } = most(views, ({ time }) => time);
  console.log(`The heaviest graphic is ${view.id} of ${basename(folder)}.`);
  return { folder: copyOf(folder), view, file };
}

/** The line is the root block's padding, which moves every block and gives the picture another size. */
export async function heaviestGraphic() {
  const theme = { ...(await heaviestView()), line: '"PaddingLeft"' };
  insert(theme, /"BlockRoot"\s*:\s*\{/, ['"PaddingLeft": "10",', '']);
  return theme;
}

/** The heaviest graphic and a blank one, each with the same top layer: a canvas of shapes, the first of them to drag. */
export async function graphicsToDrag() {
  const shape = (PositionX, PositionY) => ({
    BlockType: 'shape',
    PositionX,
    PositionY,
    Width: 120,
    Height: 120,
    ShapeOptions: { Fill: '#FF00FF' },
  });
  const Items = [shape(400, 400), shape(100, 380), shape(700, 300), shape(420, 60)];
  const layer = JSON.stringify(
    { BlockRoot: { BlockType: 'canvas', Width: 1000, Height: 700, Items } },
    null,
    2,
  );

  const heavy = await heaviestView();
  writeFileSync(join(heavy.folder, dirname(heavy.file), 'layer99_drag.json'), layer);
  const blank = starter('rlt');
  rmSync(join(blank.folder, 'layouts'), { recursive: true });
  mkdirSync(join(blank.folder, 'layouts/blank'), { recursive: true });
  writeFileSync(
    join(blank.folder, 'layouts/blank/layout_description.json'),
    '{ "RenderType": "RaceResults" }',
  );
  writeFileSync(join(blank.folder, 'layouts/blank/layer99_drag.json'), layer);
  return [heavy, blank];
}
