import { createCanvas, loadImage } from '@napi-rs/canvas';
import { createCipheriv } from 'node:crypto';
import { expect, test } from 'vitest';
import { picture, SVG } from '../../e2e/support/fixtures.ts';
import { COVER, ICON, SCREENSHOT, wallpaperSlot } from '../../shared/formats/i99dash/slots';
import { inspectPicture } from '../../shared/theme/picture-info';
import { fitPicture } from './fit-picture';

const WALLPAPER = wallpaperSlot('home');

/** The hardest thing to compress, and the same on every run. */
function noise(width, height) {
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  const pixels = context.createImageData(width, height);
  const bytes = createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16)).update(pixels.data);
  pixels.data.set(bytes.map((value, index) => (index % 4 === 3 ? 255 : value)));
  context.putImageData(pixels, 0, 0);
  return canvas.encodeSync('png');
}

/** Red, green and blue thirds, left to right. */
function stripes(type) {
  const canvas = createCanvas(900, 300);
  const context = canvas.getContext('2d');
  ['#f00', '#0f0', '#00f'].forEach((color, index) => {
    context.fillStyle = color;
    context.fillRect(index * 300, 0, 300, 300);
  });
  return canvas.encodeSync(type);
}

async function pixelOf(bytes, x, y) {
  const context = createCanvas(1, 1).getContext('2d');
  context.drawImage(await loadImage(bytes), -x, -y);
  return [...context.getImageData(0, 0, 1, 1).data];
}

test.each([
  ['icon', ICON, 256, 256],
  ['cover', COVER, 1280, 720],
  ['wallpaper', WALLPAPER, 2560, 1440],
])('noise is brought within the %s’s budget', async (_name, slot, width, height) => {
  const { content } = await fitPicture(noise(width, height), 'noise.png', slot);
  expect(content.length).toBeLessThanOrEqual(slot.maxBytes);
  expect(await inspectPicture(content)).toMatchObject({ size: { width, height }, cutOff: false });
});

test.each([
  ['icon', ICON, [40, 90], [256, 256]],
  ['cover', COVER, [3000, 3000], [1280, 720]],
  ['screenshot', SCREENSHOT, [1080, 1920], [608, 1080]],
  ['wallpaper', WALLPAPER, [4000, 3000], [2560, 1440]],
  ['wallpaper', WALLPAPER, [1080, 1920], [1080, 1440]],
])('a %s is fitted to its slot', async (_name, slot, given, [width, height]) => {
  expect(
    (await inspectPicture((await fitPicture(picture(...given, 'jpeg'), 'a.jpg', slot)).content)).size,
  ).toEqual({
    width,
    height,
  });
});

test('a crop takes the middle', async () => {
  const { content } = await fitPicture(stripes('png'), 'a.png', ICON);
  for (const x of [4, 251]) expect(await pixelOf(content, x, 128)).toEqual([0, 255, 0, 255]);
});

test('a photo is turned as its EXIF says', async () => {
  const quarterTurn = Buffer.from(
    'ffe1002245786966' + '00004d4d002a00000008' + '0001011200030000000100060000' + '00000000',
    'hex',
  );
  const photo = stripes('jpeg');
  const turned = Buffer.concat([photo.subarray(0, 2), quarterTurn, photo.subarray(2)]);
  const { content } = await fitPicture(turned, 'a.jpg', SCREENSHOT);
  expect((await inspectPicture(turned)).size).toEqual({ width: 300, height: 900 });
  expect((await inspectPicture(content)).size).toEqual({ width: 300, height: 900 });
  expect((await pixelOf(content, 150, 100))[0]).toBeGreaterThan(240);
});

test('transparency is kept', async () => {
  const { content } = await fitPicture(picture(3000, 2000, 'png', '#ff000080'), 'a.png', WALLPAPER);
  expect((await pixelOf(content, 5, 5))[3]).toBe(128);
});

test('a picture that fits is kept byte for byte, under its true extension', async () => {
  const [jpeg, svg] = [picture(1280, 720, 'jpeg'), Buffer.from(SVG)];
  expect(await fitPicture(jpeg, 'misnamed.png', COVER)).toMatchObject({ content: jpeg, extension: 'jpg' });
  expect(await fitPicture(svg, 'a.svg', ICON)).toMatchObject({ content: svg, extension: 'svg' });
});

test('what is no picture, or too large a one, is refused by name', async () => {
  const huge = picture(1, 1);
  huge.writeUInt32BE(20_000, 16);
  huge.writeUInt32BE(20_000, 20);
  await expect(fitPicture(Buffer.from('hello'), 'notes.txt', ICON)).rejects.toThrow(
    'notes.txt is not a picture',
  );
  await expect(fitPicture(huge, 'huge.png', ICON)).rejects.toThrow(
    'huge.png is over the limit of 128 megapixels',
  );
});
