import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText, encodeText, ENCODINGS, requireText } from './encoding';

test('any bytes are either refused or saved back unchanged', () => {
  fc.assert(
    fc.property(
      fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff], [0x7b, 0]),
      fc.oneof(fc.uint8Array(), fc.uint8Array({ max: 127 })),
      (start, rest) => {
        const bytes = Uint8Array.from([...start, ...rest]);
        const decoded = decodeText(bytes);
        if ('text' in decoded) expect(encodeText(decoded)).toEqual(bytes);
        else expect(decoded.line).toBeGreaterThan(0);
      },
    ),
  );
});

test('any text survives every Unicode form, and the form is recognised', () => {
  fc.assert(
    fc.property(fc.constantFrom(...ENCODINGS), fc.string({ unit: 'binary' }), (encoding, rest) => {
      const text = `{"${rest}`;
      expect(decodeText(encodeText({ text, encoding }))).toEqual({ text, encoding });
    }),
  );
});

test.each([
  ['Windows-1251', [0xcb, 0xe8, 0xe3, 0xe0]],
  ['Windows-1252', [0x43, 0x61, 0x66, 0xe9]],
  ['Windows-1256', [0xd3, 0xe3, 0xc9]],
  ['GBK', [0xd6, 0xf7, 0xcc, 0xe2]],
  ['Shift-JIS', [0x83, 0x65, 0x81, 0x5b]],
])('%s is refused with the line, not guessed at', (_name, letters) => {
  expect(() => requireText(Uint8Array.from([0x7b, 0x0a, 0x22, ...letters, 0x22]), 'a.json')).toThrow(
    'a.json is not UTF-8: line 2 holds bytes of another encoding. Save it as UTF-8.',
  );
});

test('UTF-16 with no byte-order mark is refused by name', () => {
  expect(() => requireText(Buffer.from('{}', 'utf16le'), 'a.json')).toThrow('UTF-16 with no byte-order mark');
});
