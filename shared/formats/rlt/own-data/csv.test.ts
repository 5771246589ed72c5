import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { RESULTS_CSV } from '../../../../e2e/support/league-data.ts';
import { StudioError } from '../../../errors';
import { readDate, readNumber } from '../../../tables/cells';
import { readBlock } from '../../../tables/csv';
import { headingAt, readSheet, rowsOf, unknownColumns } from '../../../tables/sheet';
import { withCells } from '../../../tables/tables';
import { TABLES } from './columns';
import { duration, millisecondsIn } from './racing';

const sheetOf = (csv, options) => readSheet(csv, 'a.csv', TABLES, options);
const read = (csv, options) => rowsOf(sheetOf(csv, options)).rows;
const CLEAN = read(RESULTS_CSV);

const CELLS = [
  ['Position', 'Driver', 'Team', 'Time', 'Points'],
  ['1', 'Ilse Marrow', 'Kite Works', '1:02:15,123', '25'],
  ['2', 'Tomás Quill', 'Heron GP', '+5,234', '18,5'],
  ['3', 'Wren, Jr.', 'Kite Works', '+1:05,500', '15,0'],
  ['4', 'Yuri Pell', 'Heron GP', '+1 LAP', '12'],
  ['5', 'Noor Vance', '', 'dnf', '0'],
];
const joined = (delimiter, rows = CELLS, end = '\n') => rows.map((cells) => cells.join(delimiter)).join(end);
const headed = (...headings) => joined(';', [headings, ...CELLS.slice(1)]);

test('the clean file has a row for each result', () => {
  expect(CLEAN).toHaveLength(5);
  expect(CLEAN[1]).toEqual({
    position: '2',
    driver: 'Tomás Quill',
    team: 'Heron GP',
    time: '+5.234',
    points: '18.5',
  });
});

test.each([
  ['semicolons and decimal commas', joined(';')],
  ['tabs and CRLF', joined('\t', CELLS, '\r\n')],
  ['bars and CR', joined('|', CELLS, '\r')],
  ['a sep= line', `sep=;\r\n${joined(';')}`],
  [
    'a title and empty rows',
    `Results, round 3, Lantern Bay\nRace;;;;\n;;;;\n\n${joined(';', CELLS, '\n\n')}\n;;;;`,
  ],
  ['spaces around quoted cells', RESULTS_CSV.replace(/,(?! Jr)/g, ' , ')],
  [
    'an empty first column',
    joined(
      ';',
      CELLS.map((cells) => ['', ...cells, '']),
    ),
  ],
  [
    'repeated headings and a sum',
    joined(';', [...CELLS.slice(0, 3), CELLS[0], ...CELLS.slice(3), ['Total', '', '', '', '70,5']]),
  ],
  ['capitals', headed('POS.', 'DRIVER', 'TEAM', 'TIME', 'PTS')],
  ['synonyms', headed('#', 'Name', 'Constructor', 'Time/Retired', 'Points (total)')],
  ['German', headed('Platz', 'Fahrer', 'Rennstall', 'Zeit', 'Punkte')],
])('a file with %s gives the clean rows', (_name, csv) => {
  expect(read(csv)).toEqual(CLEAN);
});

test.each([
  ['results', 'Pos,Driver,Team,Points'],
  ['drivers', 'Driver,Team,No,Country'],
  ['teams', 'Name,Colour,Country'],
  ['calendar', 'Round,Circuit,Country,Date'],
  ['penalties', 'Round,Driver,Offence,Points'],
])('the headings say that a file holds %s', (id, headings) => {
  const sheet = sheetOf(`${headings}\n1,2,3`);
  expect([sheet.table.id, unknownColumns(sheet)]).toEqual([id, []]);
});

test('a column that is not understood is named, and can be assigned by its heading or its number', () => {
  const csv = headed('Pos', 'Wer', 'Team', 'Time', 'Beute');
  const sheet = sheetOf(csv);
  expect(unknownColumns(sheet).map((index) => headingAt(sheet, index))).toContain('Beute');
  expect(read(csv, { chosen: new Map(Object.entries({ wer: 'Driver', 5: 'pts' })) })).toEqual(CLEAN);
});

