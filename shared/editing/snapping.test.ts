import { expect, test } from 'vitest';
import { distancesFrom, guidesFor, lengthOf, snapBox, snapEdge } from './snapping';

const box = (x, y, width = 100, height = 50) => ({ x, y, width, height });
const among = (...siblings) => ({ siblings, container: box(0, 0, 2000, 1000) });

test('a box snaps to the nearest edge or centre within reach, on each axis alone', () => {
  expect(snapBox(box(203, 300), among(box(200, 100)), 8)).toEqual({ x: -3, y: 0 });
  expect(snapBox(box(946, 478), among(), 8)).toEqual({ x: 4, y: -3 });
  expect(snapBox(box(209, 300), among(box(200, 100)), 8)).toEqual({ x: 0, y: 0 });
});

test('a box snaps to repeat the gap in its row, or midway between two neighbours', () => {
  const row = among(box(100, 100), box(230, 100));
  expect(snapBox(box(365, 100), row, 8).x).toBe(-5);
  expect(snapBox(box(365, 300), row, 8).x).toBe(0);
  expect(snapBox(box(303, 100), among(box(100, 100), box(500, 100)), 8).x).toBe(-3);
});

test('a dragged edge snaps to a sibling’s', () => {
  expect(snapEdge(296, 'x', among(box(200, 100)), 8)).toBe(300);
  expect(snapEdge(280, 'x', among(box(200, 100)), 8)).toBe(280);
});

test('a guide runs through all the boxes that share an edge', () => {
  expect(guidesFor(box(200, 300, 30), among(box(200, 100), box(700, 700)))).toEqual([
    { from: { x: 200, y: 100 }, to: { x: 200, y: 350 } },
  ]);
});

test('distances reach the nearest neighbour, or else the container, and leave out a side that touches', () => {
  const around = among(box(0, 0), box(150, 0), box(500, 400));
  expect(distancesFrom(box(300, 0), around).map(lengthOf)).toEqual([50, 1600, 950]);
});
