import fc from 'fast-check';
import { expect, test } from 'vitest';
import { starterFolder } from '../../e2e/support/fixtures.ts';
import { loadTheme } from '../../electron/workspace/theme';
import { formatHex, parseHex } from '../color/hex';
import { toOklch } from '../color/oklch';
import { BLACK, composite, contrastRatio, mixRgb, WHITE } from '../color/rgba';
import { confusedIn } from '../color/vision';
import { marksOf } from '../legibility/marks';
import { centerOf } from '../scene/box';
import { withEdits } from '../theme/edit';
import { generatePalette, MOODS } from './generate';
import { SURFACES } from './roles';
import { applyPalette } from './swatches';

const byte = fc.integer({ min: 0, max: 255 });
const opaque = fc.record(
  { red: byte, green: byte, blue: byte, alpha: fc.constant(1) },
  { noNullPrototype: true },
);

const blank = await loadTheme(starterFolder('blank'));
const cars = await blank.format.loadDesign();
const demands = cars.palette.demands(blank.files);
const measure = (text, { size }) => (text.length * size) / 2;
const roleOf = (ink) => ink?.source?.pointer.split('/').at(-1);

/** The backdrop's colour at a point, in a palette. */
function gradientAt({ width, height }, { x, y }, { background, accent, secondary }) {
  const along = (x * width + y * height) / (width ** 2 + height ** 2);
  if (along < 0.5) return mixRgb(background, accent, 0.22 * Math.max(0, 1 - along / 0.36));
  return mixRgb(background, secondary, 0.18 * Math.max(0, (along - 0.64) / 0.36));
}

/** Each text and icon of the app's screens, as its ink and ground in any palette. Painting 2,000 themes would take an hour. */
function pairings() {
  const preview = cars.preview(blank.files);
  const found = new Map();
  const colorIn = (palette, ink) => ({ ...(palette[roleOf(ink)] ?? ink.color), alpha: ink.color.alpha });
  for (const view of preview.views.filter(({ caveat, isSpecimen }) => !caveat && !isSpecimen)) {
    for (const screen of cars.screens.filter(({ isDefault }) => isDefault)) {
      const marks = marksOf(preview.layout(view.id, screen, { fontScale: 1, measure }), measure);
      // The sheet is the last four marks of its view, and the rest lie under its barrier.
      for (const { node, box, grounds } of view.id === 'dialog' ? marks.slice(-4) : marks) {
        if (node.ink.isAdvisory) continue;
        const layers = grounds.toReversed();
        const isOnBackdrop = layers[0].fill.stops !== undefined;
        const key = JSON.stringify([
          node.ink,
          layers.map(({ fill }) => fill),
          isOnBackdrop && [screen.id, box],
        ]);
        found.set(key, {
          role: roleOf(node.ink) ?? roleOf(grounds[0].fill),
          ratioIn: (palette) =>
            contrastRatio(
              colorIn(palette, node.ink),
              layers.reduce(
                (ground, layer) =>
                  layer.fill.stops
                    ? gradientAt(layer.box, centerOf(box), palette)
                    : composite(colorIn(palette, layer.fill), ground),
                BLACK,
              ),
            ),
        });
      }
    }
  }
  return [...found.values()];
}

