import { describe, expect, test } from 'vitest';
import { drawn, each, shape, stack, text } from '../../../../e2e/support/rlt.ts';

const table = (Columns, options = {}, more = {}) => ({
  BlockType: 'table',
  TableOptions: { ItemsSource: '{Session.Drivers}', Limit: 2, Columns, ...options },
  ...more,
});

describe('tables', () => {
  test('columns fit their widest cell, rows share the tallest, and spacing lies between rows only', async () => {
    const tall = shape(10, 5, { Triggers: [{ Condition: '{ItemIndex}', Property: 'Height', Value: 8 }] });
    const columns = [
      { Header: 'abcd', Template: tall },
      { Header: '', Width: 30, MarginLeft: 1, Template: shape(1, 1) },
      { RenderIf: false, Template: shape(9, 9) },
    ];
    const result = await drawn(table(columns, { HeaderTemplate: text('x'), RowSpacing: 3, ColSpacing: 2 }));
    expect(result).toMatchObject({
      size: [73, 39],
      texts: ['abcd'],
      rects: [
        [0, 20, 40, 8],
        [0, 31, 40, 8],
        [43, 20, 30, 8],
        [43, 31, 30, 8],
      ],
    });
  });

  test('a stretching column fills the parent, and groups and separators change the gaps', async () => {
    const cell = shape(10, 5);
    const columns = [
      { WidthStretch: true, Template: cell },
      { GroupId: 1, Template: cell },
      { GroupId: 1, Template: cell },
      { IsSeparator: true, Template: cell },
    ];
    const options = { Limit: 1, ColSpacing: 4, GroupSpaceReduction: 3, SeparatorSpace: 6, RowHeight: 7 };
    const { rects } = await drawn(stack([table(columns, options)], { Orientation: 'Vertical', Width: 100 }));
    expect(rects).toEqual([
      [0, 0, 55, 7],
      [59, 0, 10, 7],
      [70, 0, 10, 7],
      [90, 0, 10, 7],
    ]);
  });

  test('a multicolumn pairs each heading with the row’s own item', async () => {
    const column = {
      MultiColumnHeadersSource: '{Standings.Events}',
      MultiColumnItemsSource: '{Item.Events}',
      MultiColumnIndexStart: 1,
      MultiColumnLimit: 2,
      MultiColumnHeaderTemplate: text('R{Item.Position}'),
      Template: text('{ItemIndex}:{ColumnIndex}:{Item.Event.Position}'),
    };
    const others = { 'layouts/main/layout_description.json': { RenderType: 'DriverStandings' } };
    expect((await drawn(table([column], { ItemsSource: '{Standings.Drivers}' }), others)).texts).toEqual([
      'R2',
      '0:0:2',
      '1:0:2',
      'R3',
      '0:1:3',
      '1:1:3',
    ]);
  });
});

describe('collections', () => {
  const rows = [
    [1, 'b', true],
    [2, 'a', false],
    [3, 'b', false],
    [4, 'a', true],
    [5, 'c', true],
  ].map(([N, Key, On]) => ({ N, Key, On }));
  const others = { 'sample_data/own.json': { Rows: rows }, 'globals/global_vars.json': { Field: 'Key' } };

  test.each([
    [{ FilterMember: 'On', FilterMemberValue: 'true' }, '145'],
    [{ FilterMember: '{Item.Key}', FilterMemberValue: 'B' }, '13'],
    [{ SortMember: '{Key}' }, '24135'],
    [{ OrderBy: '{Field}', OrderByDescending2: 'N' }, '42315'],
    [{ OrderByDescending: '{Item.N, Converter=NumberIsEven}' }, '24135'],
    [{ Reverse: true, Limit: 2 }, '54'],
    [{ IndexStart: 1, IndexEnd: 2 }, '23'],
    [{ TakeItemIndex: 0 }, '1'],
    [{ TakeItemsFirst: 4, TakeItemsLast: 2 }, '34'],
    [{ CollectionPart: '1/2' }, '123'],
    [{ CollectionPart: '2/2' }, '45'],
  ])('%j gives %s', async (options, expected) => {
    expect(
      (await drawn(each('{Rows}', text('{Item.N}'), options), others, { data: 'own' })).texts.join(''),
    ).toBe(expected);
  });
});
