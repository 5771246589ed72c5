import { createCanvas, loadImage } from '@napi-rs/canvas';
import ExifReader from 'exifreader';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SVG } from '../../../e2e/support/fixtures.ts';
import { exifBlock, jpegSegment, photo, SECRET, withSegments } from '../../../e2e/support/photos.ts';
import { withoutMetadata } from './metadata';
import { pngChunk } from './png';
import { webpChunk } from './webp';

const clean = (content) => withoutMetadata(Buffer.from(content), 'a.png');
const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

function painted(type) {
  const canvas = createCanvas(24, 16);
  Object.assign(canvas.getContext('2d'), { fillStyle: '#c04020' }).fillRect(2, 2, 9, 7);
  return canvas.encodeSync(type);
}

async function pixelsOf(picture) {
  const image = await loadImage(picture);
  const canvas = createCanvas(image.width, image.height);
  canvas.getContext('2d').drawImage(image, 0, 0);
  return [image.width, canvas.data().toString('hex')];
}

const [jpeg, png, webp] = ['jpeg', 'png', 'webp'].map(painted);
const gif = Buffer.from('R0lGODlhAQABAIAAAP8AAAAAACH5BAAAAAAALAAAAAABAAEAAAICRAEAOw==', 'base64');

function webpWith(...chunks) {
  const file = bytes(webp, ...chunks);
  file.writeUInt32LE(file.length - 8, 4);
  file[20] |= 0x0c;
  return file;
}

const box = (type, ...parts) => bytes([0, 0, 0, bytes(...parts).length + 8], type, ...parts);
/** Item 1 is the picture, 2 its EXIF and 3 its thumbnail. */
const avif = bytes(
  box('ftyp', 'avif\0\0\0\0mif1'),
  box('mdat', 'pixels', SECRET, SECRET),
  box(
    'meta',
    [0, 0, 0, 0],
    box(
      'iinf',
      [0, 0, 0, 0, 0, 3],
      ...['av01', 'Exif', 'av01'].map((type, index) =>
        box('infe', [2, 0, 0, 0, 0, index + 1, 0, 0], type, '\0'),
      ),
    ),
    box('iref', [0, 0, 0, 0], box('thmb', [0, 3, 0, 1, 0, 1])),
    box(
      'iloc',
      [0, 0, 0, 0, 0x11, 0, 0, 3],
      [0, 1, 0, 0, 0, 1, 28, 6],
      [0, 2, 0, 0, 0, 1, 34, SECRET.length],
      [0, 3, 0, 0, 0, 1, 34 + SECRET.length, SECRET.length],
    ),
    box('iprp', box('ipco', box('irot', [1]), box('udes', SECRET))),
  ),
  box('uuid', SECRET),
);

const TAGGED = {
  jpeg: bytes(
    withSegments(
      jpeg,
      jpegSegment(0xe1, 'Exif\0\0', exifBlock(1)),
      jpegSegment(0xe1, 'http://ns.adobe.com/xap/1.0/\0', SECRET),
      jpegSegment(0xed, 'Photoshop 3.0\0', SECRET),
      jpegSegment(0xe0, 'JFXX\0', SECRET),
    ).subarray(0, -2),
    jpegSegment(0xfe, SECRET),
    [0xff, 0xd9],
    photo(),
  ),
  png: bytes(
    png.subarray(0, -12),
    pngChunk('eXIf', exifBlock(1)),
    ...['tEXt', 'iTXt', 'zTXt', 'prVW'].map((type) => pngChunk(type, Buffer.from(SECRET))),
    png.subarray(-12),
    SECRET,
  ),
  webp: bytes(webpWith(webpChunk('EXIF', exifBlock(1)), webpChunk('XMP ', Buffer.from(SECRET))), SECRET),
  gif: bytes(
    gif.subarray(0, -1),
    [0x21, 0xfe, SECRET.length],
    SECRET,
    [0, 0x21, 0xff, 11],
    'XMP DataXMP',
    [SECRET.length],
    SECRET,
    [0, 0x3b],
    SECRET,
  ),
};