test.each([
  ['Title\n\npos,driver,points\n1,"A\nB",1\n2,C,lots', 'a.csv:6: "lots" under "points" is not a number.'],
  ['pos,driver,points\n1,A,18,5', 'a.csv:2: This line has more cells'],
  ['pos,driver\n1,A\n2,"B', 'a.csv:3: A quoted cell is never closed'],
  ['pos;driver;points\n1;A;1,234', 'could be 1234 or 1.234'],
  [
    'round,track,date\n1,A,03/04/2030',
    'a.csv:2: "03/04/2030" under "date" could have the day or the month first',
  ],
  ['pos,driver', 'no rows under the headings'],
  [' \n,,\n', 'a.csv is empty'],
  [`pos,driver\n${'1,A\n'.repeat(10_001)}`, 'over the limit of 10,000'],
])('a file that cannot be read is refused with its line and cause (%#)', (csv, message) => {
  expect(() => read(csv)).toThrow(message);
});

describe('cells', () => {
  test.each([
    '2030-06-23',
    '23.6.2030',
    '23/06/30',
    '6/23/2030',
    '23 June 2030',
    'Sun, Jun 23, 2030',
    '47657',
    '2030-06-23T00:00:00Z',
  ])('%s is the 23rd of June', (text) => {
    expect(readDate(text)).toBe('2030-06-23');
  });

  test('the column’s other dates say whether the day comes first', () => {
    expect([readDate('3/4/2030 7:30 PM', ['25/4/2030']), readDate('3/4/2030', ['4/25/2030'])]).toEqual([
      '2030-04-03 19:30',
      '2030-03-04',
    ]);
  });

  test.each(['1234.5', '1234,5', '1.234,5', '1,234.5', '1 234,5', '1234.50 pts', '="1234.5"'])(
    '%s is 1234.5',
    (text) => {
      expect(readNumber(text)).toBe('1234.5');
    },
  );

  test('a time is read as it is written, with a point or a comma', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 90_000_000 }), fc.constantFrom('.', ','), (time, mark) => {
        expect(millisecondsIn(duration(time).replace('.', mark))).toBe(time);
      }),
    );
  });
});

test('any names come back as they were typed, with any delimiter', () => {
  const name = fc
    .string({ minLength: 1, unit: fc.constantFrom(...'ab ,;|\t"\n={}é') })
    .map((text) => `x${text}y`);
  fc.assert(
    fc.property(fc.array(name, { minLength: 1 }), fc.constantFrom(...',;\t|'), (names, delimiter) => {
      const rows = names.map((each, index) => [index + 1, `"${each.replaceAll('"', '""')}"`]);
      expect(read(joined(delimiter, [['pos', 'driver'], ...rows])).map(({ driver }) => driver)).toEqual(
        names,
      );
    }),
  );
});

test('any text is read, or refused in the studio’s own words', () => {
  const piece = fc.constantFrom('driver', 'pos', 'date', 'sep=', '1', 'A', ...',;\t"\n\r \\');
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 30, size: 'max' }), (text) => {
      try {
        read(text);
      } catch (error) {
        expect(error).toBeInstanceOf(StudioError);
      }
    }),
  );
});

test('a pasted block keeps its empty cells and its stray quotes', () => {
  expect(readBlock('a\t\t"b\nc"\r\n\t1\r\n')).toEqual([
    ['a', '', 'b\nc'],
    ['', '1'],
  ]);
  expect(readBlock('"Ace" Pell\t2')).toEqual([['"Ace" Pell', '2']]);
});

test('a team’s new name is followed by its drivers and results, unless another team has it', () => {
  const tables = {
    teams: [{ name: 'Kite' }, { name: 'Heron' }],
    drivers: [{ team: 'kite' }],
    results: [{ team: 'Heron' }],
  };
  const rename = (name) =>
    withCells(
      tables,
      TABLES,
      TABLES.find(({ id }) => id === 'teams'),
      0,
      [{ name }],
    );
  expect(rename('Kestrel')).toMatchObject({ drivers: [{ team: 'Kestrel' }], results: [{ team: 'Heron' }] });
  expect(rename('Heron').drivers).toEqual([{ team: 'kite' }]);
});
