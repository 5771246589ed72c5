import { expect, test } from 'vitest';
import { editorOf } from '../../../e2e/support/arranging';
import { shape } from '../../../e2e/support/rlt';
import { resizing } from './resizing';

test('a rotated block is resized along its own side, and the opposite side stays', async () => {
  const ShapeOptions = { Fill: '#FF0000', Rotation: 90, RotateAroundCenter: true };
  const Items = [shape(100, 40, { Name: 'bar', PositionX: 200, PositionY: 200, ShapeOptions })];
  const editor = await editorOf({ BlockType: 'canvas', Width: 600, Height: 600, Items });
  const frame = editor.frame('bar');
  let done;
  const board = { apply: (operate) => (done = editor.after(operate(editor.ops))) };

  // A quarter turn puts its right side at the bottom.
  const start = { x: 250, y: 270, pixel: 1 };
  resizing(board, { choice: frame.choice, frame }, { x: 1, y: 0 }, start).release({ ...start, y: 330 });
  expect(done.frame('bar').border).toEqual({ x: 170, y: 230, width: 160, height: 40 });
});
