import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { FONT, picture } from '../../../../e2e/support/fixtures.ts';
import { drawn, each, optionsFor, shape, stack, text, themeFiles } from '../../../../e2e/support/rlt.ts';
import { design } from '../design';

const IMAGES = { 'images/Wide.PNG': picture(200, 100) };
const image = (more) => ({ BlockType: 'image', Source: 'wide.png', ...more });
const table = (Columns, options = {}, more = {}) => ({
  BlockType: 'table',
  TableOptions: { ItemsSource: '{Session.Drivers}', Limit: 2, Columns, ...options },
  ...more,
});

describe('boxes', () => {
  test('a size excludes padding, and four values run left, top, right, bottom', async () => {
    const block = text('a', {
      Width: '23',
      Height: 10,
      Padding: '5, 2',
      Margin: '1,2,3,4',
      MarginLeft: 7,
      Background: '000000',
    });
    expect(await drawn(block)).toMatchObject({ size: [43, 20], rects: [[7, 2, 33, 14]] });
  });

  test('a stack lines its children up, and aligns them across', async () => {
    const items = [
      shape(10, 30),
      shape(20, 10, { VerticalAlignment: 'center' }),
      shape(5, 10, { VerticalAlignment: 'Bottom' }),
    ];
    expect((await drawn(stack(items, { Spacing: 2 }))).rects).toEqual([
      [0, 0, 10, 30],
      [12, 10, 20, 10],
      [34, 20, 5, 10],
    ]);
    const reversed = stack(items.slice(0, 2), {
      PanelOptions: { Orientation: 'Vertical', VerticalDirection: 'BottomToTop', Spacing: 1 },
    });
    expect((await drawn(reversed)).rects).toEqual([
      [0, 11, 10, 30],
      [0, 0, 20, 10],
    ]);
  });

  test('a dock stretches, and pins its children to the start, the middle and the end', async () => {
    const dock = {
      BlockType: 'Dock',
      Items: [
        shape(10, 5, { HorizontalAlignment: 'Right' }),
        shape(20, 5, { HorizontalAlignment: 'Center' }),
        shape(5, 5),
      ],
    };
    const { rects } = await drawn(stack([shape(100, 1), dock], { Orientation: 'Vertical' }));
    expect(rects.slice(1)).toEqual([
      [90, 1, 10, 5],
      [40, 1, 20, 5],
      [0, 1, 5, 5],
    ]);
  });

  test('stretching takes what is left, a percentage its share, and both keep to their limits', async () => {
    const items = [shape(10, 5), shape('*', 5), shape(0, 5, { WidthPercent: 25 })];
    expect((await drawn(stack(items, { Width: 200 }))).rects).toEqual([
      [0, 0, 10, 5],
      [10, 0, 140, 5],
      [150, 0, 50, 5],
    ]);
    expect(
      (await drawn(stack([shape('*', 5, { MaxWidth: 30 }), shape(1, 1, { MinWidth: 8 })], { Width: 200 })))
        .rects,
    ).toEqual([
      [0, 0, 30, 5],
      [30, 0, 8, 1],
    ]);
  });

  test('an empty text, a missing image and an empty panel collapse with their margins and spacing', async () => {
    const gone = [
      text('', { Margin: '9' }),
      image({ Height: 30, Margin: '9' }),
      stack([], { Width: '*', Padding: '9' }),
      shape(9, 9, { RenderIf: '{Nothing}' }),
    ];
    expect((await drawn(stack([shape(5, 5), ...gone, shape(5, 5)], { Spacing: 1 }))).size).toEqual([11, 5]);
    expect(
      (await drawn(stack([text('', { Width: 8 }), text('', { Margin: '3,0', RenderForce: true })]))).size,
    ).toEqual([14, 20]);
  });

  test('a canvas encloses its children, and paints them by PositionZ', async () => {
    const Items = [
      shape(10, 10, { PositionX: 30, PositionY: 5, PositionZ: 1 }),
      shape(4, 4),
      shape(2, 2, { PositionY: 40 }),
    ];
    expect(await drawn({ BlockType: 'canvas', Items })).toMatchObject({
      size: [40, 42],
      rects: [
        [0, 0, 4, 4],
        [0, 40, 2, 2],
        [30, 5, 10, 10],
      ],
    });
  });

  test('a grid’s tracks fit their content, keep a set size or stretch', async () => {
    const GridOptions = { Cols: [{}, { IsStretchWidth: true }, { Width: 15 }], Rows: [{ Height: 20 }] };
    const Items = [
      shape(10, 5),
      shape('*', 5, { GridCol: 1 }),
      shape(5, 7, { GridCol: 2, GridRow: 1, HorizontalAlignment: 'Right' }),
    ];
    expect(await drawn({ BlockType: 'grid', Width: 100, GridOptions, Items })).toMatchObject({
      size: [100, 27],
      rects: [
        [0, 0, 10, 5],
        [10, 0, 75, 5],
        [95, 20, 5, 7],
      ],
    });
  });

  test('a stack is as long as its children, whatever they are', async () => {
    const length = fc.integer({ min: 1, max: 60 });
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(length, length, length), { minLength: 1, maxLength: 8 }),
        length,
        async (items, Spacing) => {
          const { size, rects } = await drawn(
            stack(
              items.map(([width, height, Margin]) => shape(width, height, { Margin })),
              { Spacing },
            ),
          );
          expect(size[0]).toBe(
            items.reduce((sum, [width, , margin]) => sum + width + 2 * margin + Spacing, -Spacing),
          );
          expect(rects.map(([, , width, height]) => [width, height])).toEqual(
            items.map(([width, height]) => [width, height]),
          );
        },
      ),
      { numRuns: 30 },
    );
  });
});

