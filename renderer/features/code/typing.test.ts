import { expect, test } from 'vitest';
import { Typing } from './typing';

/** Joins the keys that share an undo step. `⌫` deletes, and `→` moves the cursor away. */
function stepsOf(keys) {
  const [typing, steps] = [new Typing(), new Map()];
  let offset = 0;
  for (const key of keys) {
    if (key === '→') offset += 10;
    else {
      const change =
        key === '⌫'
          ? { rangeOffset: --offset, rangeLength: 1, text: '' }
          : { rangeOffset: offset, rangeLength: 0, text: key };
      const gesture = typing.gestureFor([change]);
      offset += change.text.length;
      steps.set(gesture, (steps.get(gesture) ?? '') + key);
    }
  }
  return [...steps.values()];
}

test('a word, a run of deleting and a paste are an undo step each', () => {
  expect(stepsOf([...'one two⌫⌫x', 'pasted', 'y', '→', 'z'])).toEqual([
    'one',
    ' two',
    '⌫⌫',
    'x',
    'pasted',
    'y',
    'z',
  ]);
});