describe('taking metadata out', () => {
  test.each(Object.entries({ jpeg, png, webp, gif }))(
    'gives back the very %s that was tagged',
    async (type, plain) => {
      expect(await clean(TAGGED[type])).toEqual(plain);
      expect(await clean(plain)).toEqual(plain);
    },
  );

  test.each([
    ['jpeg', withSegments(jpeg, jpegSegment(0xe1, 'Exif\0\0', exifBlock(6)))],
    ['png', bytes(png.subarray(0, 33), pngChunk('eXIf', exifBlock(6)), png.subarray(33))],
    ['webp', webpWith(webpChunk('EXIF', bytes('Exif\0\0', exifBlock(6))))],
  ])('keeps the orientation of a %s, and no other tag', async (_type, tagged) => {
    const cleaned = await clean(tagged);
    expect(ExifReader.load(cleaned, { expanded: true }).exif).toEqual({
      Orientation: expect.objectContaining({ value: 6 }),
    });
    expect(await clean(cleaned)).toEqual(cleaned);
  });

  test('shows a turned photo as before', async () => {
    const turned = withSegments(jpeg, jpegSegment(0xe1, 'Exif\0\0', exifBlock(6)));
    expect(await pixelsOf(await clean(turned))).toEqual([16, (await pixelsOf(turned))[1]]);
  });

  test('blanks an AVIF’s EXIF, thumbnail and description, and moves nothing', async () => {
    const cleaned = await clean(avif);
    expect([cleaned.includes(SECRET), cleaned.indexOf('pixels'), cleaned.indexOf('irot')]).toEqual([
      false,
      28,
      avif.indexOf('irot'),
    ]);
    expect(await clean(painted('avif'))).toEqual(painted('avif'));
  });

  test('cleans the PNG in an icon', async () => {
    const iconOf = (picture) =>
      bytes(
        [0, 0, 1, 0, 1, 0, 24, 16, 0, 0, 1, 0, 32, 0],
        Uint32Array.of(picture.length, 22).buffer,
        picture,
      );
    expect(await clean(iconOf(TAGGED.png))).toEqual(iconOf(png));
  });

  test.each(['utf8', 'utf16le'])('cuts an editor’s notes and paths out of an SVG in %s', async (encoding) => {
    const svg = (note, attributes, picture) =>
      Buffer.from(
        `\uFEFF${note}<!--! Licence: CC BY --><svg${attributes}><title>Café</title><style><![CDATA[<!-- a{} -->]]></style>${note && `<metadata><metadata/>${SECRET}</metadata>`}<image href="data:image/png;base64,${picture}"/></svg>`,
        encoding,
      );
    const wrapped = TAGGED.png.toString('base64').replace(/.{76}/g, '$&&#10;');
    const tagged = svg(
      `<!-- ${SECRET} -->`,
      ` sodipodi:docname="a > b.svg" data-from='C:\\Users\\ana'`,
      wrapped,
    );
    expect(await clean(tagged)).toEqual(svg('', '', png.toString('base64')));
    expect(String(await clean(SVG))).toBe(SVG);
  });

  test.each([
    ['a stylesheet', (digits) => `a { background: url(data:image/jpeg;base64,${digits}) } /* é */`],
    ['a readme', (digits) => `[logo]: data:image/jpeg;base64,${digits}\nThe next line`],
  ])('cleans a picture that %s inlines', async (_name, text) => {
    expect(String(await clean(text(TAGGED.jpeg.toString('base64'))))).toBe(text(jpeg.toString('base64')));
  });

  test('leaves a picture alone that a script joins from pieces', async () => {
    const digits = png.toString('base64');
    const script = `logo = 'data:image/png;base64,${digits.slice(0, 48)}' + '${digits.slice(48)}';`;
    expect(String(await clean(script))).toBe(script);
  });

  test('refuses a TIFF under any name', async () => {
    await expect(clean(exifBlock(1))).rejects.toThrow(/^a\.png holds a picture that is a TIFF/);
  });

  test('ends on any damaged picture, with a result or a refusal that names the file', async () => {
    const damage = fc.tuple(fc.constantFrom(...Object.values(TAGGED), avif), fc.nat(), fc.nat(), fc.nat(255));
    await fc.assert(
      fc.asyncProperty(damage, async ([picture, cut, at, value]) => {
        const damaged = Buffer.from(picture.subarray(0, picture.length - (cut % 2) * (cut % picture.length)));
        damaged[at % damaged.length] = value;
        const outcome = await clean(damaged).then(
          ({ length }) => length <= damaged.length,
          ({ code }) => code === 'picture/metadata',
        );
        expect(outcome).toBe(true);
      }),
      { numRuns: 500, seed: 17 },
    );
  });
});
