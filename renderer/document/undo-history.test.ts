import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UndoHistory } from './undo-history';

const text = (path, content, encoding = 'utf-8') => ({ kind: 'text', path, text: content, encoding });

function theme() {
  const history = new UndoHistory();
  let files = new Map();
  const apply = (contents) => {
    files = new Map([...new Map([...files, ...contents])].filter(([, file]) => file));
  };
  return {
    history,
    files: () => files,
    change(contents, gesture) {
      history.record(files, new Map(contents), gesture);
      apply(contents);
    },
    step: (direction) => apply(history.step(direction, files)),
  };
}

test('undo walks back through every state of every file, and redo forward again', () => {
  const content = fc.oneof(
    {
      arbitrary: fc.tuple(
        fc.string({ unit: fc.constantFrom('a', '\r', '\n', '😀') }),
        fc.constantFrom('utf-8', 'utf-8-bom'),
      ),
      weight: 4,
    },
    fc.constantFrom('picture', 'none'),
  );
  const fileOf = (path, held) =>
    held === 'none'
      ? undefined
      : held === 'picture'
        ? { kind: 'asset', path, copy: 'x' }
        : text(path, ...held);
  const steps = fc.array(fc.array(fc.tuple(fc.constantFrom('a', 'b'), content), { minLength: 1 }));
  fc.assert(
    fc.property(steps, (gestures) => {
      const { history, files, change, step } = theme();
      const states = [files()];
      for (const changes of gestures) {
        const gesture = Symbol();
        for (const [path, held] of changes) change([[path, fileOf(path, held)]], gesture);
        states.push(files());
      }
      for (const state of states.slice(0, -1).reverse()) {
        step('undo');
        expect(files()).toEqual(state);
      }
      expect(history.canUndo).toBe(false);
      for (const state of states.slice(1)) {
        step('redo');
        expect(files()).toEqual(state);
      }
      expect(history.canRedo).toBe(false);
    }),
  );
});

test('a gesture is parted by another change, an undo or the end of its step', () => {
  const { history, files, change, step } = theme();
  const gesture = Symbol();
  const set = (value, own) => change([['a', text('a', value)]], own);
  set('1', gesture);
  set('2');
  set('3', gesture);
  history.endStep();
  set('4', gesture);
  const undone = [1, 2, 3].map(() => (step('undo'), files().get('a').text));
  expect(undone).toEqual(['3', '2', '1']);
});

test('a change after an undo leaves nothing to redo', () => {
  const { history, change, step } = theme();
  change([['a', text('a', '1')]]);
  step('undo');
  change([['a', text('a', '2')]]);
  expect(history.canRedo).toBe(false);
});
