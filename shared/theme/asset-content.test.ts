import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FONT, picture, SVG } from '../../e2e/support/fixtures.ts';
import { StudioError } from '../errors';
import { extensionsFor } from './asset-content';

const withLength = (start, write) => {
  const bytes = Buffer.concat([Buffer.from(start, 'latin1'), Buffer.alloc(200 - start.length)]);
  write(bytes);
  return bytes;
};
const SAMPLES = {
  png: picture(40, 30),
  jpg: picture(40, 30, 'jpeg'),
  webp: picture(40, 30, 'webp'),
  svg: Buffer.from(SVG),
  ttf: readFileSync(FONT),
  woff: withLength('wOFF', (bytes) => bytes.writeUInt32BE(200, 8)),
  woff2: withLength('wOF2', (bytes) => bytes.writeUInt32BE(200, 8)),
  bmp: withLength('BM\xc8', (bytes) => bytes.writeUInt32LE(40, 14)),
  ico: withLength('\0\0\x01\0\x01\0', (bytes) => [bytes.writeUInt32LE(178, 14), bytes.writeUInt32LE(22, 18)]),
};

test.each(Object.entries(SAMPLES))(
  '%s is known by its content, and refused without its end',
  async (type, bytes) => {
    expect((await extensionsFor('a.gif', bytes))[0]).toBe(type);
    await expect(extensionsFor('a.gif', bytes.subarray(0, -6))).rejects.toThrow('a.gif is cut off');
  },
);

test('what only has the name of a picture or a font is refused, and a target’s own type passes', async () => {
  const page = Buffer.from('<!doctype html><title>Not found</title>');
  for (const name of ['a.png', 'a.woff2'])
    await expect(extensionsFor(name, page)).rejects.toThrow(`${name} is not`);
  await expect(extensionsFor('a.bin', Buffer.of())).rejects.toThrow('a.bin is empty');
  expect(await extensionsFor('a.bin', Buffer.of(0x19, 0x12))).toEqual(['bin']);
});

test('a picture of too many pixels is refused with the limit', async () => {
  const huge = Buffer.from(SAMPLES.png);
  for (const offset of [16, 20]) huge.writeUInt32BE(20_000, offset);
  await expect(extensionsFor('a.png', huge)).rejects.toThrow('20000 × 20000, over the limit of 128,000,000');
});

test('damaged content is taken or refused by name, and never breaks the reader', () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...Object.values(SAMPLES)),
      fc.nat(60),
      fc.uint8Array({ maxLength: 40 }),
      async (sample, kept, rest) => {
        const outcome = await extensionsFor('a.png', Buffer.concat([sample.subarray(0, kept), rest])).catch(
          (error) => error,
        );
        if (!Array.isArray(outcome)) expect(outcome).toBeInstanceOf(StudioError);
      },
    ),
    { seed: 18, numRuns: 500 },
  ));
