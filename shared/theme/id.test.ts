import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadStarter } from '../../electron/workspace/copy';
import { formatById, FORMATS } from '../formats/registry';
import { isError } from './diagnostic';
import { withEdits } from './edit';
import { idEdits, separateThemeEdits } from './id';
import { ID_NOTE, NOTED_ID } from './id-note';
import { idFromName } from './id-spelling';
import { memoryStore, readThemeFiles } from './store';

async function chat(texts) {
  const format = await formatById('cumcord').load();
  const contents = new Map(Object.entries(texts).map(([path, text]) => [path, Buffer.from(text)]));
  return { format, files: await readThemeFiles(memoryStore(contents), format.isText) };
}
const sheet = (name) => `/**\n * @name ${name}\n * @author Ana\n * @description Dim\n */\na { color: red }`;

test('a name that its slug holds whole is its id, and other names get ids that differ', () => {
  expect(['Night Drive', 'Café Noir'].map((name) => idFromName(name))).toEqual(['night-drive', 'cafe-noir']);
  const long = 'a'.repeat(80);
  const names = [
    'Ночь',
    'День',
    '夜',
    'ليل',
    'Ночь 2',
    'День 2',
    'Sea 🌊',
    'Sea 🐟',
    '!',
    '?',
    `${long}1`,
    `${long}2`,
  ];
  expect(new Set(names.map((name) => idFromName(name))).size).toBe(names.length);
});

test('any name gives a valid id, however it is normalised', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme', maxLength: 90, size: 'max' }), (name) => {
      expect(idFromName(name)).toMatch(NOTED_ID.pattern);
      expect(idFromName(name).length).toBeLessThanOrEqual(64);
      expect(idFromName(name.normalize('NFD'))).toBe(idFromName(name));
    }),
  );
});

describe.each(FORMATS)('a theme of $id', (entry) => {
  test('takes an id, which its bundle goes by, and refuses one that it cannot spell', async () => {
    const { format, files } = await loadStarter(entry);
    const edited = withEdits(files, idEdits(format, files, 'low_tide'));
    expect(format.check(edited).filter(isError)).toEqual([]);
    const { id, entries } = format.bundle(edited);
    expect([format.identify(edited).id, id]).toEqual(['low_tide', 'low_tide']);
    expect(entries.map(({ path }) => path)).not.toContain(ID_NOTE);
    expect(() => idEdits(format, files, '../up')).toThrow('cannot be an id');
  });

  test('becomes a separate theme, as often as it is copied', async () => {
    const { format, files } = await loadStarter(entry);
    const copy = (from, seed) => withEdits(from, separateThemeEdits(format, from, seed));
    const copies = [copy(files, 'a'), copy(files, 'b'), copy(copy(files, 'a'), 'c')];
    const ids = copies.map((each) => format.identify(each).id);
    expect(new Set([format.identify(files).id, ...ids]).size).toBe(4);
    expect(new Set(ids.map(({ length }) => length)).size).toBe(1);
    expect(format.check(copies[2])).toHaveLength(format.check(files).length);
  });
});

test('chat themes with names in other scripts get addresses of their own, and a noted id keeps the address', async () => {
  const address = async (texts) => {
    const { format, files } = await chat(texts);
    return format.bundle(files).entries.find(({ path }) => path.endsWith('.css')).path;
  };
  const note = (id) => ({ [ID_NOTE]: JSON.stringify({ version: 1, id }) });
  expect(await address({ 'a.theme.css': sheet('Ночь') })).not.toBe(
    await address({ 'a.theme.css': sheet('День') }),
  );
  expect(await address({ 'a.theme.css': sheet('Dawn'), ...note('dusk') })).toBe('dusk/dusk.theme.css');
  expect(await address({ 'a.theme.css': sheet('Ночь'), ...note('themes') })).toBe('a/a.theme.css');
});

test('several stylesheets in one folder each keep an id of their own', async () => {
  const { format, files } = await chat({ 'a.theme.css': sheet('Dawn'), 'b.theme.css': sheet('Dusk') });
  const first = withEdits(files, idEdits(format, files, 'both'));
  const edited = withEdits(first, idEdits(format, first, 'late', 'b.theme.css'));
  const ids = [undefined, 'a.theme.css', 'b.theme.css'].map((opened) => format.bundle(edited, opened).id);
  expect(ids).toEqual(['both', 'dawn', 'late']);
});

test.each([
  ['{"version": 1, "id": ', 'json/syntax'],
  ['{"version": 2, "id": "dusk"}', 'id/note'],
  ['{"version": 1, "id": "../dusk"}', 'id/note'],
  ['{"version": 1, "parts": {"a.css": 7}}', 'id/note'],
])('the note %s is an error', async (text, code) => {
  const { format, files } = await chat({ 'a.theme.css': sheet('Dusk'), [ID_NOTE]: text });
  expect(format.check(files).filter(isError)).toMatchObject([{ file: ID_NOTE, code }]);
});
