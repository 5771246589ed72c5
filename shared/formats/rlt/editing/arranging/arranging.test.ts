import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { editor, editorOf } from '../../../../../e2e/support/arranging.ts';
import { ROOT } from '../../../../../e2e/support/cli.ts';
import { picture } from '../../../../../e2e/support/fixtures.ts';
import { each, LAYER, shape, stack, text, use } from '../../../../../e2e/support/rlt.ts';
import { loadTheme } from '../../../../../electron/workspace/theme';
import { rlt } from '../../index';

const box = (Name, more) => shape(40, 20, { Name, ...more });
const canvas = (Items, more) => ({ BlockType: 'canvas', Name: 'canvas', Items, ...more });
const page = (...Items) => stack(Items, { Name: 'page', Orientation: 'Vertical', Width: 600, Height: 600 });
const table = (Columns) => ({
  BlockType: 'table',
  Name: 'table',
  TableOptions: { ItemsSource: '{Session.Drivers}', Limit: 2, Columns },
});
const names = ({ Items }) => Items.map(({ Name }) => Name);
const problems = (files) =>
  rlt
    .check(files)
    .filter(({ severity }) => severity !== 'hint')
    .map(({ message }) => message);

describe('frames', () => {
  test('follow the outline, with written indexes and what a gesture may change', async () => {
    const { frame } = await editorOf(
      page(
        box('off', { RenderIf: false }),
        canvas([box('a', { PositionX: 5, Width: '{40}' }), use('Card', {}, { Name: 'use' })]),
      ),
      { 'components/card.json': { ComponentName: 'Card', ...box('root') } },
    );
    expect(frame('canvas')).toMatchObject({
      index: 1,
      flow: 'free',
      can: { move: false, leave: true, rotate: false },
    });
    expect(frame('a')).toMatchObject({
      border: { x: 5, width: 40 },
      can: { move: true, width: false, height: true },
    });
    expect(frame('root').parent).toBe(frame('use'));
    expect(frame('root').can.move).toBe(true);
  });

  test('of a table are its columns, which hold the cells', async () => {
    const { frame } = await editorOf(
      page(
        table([
          { Name: 'one', Template: box('a') },
          { Name: 'two', Template: box('b') },
        ]),
      ),
    );
    expect(
      frame('table').children.map(({ index, border, children }) => [index, border.x, children.length]),
    ).toEqual([
      [0, 0, 2],
      [1, 40, 2],
    ]);
  });
});

describe('a drop', () => {
  test('in a dock joins the group of the block beside it', async () => {
    const Items = [box('a'), box('b'), box('c', { HorizontalAlignment: 'Right' })];
    const { ops, at, after } = await editorOf({ BlockType: 'dock', Name: 'dock', Width: 600, Items });
    const xOf = (name, index, beside) =>
      after(ops.move([at(name)], { parent: at('dock'), index, beside })).frame(name).border.x;
    expect([xOf('a', 3, 2), xOf('b', 2, 2), xOf('c', 2, 1), xOf('a', 2, 1)]).toEqual([560, 520, 80, 40]);
  });

  test('takes a grid’s only block to another cell', async () => {
    const GridOptions = { Rows: [{ Height: 50 }, { Height: 50 }], Cols: [{ Width: 100 }, { Width: 100 }] };
    const { ops, at, after, frame } = await editorOf({
      BlockType: 'grid',
      Name: 'grid',
      GridOptions,
      Items: [box('a')],
    });
    expect(frame('grid').trackEnds).toEqual({ x: [100, 200], y: [50, 100] });
    const done = after(ops.move([at('a')], { parent: at('grid'), index: 0, point: { x: 150, y: 70 } }));
    expect(done.frame('a').border).toMatchObject({ x: 100, y: 50 });
  });
});

