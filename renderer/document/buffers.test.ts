import { expect, test } from 'vitest';
import { indexFiles } from '../../shared/theme/files';
import { Buffers } from './buffers';

const text = (path, content) => ({
  kind: 'text',
  path,
  text: content,
  encoding: 'utf-8',
  revision: `of ${content}`,
});
const picture = (revision, copy) => ({ kind: 'asset', path: 'logo.png', revision, copy });
const set = (value) => [{ file: 'a.json', changes: [{ kind: 'set', pointer: '/n', value }] }];
const holding = (value) => text('a.json', `{ "n": ${value} }`);
const open = (...files) => new Buffers(indexFiles(files));
const textIn = (buffers) => buffers.state.files.get('a.json')?.text;
const never = () => false;

test('undoing back to the saved text is clean again', () => {
  const buffers = open(holding(1));
  buffers.edit(set(2));
  expect(buffers.unsaved()).toEqual([
    { path: 'a.json', revision: holding(1).revision, content: { text: '{ "n": 2 }', encoding: 'utf-8' } },
  ]);
  buffers.step('undo');
  expect(buffers.state).toMatchObject({ edited: [], canUndo: false, canRedo: true });
});

test('edits to several files are made all or not at all', () => {
  const buffers = open(holding(1), text('broken.json', '{'));
  const edits = [...set(2), { file: 'broken.json', changes: [{ kind: 'set', pointer: '/n', value: 2 }] }];
  expect(() => buffers.edit(edits)).toThrow('Fix the syntax error in broken.json first.');
  expect(buffers.state).toMatchObject({ edited: [], canUndo: false });
});

test('what is typed during a save stays, and undo past a save is no conflict', () => {
  const buffers = open(holding(1));
  buffers.edit(set(2));
  const sent = buffers.unsaved();
  buffers.edit(set(3));
  buffers.markSaved(sent, [holding(2)]);
  expect([textIn(buffers), buffers.state.edited]).toEqual(['{ "n": 3 }', ['a.json']]);
  buffers.step('undo');
  buffers.step('undo');
  expect(buffers.state).toMatchObject({ edited: ['a.json'], conflicts: [] });
});

test('a clean file follows another program as one undo step, and an edited one is in conflict', () => {
  const buffers = open(holding(1));
  buffers.adopt(indexFiles([holding(7)]), never);
  expect([textIn(buffers), buffers.state.edited]).toEqual(['{ "n": 7 }', []]);
  buffers.step('undo');
  expect([textIn(buffers), buffers.state.conflicts]).toEqual(['{ "n": 1 }', []]);
  buffers.adopt(indexFiles([holding(8)]), never);
  expect([textIn(buffers), buffers.state.conflicts]).toEqual(['{ "n": 1 }', ['a.json']]);
  buffers.settle(['a.json'], 'mine');
  expect([buffers.state.conflicts, buffers.unsaved()[0].revision]).toEqual([[], holding(8).revision]);
});

test('a recovered edit is still in conflict after Undo and Redo', () => {
  const buffers = open(holding(7));
  buffers.recover([{ path: 'a.json', revision: holding(1).revision, file: holding(2) }]);
  buffers.step('undo');
  expect(buffers.state.conflicts).toEqual([]);
  buffers.step('redo');
  expect([buffers.state.conflicts, buffers.unsaved()[0].revision]).toEqual([['a.json'], holding(1).revision]);
});

test('a new edit to the disk’s version, after a recovery was undone, is no conflict', () => {
  const buffers = open(holding(7));
  buffers.recover([{ path: 'a.json', revision: holding(1).revision, file: holding(2) }]);
  buffers.step('undo');
  buffers.edit(set(8));
  expect(buffers.state).toMatchObject({ edited: ['a.json'], conflicts: [] });
});

test('a text that another program deletes goes as an undo step, unless it is kept', () => {
  const [gone, kept] = [open(holding(1)), open(holding(1))];
  expect(gone.adopt(indexFiles([]), never)).toEqual(['a.json']);
  gone.step('undo');
  expect(textIn(gone)).toBe('{ "n": 1 }');
  expect(kept.adopt(indexFiles([]), () => true)).toEqual([]);
  expect(kept.state).toMatchObject({ lost: ['a.json'], edited: ['a.json'] });
});

test('a replaced picture and the text that names it undo together, also after a save', () => {
  const buffers = open(holding(1), picture('first'));
  buffers.noteCopies([picture('first', 'old')]);
  expect(buffers.state.edited).toEqual([]);
  buffers.edit(set(2), undefined, new Map([['logo.png', picture('new', 'new')]]));
  buffers.markSaved(buffers.unsaved(), [holding(2), picture('second', 'new')]);
  expect(buffers.state.edited).toEqual([]);
  buffers.step('undo');
  expect(buffers.unsaved()).toMatchObject([
    { path: 'logo.png', revision: 'second', content: { copy: 'old' } },
    { path: 'a.json', content: { text: '{ "n": 1 }' } },
  ]);
});

test('a file whose bytes the studio has no copy of is never taken for a deletion', () => {
  const buffers = open(holding(1));
  const undecoded = { kind: 'asset', path: 'a.json', revision: 'other', undecoded: { reason: '', line: 1 } };
  buffers.adopt(indexFiles([undecoded]), never);
  expect(() => buffers.edit([{ file: 'a.json', text: '' }])).toThrow('cannot be edited');
  buffers.step('undo');
  buffers.markSaved(buffers.unsaved(), [holding(1)]);
  buffers.step('redo');
  expect([textIn(buffers), buffers.unsaved()]).toEqual(['{ "n": 1 }', []]);
});

test('a withdrawn gesture leaves the text, Undo and Redo as they were before it', () => {
  const buffers = open(holding(1));
  const before = textIn(buffers);
  buffers.edit(set(2));
  buffers.step('undo');
  const typing = Symbol('typing');
  for (const number of [3, 30]) buffers.edit(set(number), typing);
  expect([buffers.withdraw(Symbol('other')), buffers.withdraw(typing), buffers.withdraw(typing)]).toEqual([
    false,
    true,
    false,
  ]);
  expect(textIn(buffers)).toBe(before);
  expect(buffers.state).toMatchObject({ edited: [], canUndo: false, canRedo: true });
  buffers.step('redo');
  expect(textIn(buffers)).toBe('{ "n": 2 }');
});
