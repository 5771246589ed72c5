import { createCanvas } from '@napi-rs/canvas';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { write } from '../../e2e/support/files.ts';
import { manifest, picture, scratchFolder, themeFiles } from '../../e2e/support/fixtures.ts';
import { i99dash } from '../../shared/formats/i99dash';
import { decodePicture } from './decode-picture';
import { fitPicture } from './fit-picture';

const svg = (content, size = 'viewBox="0 0 100 50"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${size}>${content}</svg>`;
const GREEN = `data:image/png;base64,${picture(4, 2, 'png', '#00A040').toString('base64')}`;

async function middleOf(text) {
  const { image } = await decodePicture(Buffer.from(text), 'a.svg', { width: 400, height: 200 });
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return { size: [image.width, image.height], pixel: [...context.getImageData(200, 130, 1, 1).data] };
}

test.each([
  [
    'a stroke whose width is in a style attribute',
    svg('<path d="M0 25H100" style="fill:none;stroke:#00a040;stroke-width:30"/>'),
  ],
  ['a class', svg('<style>.a{fill:#00a040}</style><rect class="a" width="100" height="50"/>')],
  [
    'a picture as a fill',
    svg(
      `<rect width="100" height="50" fill="url(#p)"/><pattern id="p" patternContentUnits="objectBoundingBox" width="1" height="1"><use xlink:href="#i" transform="scale(.25 .5)"/></pattern><image id="i" width="4" height="2" xlink:href="${GREEN}"/>`,
    ),
  ],
  [
    'a size in millimetres',
    svg(
      '<rect width="100" height="50" fill="#00a040"/>',
      'width="200mm" height="100mm" viewBox="0 0 100 50"',
    ),
  ],
  [
    'a size with no view box',
    svg('<rect width="100" height="50" fill="#00a040"/>', 'width="100" height="50"'),
  ],
  [
    'a byte-order mark and a doctype',
    `\uFEFF<?xml version="1.0"?>\r\n<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd">${svg('<rect width="100" height="50" fill="#00a040"/>')}`,
  ],
])('an SVG with %s is drawn as a browser draws it', async (_name, text) => {
  expect(await middleOf(text)).toEqual({ size: [400, 200], pixel: [0, 160, 64, 255] });
});

test('an SVG cannot draw a file from outside the theme', async () => {
  const outside = write(join(scratchFolder(), 'private.png'), picture(4, 2, 'png', '#00A040'));
  expect((await middleOf(svg(`<image width="100" height="50" xlink:href="${outside}"/>`))).pixel).toEqual([
    0, 0, 0, 0,
  ]);
});

test('an SVG that is not well formed is refused by name, and the next one still draws', async () => {
  await expect(middleOf(svg('<g><rect></g>'))).rejects.toThrow('a.svg could not be decoded as SVG');
  expect((await middleOf(svg('<rect width="100" height="50"/>'))).pixel).toEqual([0, 0, 0, 255]);
});

test.each([
  ['<style>.a{fill:red}</style>', '<style>'],
  [
    '<defs><style type="text/css"><![CDATA[.a{fill:red}]]></style><filter id="f"/></defs>',
    '<style> and <filter>',
  ],
  ['<circle r="1"><animate attributeName="r"/></circle>', '<animate>'],
  ['<style></style><style/><!-- <filter id="f"/> --><g style="fill:red"/>', undefined],
])('of %s, the car is said to ignore %s', async (content, ignored) => {
  const diagnostics = i99dash.check(await themeFiles(manifest(), { 'icon.svg': svg(content) }));
  expect(diagnostics).toMatchObject(
    ignored
      ? [
          {
            severity: 'warning',
            pointer: '/icon',
            message: expect.stringContaining(`ignores ${ignored} in icon.svg`),
          },
        ]
      : [],
  );
});

test('the fix for such an SVG gives a PNG that suits the slot', async () => {
  const text = svg('<style>.a{fill:red}</style><rect class="a" width="100" height="50"/>');
  const [{ fixes }] = i99dash.check(await themeFiles(manifest(), { 'icon.svg': text }));
  const { content, extension } = await fitPicture(Buffer.from(text), 'icon.svg', fixes[0].refit.slot);
  expect(
    i99dash.check(await themeFiles(manifest({ '/icon': `./icon.${extension}` }), { 'icon.png': content })),
  ).toEqual([]);
});
