import { createCanvas, GlobalFonts, loadImage } from '@napi-rs/canvas';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { extensionsFor } from '../../shared/theme/asset-content';
import { fontFamilyOf } from '../../shared/theme/font-info';
import { inspectPicture } from '../../shared/theme/picture-info';
import { convertAsset } from './convert-asset';

const telex = (type) => readFileSync(`node_modules/@fontsource/telex/files/telex-latin-400-normal.${type}`);
const svg = (width, height) =>
  Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}"><rect width="50%" height="100%" fill="#f00"/></svg>`,
  );

function lettering(font, family) {
  GlobalFonts.register(Buffer.from(font), family);
  const context = createCanvas(300, 50).getContext('2d');
  context.font = `32px ${family}`;
  context.fillText('Quartz éñ 0123', 0, 36);
  return Buffer.from(context.getImageData(0, 0, 300, 50).data).toString('base64');
}

test.each(['woff', 'woff2'])('a %s font becomes a TTF that draws the same letters', async (type) => {
  const font = await convertAsset(`telex.${type}`, telex(type));
  expect(await extensionsFor('telex', font)).toEqual(['ttf', 'otf']);
  expect(fontFamilyOf(font)).toBe('Telex');
  expect(lettering(font, `converted-${type}`)).toBe(lettering(telex(type), `given-${type}`));
});

test.each(['woff', 'woff2'])('a damaged %s font is refused by name', async (type) => {
  await expect(convertAsset('bad.font', telex(type).fill(7, 400))).rejects.toThrow('bad.font is damaged');
});

test('an SVG becomes a PNG that keeps its clear parts', async () => {
  const image = await loadImage(Buffer.from(await convertAsset('logo.svg', svg(16, 9))));
  expect([image.width, image.height]).toEqual([1920, 1080]);
  const context = createCanvas(2, 1).getContext('2d');
  context.drawImage(image, -959, 0);
  expect([...context.getImageData(0, 0, 2, 1).data]).toEqual([255, 0, 0, 255, 0, 0, 0, 0]);
});

test('a wide SVG stops at 2048 pixels', async () => {
  const png = await inspectPicture(await convertAsset('logo.svg', svg(400, 100)));
  expect(png).toMatchObject({ type: 'png', size: { width: 2048, height: 512 } });
});

test('a WebP becomes a PNG of its own size', async () => {
  const png = await inspectPicture(await convertAsset('a.webp', await createCanvas(30, 20).encode('webp')));
  expect(png).toMatchObject({ type: 'png', size: { width: 30, height: 20 } });
});