describe('new blocks', () => {
  test.each(['table', 'one'])(
    'a picture or a shape added to %s leaves the rows as tall as they are',
    async (name) => {
      const { ops, at, after, frame } = await editorOf(page(table([{ Name: 'one', Template: box('a') }])));
      for (const kind of ['image', 'shape']) {
        const done = after(ops.insert({ kind }, { parent: at(name), index: 1 }));
        expect(done.valueOf(done.selection[0]).Height).toBe(frame('a').border.height);
      }
    },
  );

  test.each(['list', 'table'])(
    'a %s that is dragged out is as tall as its rows, and named in words',
    async (kind) => {
      const { ops, at, after } = await editorOf(canvas([]));
      const done = after(
        ops.insert({ kind }, { parent: at('canvas'), index: 0 }, { width: 500, height: 90 }),
      );
      expect(done.frame('Session › Drivers').border.width).toBe(500);
      expect(done.frame('Session › Drivers').border.height).toBeGreaterThan(300);
    },
  );

  test('show at once in the starter’s own colours, and pass the check', async () => {
    const { files } = await loadTheme(join(ROOT, 'resources/starters/rlt/chequered'));
    const start = editor(files, 'calendar');
    const kinds = ['text', 'shape', 'image', 'row', 'column', 'canvas', 'list', 'table'].map((kind) => ({
      kind,
    }));
    let state = start;
    for (const block of [...kinds, ...start.ops.components().map((name) => ({ kind: 'component', name }))]) {
      const before = state.picture();
      state = state.after(state.ops.insert(block, state.ops.destinationFor(undefined)));
      const { border } = state.frames().find(({ choice }) => choice.id === state.selection[0].id);
      expect(border.width * border.height, block.name ?? block.kind).toBeGreaterThan(0);
      expect(state.picture()).not.toBe(before);
      expect(JSON.stringify(state.valueOf(state.selection[0]))).not.toContain('#');
    }
    expect(problems(state.files)).toEqual([]);
  });

  test('land at the point in a canvas, at the size that was drawn', async () => {
    const { ops, at, after } = await editorOf(
      page(box('above'), canvas([], { Padding: '10', Width: 300, Height: 300 })),
    );
    const done = after(
      ops.insert(
        { kind: 'shape' },
        { parent: at('canvas'), index: 0, point: { x: 50, y: 70 } },
        { width: 30, height: 25 },
      ),
    );
    expect(done.frame('shape').border).toEqual({ x: 50, y: 70, width: 30, height: 25 });
  });

  test('make a list’s lone template wrap itself, rather than landing outside the list', async () => {
    const { ops, at, after } = await editorOf(
      page(each('{Session.Drivers}', text('{Item.Position}'), { Limit: 2 })),
    );
    const done = after(ops.insert({ kind: 'text' }, ops.destinationFor(at('Position'))));
    expect(done.words()).toEqual(['1', 'Text', '2', 'Text']);
    expect(done.selection[0].source.pointer).toBe('/BlockRoot/Items/0/ItemStackOptions/ItemTemplate/Items/1');
  });

  test('share a cell with its template, or become a column whose header draws', async () => {
    const { ops, at, after } = await editorOf(page(table([{ Template: text('a') }])));
    expect(after(ops.insert({ kind: 'text' }, ops.destinationFor(at('a')))).words()).toEqual([
      'a',
      'Text',
      'a',
      'Text',
    ]);
    const done = after(ops.insert({ kind: 'shape' }, ops.destinationFor(at('table'))));
    expect(done.words()).toEqual(['a', 'a', 'Header']);
    expect(done.valueOf(done.at('Header')).Template.BlockType).toBe('shape');
  });

  test('refuse a component inside itself', async () => {
    const { ops, at } = await editorOf(use('Outer'), {
      'components/all.json': [
        { ComponentName: 'Outer', ...stack([use('Inner')]) },
        { ComponentName: 'Inner', ...stack([box('a')]) },
      ],
    });
    expect(() => ops.insert({ kind: 'component', name: 'Outer' }, ops.destinationFor(at('a')))).toThrow(
      'inside itself',
    );
  });
});