test.each([
  ['dark', 'error'],
  ['light', 'accent'],
])(
  '1,000 %s car palettes keep their seed, and are legible under the fixed inks or say why not',
  (brightness, twoRoles) => {
    const pairs = pairings();
    expect(new Set(pairs.map(({ role }) => role))).toEqual(
      new Set(['onSurface', 'onSurfaceVariant', 'outline', 'accent', 'secondary', 'error']),
    );
    const isLegible = ({ role, ratioIn }, palette) => ratioIn(palette) >= (role === twoRoles ? 4 : 4.5);
    fc.assert(
      fc.property(opaque, fc.constantFrom(...MOODS), (accent, mood) => {
        const { palette, caveat } = generatePalette({ brightness, mood, fixed: { accent }, demands });
        const typed = formatHex(accent, 'first').toLowerCase();
        const files = withEdits(blank.files, applyPalette(cars, blank.files, palette, { typed }));
        expect(blank.format.check(files)).toEqual([]);
        expect(JSON.parse(files.get('theme.json').text).spec).toMatchObject({
          brightness,
          colors: { accent: typed },
        });

        const failing = new Set(pairs.filter((pair) => !isLegible(pair, palette)).map(({ role }) => role));
        expect([...failing].filter((role) => !caveat || role !== 'accent')).toEqual([]);
        // The caveat is for a seed that is at best on the edge.
        if (caveat)
          expect(
            Math.min(...pairs.filter(({ role }) => role === 'accent').map(({ ratioIn }) => ratioIn(palette))),
          ).toBeLessThan(twoRoles === 'accent' ? 4.2 : 4.7);
        const { error, warning, neutral } = palette;
        expect(
          [confusedIn(error, warning), confusedIn(error, neutral), confusedIn(warning, neutral)].flat(),
        ).toEqual([]);
      }),
      { numRuns: 1000 },
    );
  },
);

test.each([
  ['a car', demands],
  ['any other target', undefined],
])('for %s, dark surfaces are told apart and a light theme’s warning is amber', (_name, asked) => {
  fc.assert(
    fc.property(opaque, fc.constantFrom(...MOODS), (accent, mood) => {
      const [dark, light] = ['dark', 'light'].map(
        (brightness) => generatePalette({ brightness, mood, fixed: { accent }, demands: asked }).palette,
      );
      const levels = SURFACES.map((role) => toOklch(dark[role]).lightness);
      expect(Math.min(...levels.slice(1).map((level, index) => level - levels[index]))).toBeGreaterThan(0.03);
      const { lightness, chroma, hue } = toOklch(light.warning);
      expect([lightness > 0.5, chroma > 0.1, hue > 60 && hue < 85]).toEqual([true, true, true]);
    }),
  );
});

test('one candidate has no second hue', () => {
  const accent = { red: 255, green: 122, blue: 26, alpha: 1 };
  const turns = MOODS.map(
    (mood) =>
      toOklch(generatePalette({ brightness: 'dark', mood, fixed: { accent }, demands }).palette.secondary)
        .hue - toOklch(accent).hue,
  );
  expect(turns.filter((turn) => Math.abs(turn) < 5)).toHaveLength(1);
});

test('a seed that the app’s black cannot be read on is kept, and the caveat names one that would do', () => {
  const { palette, caveat } = generatePalette({
    brightness: 'light',
    fixed: { accent: { red: 23, green: 58, blue: 122, alpha: 1 } },
    demands,
  });
  expect([
    formatHex(palette.accent, 'none'),
    palette.onAccent,
    contrastRatio(WHITE, palette.secondary) >= 4.5,
  ]).toEqual(['#173A7A', BLACK, true]);
  expect(caveat).toMatch(/writes black .* 1\.92:1.* #[\dA-F]{6} would read/);
});

test('the colour that a caveat offers gets no caveat itself', () => {
  const recipe = fc.record({
    brightness: fc.constantFrom('dark', 'light'),
    demands: fc.constantFrom(demands, undefined),
  });
  fc.assert(
    fc.property(opaque, recipe, (seed, rest) => {
      const caveatOf = (accent) => generatePalette({ ...rest, fixed: { accent } }).caveat;
      const offered = /(#\w{6}) would read/.exec(caveatOf(seed) ?? '')?.[1];
      if (offered) expect(caveatOf(parseHex(offered, 'last'))).toBeUndefined();
    }),
    {
      numRuns: 100,
      seed: 1,
      examples: [
        [
          { red: 211, green: 0, blue: 0, alpha: 1 },
          { brightness: 'light', demands },
        ],
      ],
    },
  );
});
