import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseCssColor } from './css';
import { formatHex, parseHex } from './hex';
import { fromOklch, toOklch } from './oklch';
import { contrastRatio, WHITE } from './rgba';

const byte = fc.integer({ min: 0, max: 255 });
const colors = fc.record(
  { red: byte, green: byte, blue: byte, alpha: byte.map((value) => value / 255) },
  { noNullPrototype: true },
);

test('the same eight digits are two colours', () => {
  expect(parseHex('#80FF0000', 'first')).toEqual({ red: 255, green: 0, blue: 0, alpha: 128 / 255 });
  expect(parseHex('#80FF0000', 'last')).toEqual({ red: 128, green: 255, blue: 0, alpha: 0 });
});

test('every colour survives hex in both orders, and OKLCH', () => {
  fc.assert(
    fc.property(colors, fc.constantFrom('first', 'last'), (color, order) => {
      expect(parseHex(formatHex(color, order), order)).toEqual(color);
      expect(fromOklch(toOklch(color), color.alpha)).toEqual(color);
    }),
  );
});

test('a colour outside sRGB keeps its lightness and hue', () => {
  const { lightness, chroma, hue } = toOklch(fromOklch({ lightness: 0.7, chroma: 0.4, hue: 150 }, 1));
  expect([lightness, hue / 360]).toEqual([expect.closeTo(0.7, 2), expect.closeTo(150 / 360, 2)]);
  expect(chroma).toBeLessThan(0.25);
});

test.each([
  ['Teal', '#008080'],
  ['rgb(1, 2, 3)', '#010203'],
  ['rgba(255 0 0 / 50%)', '#80FF0000'],
  ['constructor', undefined],
])('CSS %s is %s', (css, hex) => {
  const color = parseCssColor(css);
  expect(color && formatHex(color, 'first')).toBe(hex);
});

test('contrast follows WCAG, after compositing', () => {
  const onWhite = (hex) => contrastRatio(parseHex(hex, 'first'), WHITE);
  expect([onWhite('#767676'), onWhite('#777777'), onWhite('#00000000')]).toEqual([
    expect.closeTo(4.542, 3),
    expect.closeTo(4.478, 3),
    1,
  ]);
});
