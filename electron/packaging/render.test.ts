import { createCanvas, loadImage } from '@napi-rs/canvas';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { picture, scratchFolder } from '../../e2e/support/fixtures.ts';
import { shape, stack, writeTheme } from '../../e2e/support/rlt.ts';
import { loadTheme } from '../workspace/theme';
import { renderTheme } from './render';

/** White on the left, black on the right. */
function halves(width, height) {
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  context.fillRect(0, 0, width, height);
  context.fillStyle = '#fff';
  context.fillRect(0, 0, width / 2, height);
  return canvas.encodeSync('png');
}

const IMAGES = { 'images/grey.png': picture(40, 40, 'png', '#272727'), 'images/halves.png': halves(40, 40) };
const GREY = { BlockType: 'image', Source: 'grey.png' };
const fill = (Fill, more) => shape(40, 40, { ShapeOptions: { Fill }, ...more });

/** The pixels at a quarter and at three quarters of the width. */
async function rendered(root, others) {
  const folder = scratchFolder();
  const { images, failed } = await renderTheme(
    await loadTheme(writeTheme(join(folder, 'theme'), root, { ...IMAGES, ...others })),
    folder,
    {},
  );
  expect(failed).toEqual([]);
  const image = await loadImage(images[0].file);
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return [0.25, 0.75].map((across) => [
    ...context.getImageData(image.width * across, image.height / 2, 1, 1).data,
  ]);
}

const near = (pixel) => pixel.map((channel) => expect.toSatisfy((value) => Math.abs(value - channel) <= 2));

test.each([
  [{ Color: '#FFFF00', BlendPercentage: 10 }, [61, 61, 39, 255]],
  [{ Color: '#FF8000', ColorBlendingMode: 'Normal' }, [255, 128, 0, 255]],
  [{ Color: '#FF8000', ColorBlendingMode: 'Multiply' }, [39, 20, 0, 255]],
  [{ Color: '#FF8000', ColorBlendingMode: 'Add' }, [255, 167, 39, 255]],
  [{ Color: '#FF1000', ColorBlendingMode: 'Subtract' }, [0, 23, 39, 255]],
  [{ Color: '#FF8000', ColorBlendingMode: 'Darken' }, [39, 39, 0, 255]],
  [{ Color: '#FF8000', ColorBlendingMode: 'Lighten' }, [255, 128, 39, 255]],
  [{ Color: '#FF8000', ColorBlendingMode: 'Overlay' }, [78, 39, 0, 255]],
  [{ Color: '#FF8000', ColorBlendingMode: 'HardLight' }, [255, 40, 0, 255]],
  [{ Color: '#FF8000', AlphaCompositionMode: 'SrcIn' }, [255, 128, 0, 255]],
  [{ Color: '#80FF8000', AlphaCompositionMode: 'DestIn' }, [39, 39, 39, 128]],
  [{ Color: '#FF8000', AlphaCompositionMode: 'Xor' }, [0, 0, 0, 0]],
  [{ Color: '#FF8000', Enabled: false }, [39, 39, 39, 255]],
])('%j turns 272727 into %j, as a picture and as a colour', async (Colorize, pixel) => {
  expect((await rendered({ ...GREY, Colorize }))[0]).toEqual(near(pixel));
  expect((await rendered(fill('272727', { Colorize })))[0]).toEqual(near(pixel));
});

test('a background’s tint leaves the content alone', async () => {
  const root = stack([shape(20, 40)], {
    Width: 40,
    BackgroundImage: 'grey',
    ColorizeBackground: { Color: '#0000FF', ColorBlendingMode: 'Normal' },
  });
  expect(await rendered(root)).toEqual([
    [255, 0, 0, 255],
    [0, 0, 255, 255],
  ]);
});

test('a picture masks a block by its brightness, or is painted on it', async () => {
  expect(await rendered(fill('FF0000', { Colorize: { ColorImage: 'halves.png' } }))).toEqual([
    [255, 0, 0, 255],
    [0, 0, 0, 0],
  ]);
  expect(
    (await rendered(fill('FF0000', { Colorize: { ColorImage: 'halves.png', BlendPercentage: 50 } })))[1],
  ).toEqual(near([255, 0, 0, 128]));
  expect(
    await rendered(fill('FF0000', { Colorize: { ColorImage: 'halves.png', ColorImageMode: 'Alpha' } })),
  ).toEqual([
    [255, 255, 255, 255],
    [0, 0, 0, 255],
  ]);
});

test('opacity fades a block as one, so what it covers stays hidden', async () => {
  const root = { BlockType: 'canvas', Opacity: 50, Items: [fill('FF0000'), fill('0000FF', { Width: 20 })] };
  expect(await rendered(root)).toEqual([near([0, 0, 255, 128]), near([255, 0, 0, 128])]);
});

test('a rotated image turns about its middle', async () => {
  expect(await rendered({ BlockType: 'image', Source: 'halves', ImageOptions: { Rotation: 180 } })).toEqual([
    [0, 0, 0, 255],
    [255, 255, 255, 255],
  ]);
});

test('a large background is cropped from its corner, and a small one scaled up', async () => {
  const behind = (Width) => ({
    'layouts/main/layer0.json': { BlockRoot: { BlockType: 'image', Source: 'halves', Width } },
  });
  const clear = stack([], { Width: 40, Height: 40 });
  expect(await rendered(clear, behind(9000))).toEqual([
    [255, 255, 255, 255],
    [255, 255, 255, 255],
  ]);
  expect(await rendered(clear, behind(10))).toEqual([
    [255, 255, 255, 255],
    [0, 0, 0, 255],
  ]);
});

test('a canvas cuts what overflows its set size', async () => {
  expect(
    await rendered(stack([{ BlockType: 'canvas', Width: 20, Items: [fill('FF0000')] }], { Width: 40 })),
  ).toEqual([
    [255, 0, 0, 255],
    [0, 0, 0, 0],
  ]);
});
