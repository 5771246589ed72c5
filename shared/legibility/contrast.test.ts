import { createCanvas, Path2D } from '@napi-rs/canvas';
import { expect, test } from 'vitest';
import { parseHex } from '../color/hex';
import { measureScene } from './scene-contrast';

const ink = (text) => ({ color: parseHex(text, 'last') });
const WHOLE = { x: 0, y: 0, width: 200, height: 100 };
const rect = (color, box = WHOLE) => ({ kind: 'rect', box, fill: ink(color) });
const text = (color) => ({
  kind: 'text',
  text: 'Words',
  box: { x: 50, y: 40, width: 100, height: 20 },
  font: { families: [], size: 16, weight: 400 },
  ink: ink(color),
});
const group = (style, ...children) => ({ kind: 'group', box: WHOLE, children, ...style });
const resources = {
  path: (data) => new Path2D(data),
  sheet({ width, height }) {
    const picture = createCanvas(width, height);
    return { picture, surface: picture.getContext('2d') };
  },
};
const ratios = (measurements) => measurements.map(({ ratio }) => Number(ratio.toFixed(2)));

test.each([
  ['#767676 on white', [rect('#ffffff'), text('#767676')], [4.54]],
  ['#777777 on white', [rect('#ffffff'), text('#777777')], [4.48]],
  ['a text in its ground’s colour', [rect('#336699'), text('#336699')], [1]],
  ['translucent layers', [rect('#ffffff80'), text('#000000')], [5.32]],
  ['a faded group', [rect('#ffffff'), group({ opacity: 0.4 }, text('#000000'))], [2.85]],
  ['a patch under part of it', [rect('#ffffff', { ...WHOLE, width: 65 }), text('#ffffff')], [1]],
  [
    'a text turned off the patch',
    [rect('#ffffff', { ...WHOLE, width: 65 }), group({ degrees: 90 }, text('#ffffff'))],
    [21],
  ],
  ['nothing under a dialog’s scrim', [text('#111111'), rect('#00000099')], []],
  [
    'nothing that is clipped away',
    [{ kind: 'clip', box: { ...WHOLE, height: 10 }, children: [text('#111111')] }],
    [],
  ],
])('a scene measures %s', async (_name, nodes, expected) => {
  expect(
    ratios(await measureScene({ ...WHOLE, density: 1, nodes }, { resources, measure: () => 100 })),
  ).toEqual(expected);
});

test('a text is measured only where its picture has a ground, and that is its spot', async () => {
  const measured = (...nodes) =>
    measureScene({ ...WHOLE, density: 1, isTransparent: true, nodes }, { resources, measure: () => 100 });
  expect(await measured(text('#767676'))).toEqual([]);
  const [{ ratio, spot }] = await measured(rect('#ffffff', { ...WHOLE, x: 80 }), text('#767676'));
  expect(ratio).toBeCloseTo(4.54);
  expect([spot.x, spot.width, spot.y + spot.height / 2]).toEqual(
    [0.4, 0.35, 0.5].map((share) => expect.closeTo(share, 1)),
  );
});
