import { createCanvas, Path2D } from '@napi-rs/canvas';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outlinesOf, sourcesAt } from './hit-test';
import { paintScene } from './paint';

const SIDE = 200;
const source = { file: 'theme.json', pointer: '/accent' };
const ink = { color: { red: 255, green: 0, blue: 0, alpha: 1 }, source };
const BAR = { x: 60, y: 90, width: 80, height: 20 };
const bar = { kind: 'rect', box: BAR, fill: ink };
const line = {
  kind: 'line',
  points: [60, 140].map((x) => ({ x, y: 100 })),
  stroke: { ink, width: 2 },
};

const sceneOf = (node) => ({ width: SIDE, height: SIDE, density: 1, nodes: [node] });
const grouped = (node, effects) => ({ kind: 'group', box: BAR, children: [node], ...effects });
const isHit = (scene, x, y) => sourcesAt(scene, { x, y }).includes(source);
const boundsOf = (data) => new Path2D(data).computeTightBounds().map(Math.round);

function sheet({ width, height }) {
  const picture = createCanvas(width, height);
  return { picture, surface: picture.getContext('2d') };
}

test('a rotated group is hit and outlined where it is painted', () => {
  const scene = sceneOf(grouped(bar, { degrees: 90 }));
  expect([isHit(scene, 100, 65), isHit(scene, 65, 100)]).toEqual([true, false]);
  expect(boundsOf(outlinesOf(scene, source, 2))).toEqual([88, 58, 112, 142]);
});

test('a zoomed group is hit outside its box, and the gap to its outline is not zoomed', () => {
  const scene = sceneOf(grouped(bar, { zoom: 2, pivot: { x: 100, y: 100 } }));
  expect([isHit(scene, 25, 85), isHit(scene, 15, 85)]).toEqual([true, false]);
  expect(boundsOf(outlinesOf(scene, source, 2))).toEqual([18, 78, 182, 122]);
});

test('a thin line in a shrunk and rotated group is as easy to hit as any other', () => {
  const scene = sceneOf(grouped(line, { zoom: 0.5, pivot: { x: 100, y: 100 }, degrees: 90 }));
  expect([isHit(scene, 104, 85), isHit(scene, 106, 85)]).toEqual([true, false]);
  expect(boundsOf(outlinesOf(scene, source, 2.5))).toEqual([97, 77, 103, 123]);
});

test('a node that fills the screen is outlined from inside', () => {
  const scene = sceneOf({ ...bar, box: { x: 0, y: 0, width: SIDE, height: SIDE } });
  expect(boundsOf(outlinesOf(scene, source, 2))).toEqual([2, 2, 198, 198]);
  expect(outlinesOf(scene, { ...source, pointer: '/other' }, 2)).toBe('');
});

test('in nested groups, clicks and outlines agree with the painted pixels', () => {
  const near = fc.integer({ min: 90, max: 110 });
  const effects = fc.record(
    {
      degrees: fc.integer({ min: -180, max: 360 }),
      zoom: fc.constantFrom(0.6, 1.1),
      pivot: fc.record({ x: near, y: near }),
      opacity: fc.constant(0.99),
    },
    { requiredKeys: ['pivot'] },
  );
  const box = { x: 30, y: 40, width: 130, height: 130 };
  fc.assert(
    fc.property(fc.array(effects, { minLength: 1, maxLength: 3 }), (groups) => {
      const scene = sceneOf(groups.reduce((node, each) => grouped(node, { ...each, box }), bar));
      const { surface } = sheet(scene);
      paintScene(surface, scene, { sheet });
      const { data } = surface.getImageData(0, 0, SIDE, SIDE);
      const outline = new Path2D(outlinesOf(scene, source, 0));
      const wrong = [];
      for (let y = 4; y < SIDE - 4; y += 6) {
        for (let x = 4; x < SIDE - 4; x += 6) {
          // Near an edge the painter rounds, so only points with the same colour all around count.
          const around = [-2, 2].flatMap((dx) => [-2, 2].map((dy) => data[4 * ((y + dy) * SIDE + x + dx)]));
          const isPainted = around.every((red) => red > 240);
          if (!isPainted && (around.some((red) => red > 0) || data[4 * (y * SIDE + x)] > 0)) continue;
          if (isHit(scene, x, y) !== isPainted || surface.isPointInPath(outline, x, y) !== isPainted)
            wrong.push([x, y]);
        }
      }
      expect(wrong).toEqual([]);
    }),
    { numRuns: 60 },
  );
});
