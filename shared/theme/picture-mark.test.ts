import { loadImage } from '@napi-rs/canvas';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { picture, SVG } from '../../e2e/support/fixtures.ts';
import { inspectPicture } from './picture-info';
import { readMark, withMark } from './picture-mark';

const PICTURES = [
  ['png', picture(8, 8, 'png')],
  ['jpeg', picture(8, 8, 'jpeg')],
  ['svg', Buffer.from(SVG)],
];

test.each(PICTURES)('a marked %s is still a whole picture, and gives any text back', async (type, bytes) => {
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(fc.constant('--> & "x" --'), fc.string({ unit: 'grapheme', minLength: 1, maxLength: 12 })),
      async (text) => {
        const marked = withMark(bytes, type, text);
        expect(await inspectPicture(marked)).toMatchObject({ type, cutOff: false, mark: text });
        expect((await loadImage(Buffer.from(marked))).width).toBeGreaterThan(0);
      },
    ),
    { numRuns: 25 },
  );
});

test.each(PICTURES)('the mark of a %s is void once a byte changes, or anything is added', (type, bytes) => {
  const marked = Buffer.from(withMark(bytes, type, 'recipe'));
  expect(readMark(bytes)).toBeUndefined();
  expect(readMark(Buffer.concat([marked, Buffer.alloc(64, 'x')]))).toBeUndefined();
  fc.assert(
    fc.property(fc.nat(bytes.length - 13), (index) => {
      const edited = Buffer.from(marked);
      edited[index] ^= 1;
      expect(readMark(edited)).toBeUndefined();
    }),
  );
});