describe('text', () => {
  test('a line is FontSize tall, and centred in a taller box', async () => {
    expect(await drawn(text('abcd', { FontSize: 24, Padding: 5 }))).toMatchObject({ size: [58, 34] });
    expect(
      (await drawn(text('ab', { Width: 60, Height: 40, TextOptions: { HorizontalAlignment: 'Right' } })))
        .lines,
    ).toEqual([[40, 10, 20, 20]]);
  });

  test('it ends in three dots past MaxWidth, or wraps', async () => {
    expect((await drawn(text('Slipstream', { MaxWidth: 70 }))).texts).toEqual(['Slip...']);
    const wrapped = text('aa bb cc\nd', {
      Width: '*',
      TextOptions: { Wrap: true, LineSpacing: 2, TextAlignment: 'End' },
    });
    expect(await drawn(stack([shape(55, 1), wrapped], { Orientation: 'Vertical' }))).toMatchObject({
      texts: ['aa bb', 'cc', 'd'],
      lines: [
        [0, 1, 50, 20],
        [30, 23, 20, 20],
        [40, 45, 10, 20],
      ],
    });
  });

  test('a font goes by its file’s name, and its own metrics place the baseline', async () => {
    const others = {
      'fonts/Code.TTF': readFileSync(FONT),
      'globals/global_vars.json': {
        FontNameDefault: 'code',
        FontSizeDefault: 100,
        ForegroundDefault: '102030',
      },
    };
    const [node] = (await drawn(text('a'), others)).leaves;
    const [font] = design.preview(await themeFiles(undefined, others)).fonts;
    expect(node).toMatchObject({ font: { size: 100 }, ink: { color: { red: 16, green: 32, blue: 48 } } });
    expect(node.font.families[0]).toBe(font.family);
    // JetBrains Mono has an ascent of 1.02 and a descent of 0.3.
    expect(node.baseline).toBeCloseTo(86);
  });

  test('a rating picks its colour from the gradient', async () => {
    const GradientStops = [
      { Color: '#000000', Offset: 0 },
      { Color: '#C86400', Offset: 100 },
    ];
    const { leaves } = await drawn(
      text('a', { TextOptions: { ColorizeRating: { IsEnabled: true, Level: 25, GradientStops } } }),
    );
    expect(leaves[0].ink.color).toEqual({ red: 50, green: 25, blue: 0, alpha: 1 });
  });
});

