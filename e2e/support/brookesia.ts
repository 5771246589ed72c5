// What the tests of device themes build their themes and documents from.
import { changeJson } from '../../shared/document/json-edit';
import { applyEdits } from '../../shared/document/text';
import { brookesia } from '../../shared/formats/brookesia';
import { BOARDS } from '../../shared/formats/brookesia/boards';
import { design } from '../../shared/formats/brookesia/design';
import { parseScreen } from '../../shared/formats/screens';
import { leavesOf } from '../../shared/scene/scene';
import { indexFiles } from '../../shared/theme/files';

export const constant = (data) => ({ type: 'constant', data });
export const entry = (more = {}) => ({ type: 'theme', id: 'light', ...more });
export const when = (condition, ...assets) => ({ when: `\${expr(${condition})}`, assets });
export const SMALL = '${env.widthDp} <= 360dp';

const textFile = (path, content) => ({
  kind: 'text',
  path,
  encoding: 'utf-8',
  text: typeof content === 'string' ? content : JSON.stringify(content, null, 2),
});

export const filesOf = (contents) =>
  indexFiles(Object.entries(contents).map(([path, content]) => textFile(path, content)));

export const viewing = (switches = {}, more = {}) => ({
  ...more,
  switches: new Map(Object.entries(switches)),
});

export const resolved = (files, screen = '800x480', more = {}) =>
  brookesia.resolve(files, viewing({ screen, ...more }));

/** Without the warning that so small a theme lacks the stock names. */
export const problems = (files) => brookesia.check(files).filter(({ code }) => !code.startsWith('stock/'));

export function edited(files, edits) {
  const result = new Map(files);
  for (const { file, text, changes, edits: ranges } of edits) {
    const before = result.get(file)?.text;
    result.set(
      file,
      textFile(file, text ?? (changes ? changeJson(before, changes) : applyEdits(before, ranges))),
    );
  }
  return result;
}

/** Every character is half as wide as the font is high. */
const measure = (text, { size }) => (text.length * size) / 2;

export const sceneOf = (files, view, screen = '400x300', switches = {}) =>
  design
    .preview(files)
    .layout(
      view,
      BOARDS.find(({ id }) => id === screen) ?? parseScreen(screen, []),
      viewing(switches, { measure, fontScale: 1 }),
    );

/** A theme with an app of one screen, `main`, in its folder. */
export const withScreen = (screen, assets = [], theme = entry()) =>
  filesOf({
    'light.json': theme,
    'app/root.json': { assets: [...assets, { type: 'viewScreen', id: 'main', ...screen }] },
  });

export const drawn = (files, switches) => leavesOf(sceneOf(files, 'main', '400x300', switches).nodes);
