import type { JsonChange } from '../../document/json-edit';
import { centered } from '../../scene/box';
import type { ThemeFiles } from '../../theme/files';
import type { StorePicture } from '../contract/design';
import { resolveTheme } from './resolved-theme';
import { manifestOf } from './manifest';
import { assetUses, COVER, ICON, SCREENSHOT } from './slots';
import { MANIFEST, MAX_SCREENSHOTS } from './tokens';
import { drawCluster } from './views/cluster';
import { drawHome } from './views/home';
import { drawMedia } from './views/media';
import { drawSettings } from './views/settings';
import { drawScene, type DrawView } from './views/context';

const drawIcon: DrawView = ({ sketch, ink }, box) => {
  const middle = { x: 128, y: 136 };
  sketch.rect(box, { fill: { from: ink.surfaceHigh, to: ink.background } });
  sketch.arc(middle, 76, [135, 405], { ink: ink.outlineVariant, width: 24 });
  sketch.arc(middle, 76, [135, 315], { ink: ink.ring, width: 24 });
  sketch.rect(centered({ ...box, y: 8 }, 44), { fill: ink.secondary, radius: { size: 22 } });
};

const SCREENSHOTS = '/screenshots';
const SHOT = { pointer: SCREENSHOTS, slot: SCREENSHOT, width: 1920, height: 1080, density: 1.5 };
const PICTURES = [
  { name: 'icon', pointer: '/icon', draw: drawIcon, slot: ICON, width: 256, height: 256, density: 1 },
  {
    name: 'cover',
    pointer: '/coverImage',
    draw: drawHome,
    slot: COVER,
    width: 1280,
    height: 720,
    density: 1,
  },
  { name: 'home', draw: drawHome, ...SHOT },
  { name: 'media', draw: drawMedia, ...SHOT },
  { name: 'settings', draw: drawSettings, ...SHOT },
  { name: 'cluster', draw: drawCluster, ...SHOT, height: 720, density: 2 },
];

export function storePictures(files: ThemeFiles): StorePicture[] {
  const uses = assetUses(manifestOf(files));
  const shots = uses.filter(({ slot }) => slot === SCREENSHOT).length;
  return PICTURES.flatMap(({ name, pointer, draw, slot, ...screen }): StorePicture[] => {
    const [stem, isShot] = [`store/${name}`, pointer === SCREENSHOTS];
    // A screenshot keeps the place that the designer has moved it to, and a new one goes last.
    const use = uses.find((each) =>
      isShot ? each.slot === slot && each.path?.startsWith(stem) : each.pointer === pointer,
    );
    if (isShot && !use && shots >= MAX_SCREENSHOTS) return [];
    const changeFor = (value: string): JsonChange =>
      isShot && shots === 0
        ? { kind: 'set', pointer, value: [value] }
        : { kind: 'set', pointer: use?.pointer ?? (isShot ? `${pointer}/${shots}` : pointer), value };
    return [
      {
        slot: { ...slot, stem },
        current: use?.path,
        name: (reference) => [{ file: MANIFEST, changes: [changeFor(reference)] }],
        layout: (options) => drawScene(draw, resolveTheme(files), screen, options),
      },
    ];
  });
}
