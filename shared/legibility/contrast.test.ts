import { createCanvas, Path2D } from '@napi-rs/canvas';
import { expect, test } from 'vitest';
import { parseHex } from '../color/hex';
import { measurePage } from './page-contrast';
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

test.each([
  ['a variable with a fallback', ':root { --a: var(--none, #767676) } p { color: var(--a) }', [4.54]],
  ['specificity over order', '#p { color: #777 } body p.a { color: red }', [4.48]],
  ['importance over specificity', 'p { color: #777 !important } #p { color: red }', [4.48]],
  ['no layer over a layer', 'p { color: #777 } @layer a { #p { color: red } }', [4.48]],
  ['the width', 'p { color: #777 } @media (max-width: 600px), print { p { color: red } }', [4.48]],
  ['nesting', 'body { color: red; & > p { color: #777 } }', [4.48]],
  ['no states', 'p { color: #777 } p:hover, p::before { color: red }', [4.48]],
  ['translucent grounds', 'html { background: #000 } p { background: rgb(255 255 255 / 50%) }', [5.32]],
  ['a gradient’s worst stop', 'body { background: linear-gradient(90deg, #fff 10%, #000) }', [1]],
  ['a mix', 'p { color: color-mix(in srgb, #000 60%, #fff) }', [5.74]],
  ['a variable that names itself', 'p { --a: var(--a); color: var(--a) }', [21]],
  ['nothing over a picture', 'body { background: #fff url(a.png) }', []],
  ['nothing hidden', 'body { display: none }', []],
])('a page’s styles follow %s', async (_name, css, expected) => {
  const page = {
    html: `<style>${css}</style><p id="p" class="a">Words</p>`,
    url: 'https://site.invalid/',
    tokens: new Map(),
  };
  expect(ratios(await measurePage(page, new Map(), 1280))).toEqual(expected);
});

test.each([
  ['p { font-size: 1.6rem }', true],
  ['html { font-size: 62.5% } p { font-size: 1.6rem }', false],
  ['html { font-size: 2rem } body { font-size: 10px } p { font-size: 1rem }', true],
  ['p { font-size: clamp(1rem, 0.5rem + 2vw, 4rem) }', true],
  ['body { font-size: 30px } p { font-size: calc(1em - 10px) }', false],
])('under %s, text is large: %s', async (css, isLarge) => {
  const page = { html: `<style>${css}</style><p>Words</p>`, url: 'https://site.invalid/', tokens: new Map() };
  expect(await measurePage(page, new Map(), 1280)).toMatchObject([{ isLarge }]);
});
