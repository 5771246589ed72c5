import { expect, test } from 'vitest';
import { COMMAND_IDS, COMMANDS } from '../../../shared/bridge/commands';
import { SearchIndex } from './search';
import { COMMAND_KEYWORDS } from './vocabulary';

const items = [
  ...COMMAND_IDS.map((id) => ({
    id,
    label: COMMANDS[id].label,
    keywords: COMMAND_KEYWORDS[id],
    isCommand: true,
  })),
  { id: 'cards', label: 'Corners: Cards', keywords: '/spec/shape/cardRadius' },
  { id: 'accent', label: 'Brand: Accent', keywords: 'colour' },
  { id: 'page', label: 'Surfaces: Page (bgMain)', keywords: 'colour', help: 'Lies behind everything.' },
  { id: 'arabic', label: 'Preview: الشاشة الرئيسية' },
  { id: 'cafe', label: 'File: layouts/café/layer0_bg.json' },
  ...Array.from({ length: 8000 }, (_, index) => ({ id: `t${index}`, label: `Tokens: tone-${index}` })),
];
const index = new SearchIndex(items);
const find = (query) => index.find(query).map(({ id }) => id);

test.each([
  ['radius', 'cards'],
  ['rounded corners', 'cards'],
  ['contrast', 'audit'],
  ['audit', 'audit'],
  ['WCAG', 'audit'],
  ['release notes', 'review'],
  ['notes release', 'review'],
  ['save', 'save'],
  ['save as', 'saveCopy'],
  ['publish', 'publish'],
  ['log out', 'signOut'],
  ['dark mode', 'lookDark'],
  ['import colors', 'importColors'],
  ['browse catalogue', 'browse'],
  ['change the primary color', 'accent'],
  ['background colour', 'page'],
  ['behind', 'page'],
  ['histroy', 'history'],
  ['contarst', 'audit'],
  ['الرئيسية', 'arabic'],
  ['cafe/layer0_bg', 'cafe'],
  ['tone 79', 't79'],
  ['tone7999', 't7999'],
])('%j finds %s first', (query, id) => {
  expect(find(query)[0]).toBe(id);
});

test('both spellings find the same, with the commands before the settings', () => {
  expect(find('color')).toEqual(find('colour'));
  expect(find('colors')).toEqual(find('colour'));
  expect(find('color')).toEqual(
    expect.arrayContaining(['generate', 'shift', 'twin', 'importColors', 'convert']),
  );
  expect(find('color').slice(-2)).toEqual(['accent', 'page']);
});

test('every command is first for its own label', () => {
  for (const id of COMMAND_IDS) expect(find(COMMANDS[id].label)[0]).toBe(id);
});

test('an empty query lists everything, and signs are no pattern', () => {
  expect(index.find(' ')).toBe(items);
  for (const query of ['.*', '(', '\\', 'qqqq', 'save qqqq']) expect(find(query)).toEqual([]);
});
