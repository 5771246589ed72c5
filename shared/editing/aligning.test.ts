import { expect, test } from 'vitest';
import { align, boundsOf, distribute } from './aligning';

const BOXES = [
  { x: 300, y: 10, width: 100, height: 20 },
  { x: 0, y: 50, width: 40, height: 40 },
  { x: 60, y: 30, width: 60, height: 10 },
];

test.each([
  [0, [0, 0, 0]],
  [0.5, [150, 180, 170]],
  [1, [300, 360, 340]],
])('boxes line up at %d of their bounds, and keep all else', (share, lefts) => {
  expect(align(BOXES, boundsOf(BOXES), 'x', share)).toEqual(
    BOXES.map((box, index) => ({ ...box, x: lefts[index] })),
  );
});

test('distributing makes the gaps equal, and leaves the outermost boxes where they are', () => {
  expect(distribute(BOXES, 'x').map(({ x }) => x)).toEqual([300, 0, 140]);
  expect(distribute(BOXES, 'y').map(({ y }) => y)).toEqual([10, 50, 35]);
});