describe('moving', () => {
  test('carries comments, and trades position keys for those of the new parent', async () => {
    const layer = `{"BlockRoot": {"BlockType": "stack", "Name": "page", "Items": [
  {"BlockType": "canvas", "Items": [
    // The badge
    {"BlockType": "text", "Source": "a", "PositionX": 5, "positiony": 6} // keep small
  ]},
  {"BlockType": "text", "Source": "b"}
]}}`;
    const { ops, at, after } = await editorOf(undefined, { [LAYER]: layer });
    const done = after(ops.move([at('a')], { parent: at('page'), index: 2 }));
    expect(done.text()).toBe(`{"BlockRoot": {"BlockType": "stack", "Name": "page", "Items": [
  {"BlockType": "canvas", "Items": []},
  {"BlockType": "text", "Source": "b"},
  // The badge
  {"BlockType": "text", "Source": "a"} // keep small
]}}`);
    expect(done.selection).toMatchObject([done.at('a')]);
  });

  test('counts the index as the children were before, and keeps the written order of several', async () => {
    const { ops, at, after } = await editorOf(page(...[...'abcd'].map((name) => box(name))));
    expect(
      names(after(ops.move([at('b'), at('a')], { parent: at('page'), index: 3 })).json().BlockRoot),
    ).toEqual([...'cabd']);
  });

  test('into a canvas keeps the size that a stack had given', async () => {
    const { ops, at, after } = await editorOf(
      page(box('a', { Width: '*', MarginLeft: 100 }), canvas([], { Width: 90, Height: 90 })),
    );
    const done = after(ops.move([at('a')], { parent: at('canvas'), index: 0, point: { x: 7, y: 30 } }));
    expect(done.valueOf(done.at('a'))).toEqual(box('a', { Width: 500, PositionX: 7, PositionY: 10 }));
  });

  test('in a grid changes places with the block in that cell', async () => {
    const { ops, at, after } = await editorOf({
      BlockType: 'grid',
      Items: [box('a'), box('b', { GridCol: 1 })],
    });
    const done = after(ops.move([at('a')], { parent: at('grid'), index: 0, point: { x: 50, y: 5 } }));
    expect([done.frame('a').border.x, done.frame('b').border.x]).toEqual([40, 0]);
  });

  test('reorders a table’s columns, and takes a column’s block out of the table', async () => {
    const { ops, at, after } = await editorOf(
      page(table([{ Name: 'one', Template: text('a') }, { Template: text('b') }])),
    );
    expect(after(ops.move([at('one')], { parent: at('table'), index: 2 })).words()).toEqual([...'bbaa']);
    expect(after(ops.move([at('one')], { parent: at('page'), index: 0 })).json().BlockRoot.Items[0]).toEqual(
      text('a'),
    );
  });

  test('out of a component puts its arguments in', async () => {
    const { ops, at, after } = await editorOf(page(use('Card', { title: 'Hi', size: 30 })), {
      'components/card.json': { ComponentName: 'Card', ...stack([text('<title>', { FontSize: '<size>' })]) },
    });
    const done = after(ops.move([at('<title>')], { parent: at('page'), index: 0 }));
    expect(done.valueOf(done.selection[0])).toEqual(text('Hi', { FontSize: 30 }));
  });

  test('refuses a block inside itself, and a layer’s outermost block', async () => {
    const { ops, at } = await editorOf(page(canvas([stack([], { Name: 'inner' })])));
    expect(() => ops.move([at('canvas')], { parent: at('inner'), index: 0 })).toThrow('inside itself');
    expect(() => ops.remove([at('page')])).toThrow('outermost block');
  });

  test.each([
    ['front', 'adbc'],
    ['forward', 'adbc'],
    ['backward', 'bcad'],
    ['back', 'bcad'],
  ])('two blocks %s keeps their own order', async (to, order) => {
    const { ops, at, after } = await editorOf(canvas([...'abcd'].map((name) => box(name))));
    expect(names(after(ops.restack([at('b'), at('c')], to)).json().BlockRoot)).toEqual([...order]);
  });

  test('to the front passes a block with a PositionZ', async () => {
    const { ops, at, after } = await editorOf(canvas([box('a', { PositionZ: 5 }), box('b')]));
    const done = after(ops.restack([at('b')], 'front'));
    expect(done.frame('canvas').children.at(-1)).toBe(done.frame('b'));
  });
});

test('a duplicate stands beside its original, and a removal selects the next block', async () => {
  const { ops, at, after } = await editorOf(canvas([box('a', { PositionX: 10 }), box('b')]));
  const done = after(ops.duplicate([at('a'), at('b')]));
  expect(names(done.json().BlockRoot)).toEqual([...'aabb']);
  expect(done.selection.map((choice) => done.valueOf(choice).PositionX)).toEqual([34, 24]);
  const removed = after(ops.remove([at('a')]));
  expect(removed.selection).toMatchObject([removed.at('b')]);
});

