import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText, encodeText, ENCODINGS } from './encoding';

test('any bytes are saved back unchanged', () => {
  fc.assert(
    fc.property(
      fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff], [0x7b, 0]),
      fc.uint8Array(),
      (start, rest) => {
        const bytes = Uint8Array.from([...start, ...rest]);
        expect(encodeText(decodeText(bytes)).bytes).toEqual(bytes);
      },
    ),
  );
});

test('any text survives every Unicode form, and the form is recognised', () => {
  const forms = fc.constantFrom(...ENCODINGS.filter((encoding) => encoding !== 'windows-1252'));
  fc.assert(
    fc.property(forms, fc.string({ unit: 'binary' }), (encoding, rest) => {
      const text = `{"${rest}`;
      expect(decodeText(encodeText({ text, encoding }).bytes)).toEqual({ text, encoding });
    }),
  );
});

test('bytes that are not UTF-8 are read as Windows-1252', () => {
  expect(decodeText(Uint8Array.from([0x93, 0x43, 0x61, 0x66, 0xe9, 0x94, 0x80]))).toEqual({
    text: '“Café”€',
    encoding: 'windows-1252',
  });
});

test('text that Windows-1252 cannot hold is saved as UTF-8, not lost', () => {
  const { bytes, encoding } = encodeText({ text: 'é سمة', encoding: 'windows-1252' });
  expect([encoding, Buffer.from(bytes).toString()]).toEqual(['utf-8', 'é سمة']);
});