describe('images', () => {
  test.each([
    [{}, [200, 100]],
    [{ Height: 30 }, [60, 30]],
    [{ Width: 50, Source: 'WIDE' }, [50, 25]],
    [{ Width: 50, Height: 50 }, [50, 50]],
    [{ MaxHeight: 10 }, [20, 10]],
    [{ Source: 'none.png', ImageOptions: { DefaultPath: 'wide.png' } }, [200, 100]],
    [{ Width: 50, ImageOptions: { Rotation: 450 } }, [25, 50]],
    [{ Width: 50, ImageOptions: { Rotation: 90, RotateAroundCenter: true } }, [50, 25]],
  ])('%j takes %j', async (more, size) => {
    expect((await drawn(image(more), IMAGES)).size).toEqual(size);
  });

  test('a stretched one follows its siblings', async () => {
    expect(
      (await drawn(stack([shape(70, 1), image({ Width: '*' })], { Orientation: 'Vertical' }), IMAGES)).images,
    ).toEqual([[0, 1, 70, 100]]);
  });

  test.each([
    [{}, [0, 0, 50, 50]],
    [{ UseBackgroundCrop: true, HorizontalAlignment: 'Center' }, [-25, 0, 100, 50]],
    [{ BackgroundImageFitMode: 'Contain', VerticalAlignment: 'Bottom' }, [0, 25, 50, 25]],
    [
      { BackgroundImageFitMode: 'None', BackgroundImage: 'no', DefaultBackgroundImage: 'wide' },
      [0, 0, 200, 100],
    ],
  ])('a background with %j lies at %j', async (more, box) => {
    expect(
      (await drawn(stack([], { Width: 50, Height: 50, BackgroundImage: 'wide.png', ...more }), IMAGES))
        .images,
    ).toEqual([box]);
  });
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

describe('layers', () => {
  const background = (BlockRoot) => ({ 'layouts/main/layer0.json': { BlockRoot } });

  test('the background takes the picture’s size, is cropped, or is scaled up', async () => {
    expect((await drawn(shape(80, 40), background(shape()))).rects[0]).toEqual([0, 0, 80, 40]);
    expect(await drawn(shape(80, 40), background(shape(9000, 9000)))).toMatchObject({ size: [80, 40] });
    expect((await drawn(shape(80, 40), background(shape(20, 20)))).scene.nodes[0].zoom).toBe(4);
  });

  test('they are painted in the order of their names, in either form, and one can be hidden', async () => {
    const others = {
      'layouts/main/Layer10/any.json': { BlockRoot: text('ten') },
      'layouts/main/layer2.json': { BlockRoot: text('two') },
    };
    expect((await drawn(text('one'), others)).texts).toEqual(['one', 'ten', 'two']);
    expect((await drawn(text('one'), others, { 'layer:layouts/main/layer2.json': 'hidden' })).texts).toEqual([
      'one',
      'ten',
    ]);
  });

  test('a picture is fitted to 1080p and to a phone’s width', async () => {
    const preview = design.preview(await themeFiles(shape(1000, 2000)));
    const sizes = design.screens
      .map((screen) => preview.layout('main', screen, optionsFor()))
      .map(({ width, height }) => [width, height]);
    expect(sizes).toEqual([
      [1000, 2000],
      [540, 1080],
      [1170, 2340],
    ]);
  });

  test('a picture past the limit is refused by name', async () => {
    await expect(drawn(shape(20_000, 20_000))).rejects.toThrow('over the limit of 128 megapixels');
  });
});

describe('charts', () => {
  const others = {
    'sample_data/own.json': { Laps: [{ X: 0, Y: 0 }, { X: 1, Y: 10 }, { X: 2 }, { X: 4, Y: 5 }] },
  };
  const chart = (ShapeOptions) => drawn(shape(40, 20, { ShapeOptions }), others, { data: 'own' });
  const line = { ShapeType: 'polyline', Points: '{Laps}', Scale: { Inset: 0 } };

  test.each([
    [line, 'M0 20L10 0M40 10'],
    [{ ...line, MissingData: 'connect', Scale: { Inset: 0, InvertY: true, YMax: 20 } }, 'M0 0L10 10L40 5'],
    [{ ...line, Smoothing: 'curve' }, 'M0 20C5 20 5 0 10 0M40 10'],
    [{ ShapeType: 'line', X1: 1, Y1: 2, X2: 30, Y2: 2 }, 'M1 2L30 2'],
    [{ ShapeType: 'line', X1: 1, Y1: 2, X2: 30 }, undefined],
  ])('%j is the path %s', async (options, data) => {
    expect((await chart(options)).leaves[0]?.data).toBe(data);
  });

  test('a line has its stroke and its markers, inside the box', async () => {
    const { leaves, rects } = await chart({
      ...line,
      Scale: undefined,
      Stroke: { Thickness: 2, DashStyle: 'dash', Opacity: 0.5 },
      Markers: { Shape: 'rectangle', Size: 4 },
    });
    expect(leaves[0].stroke).toMatchObject({
      width: 2,
      dashes: [6, 2],
      cap: 'butt',
      ink: { color: { alpha: 0.5 } },
    });
    expect(rects).toEqual([
      [1, 15, 4, 4],
      [9.5, 1, 4, 4],
      [35, 8, 4, 4],
    ]);
  });

  test('a bar covers its band, less the gap', async () => {
    const Scale = { XMin: 1, XMax: 4, BandX: true, YMin: 0, YMax: 10 };
    expect((await chart({ Fill: 'FFFFFF', X1: 2, X2: 2, Y1: 0, Y2: 5, GapX: 2, Scale })).rects).toEqual([
      [11, 10, 8, 10],
    ]);
  });

  test('a canvas repeats a template at its data points, or where the data has a hole at its position', async () => {
    const PlotPosition = {
      X: '{Item.X}',
      Y: '{Item.Y}',
      AreaWidth: 40,
      AreaHeight: 20,
      AnchorY: 'Top',
      OffsetY: 1,
      Scale: { XMin: 0, XMax: 4, YMin: 0, YMax: 10 },
    };
    const canvas = {
      ...each('{Laps}', shape(2, 2, { PlotPosition, PositionX: 7 }), { IndexStart: 1 }),
      BlockType: 'canvas',
    };
    expect((await drawn(canvas, others, { data: 'own' })).rects).toEqual([
      [9, 1, 2, 2],
      [7, 0, 2, 2],
      [39, 11, 2, 2],
    ]);
  });
});