describe('reshaping', () => {
  const cases = ['stack', 'dock', 'grid', 'canvas'].flatMap((type) =>
    ['Left', 'Center', 'Right'].map((alignment) => [type, alignment]),
  );

  test.each(cases)(
    'in a %s, aligned %s, moves only the dragged edge',
    async (BlockType, HorizontalAlignment) => {
      const block = box('a', { HorizontalAlignment, Margin: '12,3', Padding: '4', PositionX: 50 });
      const parent = {
        BlockType,
        Width: 400,
        HorizontalAlignment: 'Center',
        Items: [box('b'), { ...block, GridCol: 1 }],
      };
      const { ops, frame, after } = await editorOf(page(parent));
      const { choice, border } = frame('a');
      for (const change of [
        { width: border.width + 30 },
        { x: border.x - 9, width: border.width + 9 },
        { y: border.y + 5, height: border.height - 5 },
      ]) {
        const wanted = { ...border, ...change };
        expect(after(ops.reshape([{ block: choice, box: wanted }])).frame('a').border).toEqual(wanted);
      }
    },
  );

  test('writes nothing but the size where that is enough, in place of a stretch', async () => {
    const { ops, frame, after } = await editorOf(page(box('a', { StretchWidth: true })));
    const done = after(
      ops.reshape([{ block: frame('a').choice, box: { ...frame('a').border, width: 200 } }]),
    );
    expect(done.valueOf(done.at('a'))).toEqual(box('a', { Width: 200 }));
  });

  test('a root dock keeps its margin out of its new length', async () => {
    const { ops, frame, after } = await editorOf({
      BlockType: 'dock',
      Width: 300,
      Margin: '20',
      Items: [box('a')],
    });
    const { choice, border } = frame('dock');
    for (const wanted of [
      { ...border, width: 200 },
      { ...border, x: 10, width: 270 },
    ])
      expect(after(ops.reshape([{ block: choice, box: wanted }])).frame('dock').border).toEqual(wanted);
  });

  test('a picture that keeps its proportions keeps its one side', async () => {
    const image = { BlockType: 'image', Source: 'a.png', Height: 20 };
    const { ops, at, after } = await editorOf(canvas([image]), { 'images/a.png': picture(4, 2) });
    const resized = (width, height) =>
      after(ops.reshape([{ block: at('a.png'), box: { x: 0, y: 0, width, height } }]));
    expect(resized(80, 40).json().BlockRoot.Items[0]).toEqual({ ...image, Height: 40 });
    expect(resized(80, 20).frame('a.png').border).toMatchObject({ width: 80, height: 20 });
  });

  test('rotates in place, also a block that took the room of its bounding box, and back to nothing', async () => {
    const turned = box('a', {
      PositionX: 50,
      PositionY: 50,
      ShapeOptions: { Fill: '#FF0000', Rotation: 90 },
    });
    const { ops, at, frame, after } = await editorOf(canvas([turned]));
    const done = after(ops.reshape([{ block: at('a'), degrees: 30 }]));
    expect(done.frame('a')).toMatchObject({ degrees: 30, border: frame('a').border });
    const upright = done.after(done.ops.reshape([{ block: at('a'), degrees: 0 }]));
    expect(upright.valueOf(at('a')).ShapeOptions).toEqual({ Fill: '#FF0000' });
  });

  test('sets padding and gap, and a set size gives way to the padding', async () => {
    const { ops, at, after } = await editorOf(stack([box('a'), box('b')], { Width: 200, Padding: '4' }));
    const done = after(ops.reshape([{ block: at('row'), padding: { left: 10, right: 10 }, gap: 7 }]));
    expect(done.json().BlockRoot).toMatchObject({ Width: 188, Padding: '10,4', Spacing: 7 });
  });

  test('a cell sizes its column and the table’s rows', async () => {
    const { ops, frame, after } = await editorOf(page(table([{ Template: box('a') }])));
    const wanted = { x: 0, y: 0, width: 90, height: 35 };
    expect(after(ops.reshape([{ block: frame('a').choice, box: wanted }])).frame('a').border).toEqual(wanted);
  });
});

describe('wrapping', () => {
  test('in a canvas and unwrapping again keep every place', async () => {
    const start = await editorOf(
      canvas([box('a', { PositionX: 30, PositionY: 9 }), box('b', { PositionX: 80, PositionY: 40 })]),
    );
    const wrapped = start.after(start.ops.wrap([start.at('a'), start.at('b')], 'canvas'));
    expect(wrapped.picture()).toBe(start.picture());
    expect(wrapped.after(wrapped.ops.unwrap(wrapped.selection[0])).text()).toBe(start.text());
  });

  test('blocks of a stack in a canvas keeps their margins and gaps in the picture', async () => {
    const { ops, at, after, picture } = await editorOf({
      ...page(box('a', { Margin: '9' }), box('b', { HorizontalAlignment: 'Right' }), box('c')),
      Spacing: 5,
    });
    expect(after(ops.wrap([at('a'), at('b')], 'canvas')).picture()).toBe(picture());
  });

  test('in a row lines blocks up as they stood, with the gap that they had', async () => {
    const { ops, at, after, picture } = await editorOf(
      canvas([box('b', { PositionX: 80 }), box('a', { PositionX: 30 })]),
    );
    const done = after(ops.wrap([at('a'), at('b')], 'row'));
    expect(done.valueOf(done.selection[0])).toMatchObject({
      PositionX: 30,
      Spacing: 10,
      Items: [box('a'), box('b')],
    });
    expect(JSON.parse(done.picture()).reverse()).toEqual(JSON.parse(picture()));
  });
});
