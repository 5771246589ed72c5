// What the tests of device themes build their themes and documents from.
import { brookesia } from '../../shared/formats/brookesia';
import { BOARDS } from '../../shared/formats/brookesia/boards';
import { design } from '../../shared/formats/brookesia/design';
import { parseScreen } from '../../shared/formats/contract/screens';
import { leavesOf } from '../../shared/scene/scene';
import { filesOf } from './files.ts';

export { edited, filesOf } from './files.ts';

export const constant = (data) => ({ type: 'constant', data });
export const entry = (more = {}) => ({ type: 'theme', id: 'light', ...more });
export const when = (condition, ...assets) => ({ when: `\${expr(${condition})}`, assets });
export const SMALL = '${env.widthDp} <= 360dp';

export const resolved = (files, screen = '800x480', more = {}) =>
  brookesia.resolve(files, { screen, ...more });

/** Without the warning that so small a theme lacks the stock names. */
export const problems = (files) => brookesia.check(files).filter(({ code }) => !code.startsWith('stock/'));

/** Every character is half as wide as the font is high. */
const measure = (text, { size }) => (text.length * size) / 2;

export const sceneOf = (files, view, screen = '400x300', viewing = {}) =>
  design.preview(files).layout(view, BOARDS.find(({ id }) => id === screen) ?? parseScreen(screen, []), {
    measure,
    fontScale: 1,
    ...viewing,
  });

/** A theme with an app of one screen, `main`, in its folder. */
export const withScreen = (screen, assets = [], theme = entry()) =>
  filesOf({
    'light.json': theme,
    'app/root.json': { assets: [...assets, { type: 'viewScreen', id: 'main', ...screen }] },
  });

export const drawn = (files, viewing) => leavesOf(sceneOf(files, 'main', '400x300', viewing).nodes);
