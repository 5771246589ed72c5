import { createCanvas, GlobalFonts, Path2D } from '@napi-rs/canvas';
import fc from 'fast-check';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { paintOver, paintScene } from './paint';

const SIZE = { width: 48, height: 48 };
const FAMILY = 'Telex';
GlobalFonts.registerFromPath(
  createRequire(import.meta.url).resolve('@fontsource/telex/files/telex-latin-400-normal.woff2'),
  FAMILY,
);

function sheet({ width, height }) {
  const picture = createCanvas(width, height);
  return { picture, surface: picture.getContext('2d') };
}

function chequer() {
  const { picture, surface } = sheet({ width: 8, height: 8 });
  surface.fillStyle = '#C81E9A';
  for (const at of [0, 4]) surface.fillRect(at, at, 4, 4);
  return picture;
}

function pixelsOf(paintings, picture) {
  const { surface } = sheet(SIZE);
  const resources = { sheet, picture, path: (data) => new Path2D(data) };
  for (const nodes of paintings) paintOver(surface, { ...SIZE, density: 2, nodes }, resources, 1);
  return Buffer.from(surface.getImageData(0, 0, SIZE.width, SIZE.height).data);
}

const length = fc.integer({ min: 2, max: 12 });
const box = fc.record({ x: length, y: length, width: length, height: length });
const channel = fc.constantFrom(40, 220);
const ink = fc.record({
  color: fc.record({ red: channel, green: channel, blue: channel, alpha: fc.constantFrom(0.5, 1) }),
});
const blending = fc.record({
  mode: fc.constantFrom('Screen', 'Multiply'),
  composition: fc.constantFrom('SrcAtop', 'SrcOver'),
  amount: fc.constantFrom(0.5, 1),
});
const kind = (name, fields, requiredKeys = Object.keys(fields)) =>
  fc.record(fields, { requiredKeys }).map((node) => ({ kind: name, ...node }));
const image = kind('image', {
  box,
  path: fc.constant('chequer'),
  radius: fc.constantFrom({ size: 0 }, { size: 3 }),
});
const font = fc.constantFrom(...[6, 11].map((size) => ({ families: [FAMILY], size, weight: 400 })));
const text = kind('text', {
  box,
  ink,
  font,
  text: fc.constant('Ab!'),
  direction: fc.constantFrom('ltr', 'rtl'),
});
const { node } = fc.letrec((tie) => {
  const children = fc.array(tie('node'), { minLength: 1, maxLength: 3 });
  const effects = { opacity: fc.constant(0.5), degrees: fc.constant(30), zoom: fc.constant(1.5) };
  return {
    node: fc.oneof(
      { maxDepth: 2 },
      image,
      text,
      kind('rect', { box, fill: ink }),
      kind('group', { box, children: fc.tuple(image), tint: fc.record({ ink, blending }) }),
      kind('clip', { box, children }),
      kind('group', { box, children, ...effects }, ['box', 'children']),
    ),
  };
});

test('no node takes its transform, font, fading or tint from one before it', () => {
  const kept = chequer();
  fc.assert(
    fc.property(fc.array(node, { minLength: 2, maxLength: 6 }), (nodes) => {
      const apart = nodes.map((each) => [each]);
      expect(pixelsOf([nodes], () => kept).equals(pixelsOf(apart, chequer))).toBe(true);
    }),
    { numRuns: 300 },
  );
});

test('a turned and faded group that overhangs the surface shows all that falls on it', () => {
  const offset = fc.integer({ min: -60, max: 20 });
  const ground = { color: { red: 200, green: 30, blue: 150, alpha: 1 } };
  fc.assert(
    fc.property(offset, offset, fc.integer({ min: 1, max: 359 }), (x, y, degrees) => {
      const large = { x, y, width: 80, height: 50 };
      const children = Array(2).fill({ kind: 'rect', box: large, fill: ground });
      const turned = { kind: 'group', box: large, degrees, children };
      const pixels = pixelsOf([[{ kind: 'group', box: large, opacity: 0.5, children: [turned] }]]);

      const { surface } = sheet(SIZE);
      surface.setTransform(2, 0, 0, 2, 2 * x + large.width, 2 * y + large.height);
      surface.rotate((degrees * Math.PI) / 180);
      surface.fillRect(-large.width / 2, -large.height / 2, large.width, large.height);
      const { data } = surface.getImageData(0, 0, SIZE.width, SIZE.height);
      const errors = data.map((cover, at) => (at % 4 === 3 ? Math.abs(cover / 2 - pixels[at]) : 0));
      // Edges are smoothed in two different ways.
      expect(Math.max(...errors)).toBeLessThan(40);
    }),
    { numRuns: 300 },
  );
});

test.each([false, true])('a scene leaves nothing of the one before it (transparent: %s)', (isTransparent) => {
  const resources = { sheet, picture: chequer };
  const nodes = fc.array(node, { maxLength: 4 });
  const pixelsAfter = (paintings) => {
    const { picture, surface } = sheet(SIZE);
    for (const each of paintings)
      paintScene(surface, { ...SIZE, density: 2, isTransparent, nodes: each }, resources);
    return picture.data();
  };
  fc.assert(
    fc.property(nodes, nodes, (before, after) => pixelsAfter([before, after]).equals(pixelsAfter([after]))),
    { numRuns: 50 },
  );
});
