import fc from 'fast-check';
import { expect, test } from 'vitest';
import { filesOf } from '../../e2e/support/files.ts';
import { colorsFromSeed, withColor, withSeed } from './brand';
import { changedBrandText, newBrandText, readBrandFile } from './file';

const fileOf = (text) => filesOf({ 'brand.json': text }).get('brand.json');
const QUAY = {
  name: 'Quay',
  fonts: {},
  colors: colorsFromSeed('#0a84ff'),
  themes: [{ path: 'car', brightness: 'dark' }],
};

test('any brand can be edited into any other, and comments stay', () => {
  const hex = fc.oneof(
    fc.stringMatching(/^#[0-9a-fA-F]{6}$/),
    fc.stringMatching(/^#[0-9A-F]{6}[0-9A-E]{2}$/),
  );
  const optional = (each) => fc.option(each, { nil: undefined });
  const brands = fc
    .record({
      seed: hex,
      ground: optional(hex),
      logo: optional(fc.constant('logo.svg')),
      paths: fc.subarray(['a', 'b', 'c']),
    })
    .map(({ seed, ground, logo, paths }) => ({
      ...withColor(withSeed(QUAY, seed), 'light', 'background', ground),
      logo,
      themes: paths.map((path) => ({ path, brightness: 'light' })),
    }));
  fc.assert(
    fc.property(brands, brands, (before, after) => {
      const text = changedBrandText(
        fileOf(newBrandText(before).replace('"name"', '// ours\n  "name"')),
        after,
      );
      expect(readBrandFile(fileOf(text))).toEqual(after);
      expect(text).toContain('// ours');
      expect(changedBrandText(fileOf(text), after)).toBe(text);
    }),
    { numRuns: 60 },
  );
});

test('a colour may be a plain text, and other tools’ keys pass', () => {
  const token = { $value: 'tomato', $description: 'Ours' };
  const file = fileOf({
    version: 1,
    name: 'Quay',
    colors: { dark: { accent: token }, light: { accent: token } },
    themes: [],
  });
  expect(readBrandFile(file).colors.dark.accent).toEqual({ value: 'tomato' });
  expect(changedBrandText(file, withSeed(readBrandFile(file), '#112233'))).toMatch(/"#112233"[^]*"Ours"/);
});

test.each([
  ['"name": "Quay",', '"name": "Quay"', /^brand.json:[34]:\d+: /],
  ['"Quay"', '" "', 'brand.json:3:11: A brand needs a name.'],
  ['"fonts"', '"font"', /^brand.json:4:\d+: "font" is no key here/],
  ['"fonts"', '"logo": "../key.png", "fonts"', 'brand.json:4:11: This must be a path inside'],
  ['"accent"', '"acent"', /^brand.json:\d+:\d+: "(accent" is missing|acent" is no key)/],
  ['#0a84ff', '#0a84f', /^brand.json:16:18: .* is not a colour/],
  ['#0a84ff', '#ff0000', '"hex" says #ff0000, but "components" say #0A84FF'],
  ['"version": 1', '"version": 2', 'from a newer Theme Studio'],
])('changing %s to %s is refused, with its place', (from, to, message) => {
  expect(() => readBrandFile(fileOf(newBrandText(QUAY).replace(from, to)))).toThrow(message);
});
