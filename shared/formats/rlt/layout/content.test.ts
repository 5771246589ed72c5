import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { FONT, picture } from '../../../../e2e/support/fixtures.ts';
import { drawn, each, shape, stack, text, themeFiles } from '../../../../e2e/support/rlt.ts';
import { design } from '../design';

const IMAGES = { 'images/Wide.PNG': picture(200, 100) };
const image = (more) => ({ BlockType: 'image', Source: 'wide.png', ...more });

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
