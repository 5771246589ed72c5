import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { drawn, optionsFor, shape, stack, text, themeFiles } from '../../../../e2e/support/rlt.ts';
import { design } from '../design';

const image = (more) => ({ BlockType: 'image', Source: 'wide.png', ...more });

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
    expect(
      (await drawn(text('one'), others, { hiddenLayers: { 'layouts/main/layer2.json': true } })).texts,
    ).toEqual(['one', 'ten']);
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
