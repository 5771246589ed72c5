import { expect, test } from 'vitest';
import { manifest, padded, picture, SVG, themeFiles } from '../../../e2e/support/fixtures.ts';
import { check } from './check';

const WALLPAPER = '/spec/wallpaper/home';
const GIF = Buffer.from('GIF89a\x00\x01\x00\x01\x00\x00\x00;', 'latin1');

async function codesFor(pointer, name, content) {
  const reference = pointer === '/screenshots' ? [`./${name}`] : `./${name}`;
  return check(await themeFiles(manifest({ [pointer]: reference }), content ? { [name]: content } : {})).map(
    ({ code }) => code,
  );
}

test.each([
  ['/icon', 102_400],
  ['/coverImage', 512_000],
  ['/screenshots', 819_200],
  [WALLPAPER, 2_097_152],
])('%s takes %d bytes and not one more', async (pointer, budget) => {
  expect(await codesFor(pointer, 'a.svg', padded(SVG, budget))).toEqual([]);
  expect(await codesFor(pointer, 'a.svg', padded(SVG, budget + 1))).toEqual(['asset/too-large']);
});

test('one byte over is called one byte over', async () => {
  const [{ message }] = check(await themeFiles(manifest(), { 'icon.svg': padded(SVG, 102_401) }));
  expect(message).toBe('icon.svg is 1 byte over the icon’s budget of 100 KB (102,401 bytes in all).');
});

test.each([
  ['/icon', 256, 256, true],
  ['/icon', 255, 256, false],
  ['/coverImage', 1280, 720, true],
  ['/coverImage', 640, 360, false],
  ['/screenshots', 1920, 1080, true],
  ['/screenshots', 1080, 1920, false],
  [WALLPAPER, 10, 10, true],
  [WALLPAPER, 2560, 1440, true],
  [WALLPAPER, 2560, 1600, false],
])('%s at %d × %d fits: %s', async (pointer, width, height, fits) => {
  expect(await codesFor(pointer, 'a.PNG', picture(width, height))).toEqual(fits ? [] : ['asset/dimensions']);
});

test.each([
  ['a JPEG', 'a.jpeg', picture(64, 64, 'jpeg'), []],
  ['a WebP', 'a.webp', picture(64, 64, 'webp'), []],
  [
    'an SVG after a prolog',
    'a.svg',
    `\ufeff<?xml version="1.0"?>\n<!-- x -->\n<!DOCTYPE svg [<!ENTITY a "b">]>\n${SVG}`,
    [],
  ],
  ['no file', 'a.png', undefined, ['asset/missing']],
  ['a backslash', 'a\\b.png', picture(64, 64), ['asset/path']],
  ['a JPEG named .png', 'a.png', picture(64, 64, 'jpeg'), ['asset/wrong-type']],
  ['a GIF named .png', 'a.png', GIF, ['asset/wrong-type']],
  ['an SVG named .png', 'a.png', SVG, ['asset/wrong-type']],
  ['a PNG named .svg', 'a.svg', picture(64, 64), ['asset/wrong-type']],
  ['plain text named .svg', 'a.svg', 'hello', ['asset/unreadable']],
  ['an empty file', 'a.svg', Buffer.alloc(0), ['asset/unreadable']],
  ['a cut-off PNG', 'a.png', picture(64, 64).subarray(0, 24), ['asset/unreadable']],
  ['a cut-off JPEG', 'a.jpg', picture(64, 64, 'jpeg').subarray(0, -9), ['asset/unreadable']],
  ['a cut-off WebP', 'a.webp', picture(64, 64, 'webp').subarray(0, -9), ['asset/unreadable']],
  ['a cut-off SVG', 'a.svg', SVG.slice(0, -6), ['asset/unreadable']],
])('%s', async (_name, name, content, codes) => {
  expect(await codesFor(WALLPAPER, name, content)).toEqual(codes);
});

test('a file in two slots must satisfy both', async () => {
  const files = await themeFiles(manifest({ '/icon': './a.png', '/coverImage': './a.png' }), {
    'a.png': picture(256, 256),
  });
  expect(check(files)).toMatchObject([{ code: 'asset/dimensions', pointer: '/coverImage' }]);
});
