import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawn, each, stack, text, use } from '../../../../e2e/support/rlt.ts';
import { Arguments } from './arguments';
import { parseColor } from './color';
import { CONVERTERS } from './converters';
import { Evaluator } from './evaluator';
import { toText } from './value';

const ROOTS = {
  A: {
    Name: 'Ada',
    Team: { Name: 'Blue Moon' },
    None: null,
    List: [1, 2, 3],
    Date: '2031-03-02T19:05:09',
    Tag: '[x] {y}',
  },
  Zero: { Points: { Value: '', FloatValue: 0 } },
};

function evaluate(template, variables = {}, strings = {}) {
  const settings = (values, keyOf) =>
    new Map(Object.entries(values).map(([name, value]) => [keyOf(name), { name, value }]));
  const evaluator = new Evaluator(ROOTS, settings(strings, String), undefined);
  return toText(
    evaluator.evaluate(template, { variables: settings(variables, (name) => name.toLowerCase()) }),
  );
}

test.each([
  ['{A.Name} of {a.team.NAME}', 'Ada of Blue Moon'],
  ['{A.None.Name}{A.Nothing}{Nothing}', ''],
  ['{A.List.Count}', '3'],
  ['{A.Tag}', '[x] {y}'],
  ['{A.constructor}{A.__proto__}{toString}', ''],
  ['{100}', '100'],
  ['{Zero.Points}|{Zero.Points, Converter=NumberIsZero}', '|True'],
  ['{A.Date}', '03/02/2031 19:05:09'],
  ['//{A.Name//} //[b//] //<c//> a // b', '{A.Name} [b] <c> a // b'],
  ['open { and [ stay', 'open { and [ stay'],
  ['{{2, Converter=NumberAdd, Parameter=1}, Converter=NumberMultiply, Parameter=3}', '9'],
  ['{{A.Name, Converter=StringToUpperString}, Converter=StringAdd, Parameter=!}', 'ADA!'],
  ['{A.Name, COnverter=stringadd, parameter=, and//= b}', 'Ada, and= b'],
])('%s gives %j', (template, expected) => {
  expect(evaluate(template)).toBe(expected);
});

test('names are built from values, and a variable may hold syntax', () => {
  const variables = {
    'Blue MoonColour': '#00F',
    Which: 'Name',
    V: 'A.Name',
    Ada: 'third hop',
    Loud: ', Converter=StringToUpper',
  };
  expect(evaluate('{{A.Team.Name}Colour}|{A.{Which}}|{{{V}}}|{A.Name{Loud}}', variables)).toBe(
    '#00F|Ada|third hop|ADA',
  );
  expect(evaluate('{{A.Team.Name}, Converter=EmptyObjectToTrue}', variables)).toBe('True');
});

test('keys are translated, computed ones too, and an unknown one loses its brackets', () => {
  expect(
    evaluate('[Hi] [{A.Name}] [Other] [Self]', {}, { Hi: 'Hola {A.Name}', Ada: 'Adela', Self: '[Self]' }),
  ).toBe('Hola Ada Adela Other Self');
});

test('variables that name or double each other end', () => {
  expect(evaluate('{X}', { X: 'a{Y}', Y: 'b{X}' })).toBe('ab');
  const doubling = Object.fromEntries(
    Array.from({ length: 50 }, (_, index) => [`V${index}`, `{V${index + 1}}{V${index + 1}}`]),
  );
  expect(evaluate('{V0}', { ...doubling, V50: 'x' })).toHaveLength(100_000);
  expect(() => evaluate('{V0}', doubling)).toThrow('too many steps');
});

test('an expression that was refused is refused again, not evaluated without its variables', () => {
  const variables = new Map(
    Array.from({ length: 50 }, (_, index) => [`v${index}`, { value: `{V${index + 1}}`.repeat(2) }]),
  );
  const evaluator = new Evaluator(ROOTS, new Map(), undefined);
  const inspect = () => evaluator.uncounted(() => evaluator.evaluate('{V0}', { variables }));
  expect(inspect).toThrow('too many steps');
  expect(inspect).toThrow('too many steps');
});

test('a long text that is put into itself by the thousand is cut', () => {
  for (const converter of ['StringFormat', 'StringFormatReverse']) {
    const text = evaluate(`{V, Converter=${converter}, Parameter={V}}`, { V: 'SUB'.repeat(30_000) });
    expect(text).toHaveLength(100_000);
  }
  const placeholders = '<arg>'.repeat(20_000);
  expect(new Arguments(new Map([['arg', placeholders]])).fill(placeholders)).toHaveLength(100_000);
});

