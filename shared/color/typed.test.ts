import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatHex } from './hex';
import { formatColor } from './notation';
import { readColor } from './typed';

test.each([
  ['f00', '#FF0000'],
  [' "#0a84ff"; ', '#0A84FF'],
  ['\u200f#١٢٣٤٥٦', '#123456'],
  ['0x80FF0000', '#80FF0000'],
  ['Teal', '#008080'],
  ['rgb(10 132 255 / 50%)', '#800A84FF'],
  ['hsl(120, 100%, 50%)', '#00FF00'],
  ['1, 2, 3', '#010203'],
])('%j is %s', (text, hex) => {
  expect(formatHex(readColor(text, 'first').value, 'first')).toBe(hex);
});

test.each([
  ['#1234', 'last', /has 4 digits/],
  ['#12345', 'last', /has 5 digits. A colour has 6, or 8/],
  ['1234567', 'first', /has 7 digits/],
  ['#12345G', 'last', /"G" is no hex digit/],
  ['#12345678', 'none', /cannot have an opacity/],
  ['transparent', 'none', /cannot have an opacity/],
  ['rgb(300, 0, 0)', 'last', /0 to 255/],
  ['0,0,256', 'last', /0 to 255/],
  ['rgb(1, 2, 3', 'last', /closing bracket/],
  ['rgba(1, 2, 3, 50)', 'last', /opacity runs/],
  ['hsl(0, 300%, 50%)', 'last', /0 to 100%/],
  ['tea', 'last', /Type a colour/],
  ['', 'last', /Type a colour/],
])('%j is refused with its cause', (text, order, fault) => {
  expect(readColor(text, order)).toEqual({ fault: expect.stringMatching(fault) });
});

test('a colour is read back from every notation that a field shows', () => {
  const byte = fc.nat(255);
  const colors = fc.record({ red: byte, green: byte, blue: byte, alpha: byte.map((value) => value / 255) });
  fc.assert(
    fc.property(
      colors,
      fc.constantFrom('first', 'last'),
      fc.constantFrom('hex', 'bare', 'decimal'),
      (value, order, notation) => {
        expect(readColor(formatColor(value, order, notation), order)).toEqual({ value });
      },
    ),
  );
});