const CONVERSIONS = [
  ['Completed', 'StringEquals, Parameter=completed', 'True'],
  [1, 'StringNotEquals, Parameter=1', 'False'],
  ['Dnf', 'EnumEquals, Parameter=DNF', 'True'],
  ['Zoë', 'StringToUpperString', 'ZOË'],
  ['a', 'StringToUpper', 'A'],
  ['A', 'StringToLowerString', 'a'],
  ['A', 'StringToLower', 'a'],
  [5, 'StringAdd, Parameter=%', '5%'],
  ['a_SUB', 'StringFormat, Parameter=$&', 'a_$&'],
  ['Soft', 'StringFormatReverse, Parameter=tyres_SUB.png', 'tyres_Soft.png'],
  ['Slipstream', 'TruncateString, Parameter=5', 'Slip...'],
  ['Apex', 'TruncateString, Parameter=5', 'Apex'],
  ['Slipstream', 'MaxStringLength, Parameter=3', 'Sli'],
  [null, 'GetStringLength', '0'],
  ['', 'EmptyObjectToTrue', 'True'],
  [0, 'EmptyObjectToFalse', 'True'],
  ['true', 'BoolReverse', 'False'],
  ['3', 'NumberEquals, Parameter=3', 'True'],
  [null, 'NumberNotEquals, Parameter=0', 'True'],
  [3, 'NumberGreater, Parameter=3', 'False'],
  [-1, 'NumberLess, Parameter=0', 'True'],
  [0, 'NumberIsEven', 'True'],
  [-3, 'NumberIsOdd', 'True'],
  [0, 'NumberIsZero', 'True'],
  [-2, 'NumberIsNotZero', 'True'],
  [0.1, 'NumberAdd, Parameter=0.2', '0.3'],
  [1, 'NumberSubtract, Parameter=3', '-2'],
  [3, 'NumberMultiply, Parameter=1.5', '4.5'],
  [5, 'NumberDivide, Parameter=2', '3'],
  [5, 'NumberDivide, Parameter=0', ''],
  [-4, 'NumberAbs', '4'],
  [0, 'NumberZeroToEmpty', ''],
  [2, 'NumberToSignedString', '+2'],
  [-1234567.8912, 'NumberGroupWithSeparator, Parameter=,', '-1,234,567.8912'],
  [0.12345, 'NumberGroupWithSeparator, Parameter= ', '0.12345'],
  [5, 'PercentOf, Parameter=20', '25'],
  [20, 'PercentTo, Parameter=5', '25'],
  [20, 'TemperatureCelciusToFahrenheit', '68'],
  [ROOTS.A.Date, 'DateToDayOfMonth', '2'],
  [ROOTS.A.Date, 'DateToMonth', '03'],
  [ROOTS.A.Date, 'DateToYear', '2031'],
  [ROOTS.A.Date, 'DateToMonthInWords, Parameter=es_ES', 'marzo'],
  [ROOTS.A.Date, 'DateToTime', '19:05'],
  [ROOTS.A.Date, "DateCustomFormat, Parameter=ddd dd MMM yy 'at' hh:mm tt", 'Sun 02 Mar 31 at 07:05 PM'],
  [ROOTS.A.Date, 'DateCustomFormat, Parameters=format:d MMMM, HH//:mm;locale:fr-FR', '2 mars, 19:05'],
];

test.each(CONVERSIONS)('%j with %s gives %j', (value, clause, expected) => {
  expect(evaluate(`{V, Converter=${clause}}`, { V: value })).toBe(expected);
});

test('every converter has a case above', () => {
  const covered = new Set(CONVERSIONS.map(([, clause]) => clause.split(',')[0]));
  expect(CONVERTERS.map(({ name }) => name).filter((name) => !covered.has(name))).toEqual([]);
});

test.each([
  ['#80FF0000', [255, 0, 0, 128]],
  ['303030', [48, 48, 48, 255]],
  ['255, 0, 0, 128', [255, 0, 0, 128]],
  ['1,2,3', [1, 2, 3, 255]],
  ['#12345', undefined],
  ['red', undefined],
  ['300,0,0', undefined],
])('the colour %s', (written, expected) => {
  const color = parseColor(written);
  expect(color && [color.red, color.green, color.blue, Math.round(color.alpha * 255)]).toEqual(expected);
});

test('arguments are text, put in before anything is evaluated', () => {
  const args = new Arguments(new Map(Object.entries({ n: '2', cell: 'Item.Value3', braced: '{Item}' })));
  expect(
    args.fill('{Item.Sector<N>} <{cell.Rest, Converter=X}> <{braced}> <gone><{gone.X}> <no category> //<n>'),
  ).toBe('{Item.Sector2} {Item.Value3.Rest, Converter=X} {Item}  <no category> //<n>');
});

test('loops give their item and index, and the enclosing loop’s', async () => {
  const inner = each('{Item.Lines}', use('Line'), { Limit: 2 });
  const others = {
    'layouts/main/layout_description.json': { RenderType: 'Lineups' },
    'components/Line.json': {
      ComponentName: 'Line',
      ...stack([
        text('{ParentItemIndex}.{ItemIndex}.{Item.Index} {ParentItem.Team.Name} {Item.SeatPosition}'),
      ]),
    },
  };
  const { texts } = await drawn(each('{Lineups.Teams}', inner, { TakeItemIndex: 1 }), others);
  expect(texts).toEqual(['0.0.0 Blue Moon 1', '0.1.1 Blue Moon 2']);
});

test('any text evaluates, and text that is escaped comes back as it was', () => {
  const pieces = [
    '{',
    '}',
    '[',
    ']',
    '<',
    '>',
    '//',
    ',',
    '.',
    'A',
    'Name',
    'V',
    'Converter=',
    'Parameter=',
    'NumberAdd',
    '1',
    ' ',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 30 }), (parts) => {
      const template = parts.join('');
      expect(evaluate(new Arguments(new Map()).fill(template), { V: template })).toBeTypeOf('string');
      expect(evaluate(template.replace(/[{}[\]<>]/g, '//$&'))).toBe(template);
    }),
  );
});
