import fc from 'fast-check';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../../e2e/support/cli.ts';
import { starterFolder } from '../../e2e/support/fixtures.ts';
import { converted } from '../../electron/workspace/recolor';
import { loadTheme } from '../../electron/workspace/theme';
import { parseHex } from '../color/hex';
import { toOklch } from '../color/oklch';
import { BLACK, contrastRatio, sameColor, WHITE } from '../color/rgba';
import { sourceKey } from '../document/pointer';
import { FORMATS } from '../formats/registry';
import { withEdits } from '../theme/edit';
import { colorsOfTheme } from './carry';
import { generatePalette, twinOf } from './generate';
import { brightnessOf, paletteOf } from './roles';
import { shiftColors, swatchesOf } from './swatches';
import { readTokenFile, TOKEN_FILES } from './token-files';

const byte = fc.integer({ min: 0, max: 255 });
const opaque = fc.record(
  { red: byte, green: byte, blue: byte, alpha: fc.constant(1) },
  { noNullPrototype: true },
);
const translucent = fc.tuple(opaque, byte).map(([color, alpha]) => ({ ...color, alpha: alpha / 255 }));
const hex = (text) => parseHex(text, 'last');
const textFile = (path, text) => ({
  kind: 'text',
  path,
  text: typeof text === 'string' ? text : JSON.stringify(text),
});

const blank = await loadTheme(starterFolder('blank'));
const cars = await blank.format.loadDesign();

test('a twin has the other brightness and the same hues, and fixed colours stay', () => {
  const dark = paletteOf(swatchesOf(cars, blank.files));
  const { palette: light } = twinOf(dark, { fixed: { error: dark.error } });
  expect([brightnessOf(light), brightnessOf(twinOf(light).palette), light.error]).toEqual([
    'light',
    'dark',
    dark.error,
  ]);
  expect(Math.abs(toOklch(light.accent).hue - toOklch(dark.accent).hue)).toBeLessThan(6);
  expect(contrastRatio(light.accent, light.surfaceHigh)).toBeGreaterThan(4.5);
});

describe.each(FORMATS.map(({ id }) => id))('%s', async (id) => {
  const { starters } = await FORMATS.find((format) => format.id === id).load();
  const { format, files } = await loadTheme(join(ROOT, 'resources/starters', id, starters[0]));
  const design = await format.loadDesign();
  const swatches = swatchesOf(design, files).filter(({ control }) => control.value);

  test('a shift changes no byte but those of unlocked colours, and keeps alpha', () => {
    expect(shiftColors(design, swatches, { hue: 0, chroma: 1, lightness: 0 })).toEqual([]);
    const masked = (edited) =>
      [...edited.values()].map(({ text }) => text?.replace(/#[0-9a-f]{6,8}\b/gi, '#'));
    fc.assert(
      fc.property(fc.subarray(swatches), fc.integer({ min: 1, max: 359 }), (locked, hue) => {
        const locks = locked.map(({ control }) => sourceKey(control.source));
        const edits = shiftColors(design, swatches, { hue, chroma: 0.8, lightness: 0.02 }, locks);
        const after = withEdits(files, edits);
        expect(masked(after)).toEqual(masked(files));
        expect(
          edits
            .flatMap(({ file, changes }) => changes.map(({ pointer }) => sourceKey({ file, pointer })))
            .filter((key) => locks.includes(key)),
        ).toEqual([]);
        expect(colorsOfTheme(design, after).colors.map(({ color }) => color.alpha)).toEqual(
          swatches.map(({ color }) => color.alpha),
        );
      }),
      { numRuns: 10 },
    );
  });

  test('takes a palette with its alpha, or says that the alpha did not carry', async () => {
    await fc.assert(
      fc.asyncProperty(translucent, fc.constantFrom(BLACK, WHITE), async (color, ground) => {
        const colors = [
          { name: 'brand', role: 'accent', color },
          { name: 'bg', role: 'background', color: ground },
          { name: 'odd', color },
        ];
        const { theme, report } = await converted({ colors, skipped: [] }, id);
        const look = design.palette?.lookFor?.(theme.files, ground === BLACK ? 'dark' : 'light');
        const { accent, background } = paletteOf(swatchesOf(design, theme.files, look));
        const losesAlpha = design.alphaOrder === 'none' && color.alpha < 1;
        expect([sameColor(accent, losesAlpha ? { ...color, alpha: 1 } : color), background]).toEqual([
          true,
          ground,
        ]);
        expect(report.notCarried.map(({ name }) => name)).toEqual([
          'odd',
          ...(losesAlpha ? ['The alpha of brand'] : []),
        ]);
        expect(format.check(theme.files).filter(({ severity }) => severity === 'error')).toEqual([]);
      }),
      { numRuns: 5 },
    );
  });
});

test.each(Object.entries(TOKEN_FILES))(
  '%s keeps every colour, its alpha and its role',
  (_id, { name, write }) => {
    fc.assert(
      fc.property(translucent, translucent, (first, second) => {
        const colors = [
          { name: 'x', role: 'onSurfaceVariant', color: first },
          { name: 'primary', color: second },
        ];
        const read = readTokenFile(textFile(name, write(colors)), 'dark').colors;
        expect(read.map(({ role, color }, index) => [role, sameColor(color, colors[index].color)])).toEqual([
          ['onSurfaceVariant', true],
          [undefined, true],
        ]);
      }),
    );
  },
);

test.each([
  [
    'tokens with aliases and other colour spaces',
    'a.json',
    {
      blue: { $value: { colorSpace: 'hsl', components: [216, 100, 50] } },
      color: {
        $type: 'color',
        brand: { primary: { $value: '{blue}' } },
        background: { $value: { colorSpace: 'oklch', components: [1, 0, 'none'] } },
        loop: { $value: '{color.loop}' },
      },
    },
  ],
  [
    'CSS variables',
    'a.css',
    ':root { --blue: rgb(0 102 255); --color-primary: var(--blue); --bg: white; --loop: var(--loop) } .dark { --bg: #000 }',
  ],
  [
    'a Material theme',
    'a.json',
    {
      schemes: {
        dark: { primary: '#111111' },
        light: { primary: '#0066FF', background: '#FFFFFF', loop: '?' },
      },
    },
  ],
])('reads %s', (_name, path, text) => {
  const { colors, skipped } = readTokenFile(textFile(path, text), 'light');
  expect(paletteOf(colors)).toEqual({ accent: hex('#0066ff'), background: WHITE });
  expect(skipped).toMatchObject([{ name: expect.stringContaining('loop') }]);
});

test('a component that is no number never reads as 0', () => {
  const token = (...components) => ({ $value: { colorSpace: 'srgb', components } });
  const file = textFile('a.json', {
    primary: token('0', '0.4', '1'),
    background: token('n/a', 1, 1),
    error: token(null, 1, 1),
  });
  const { colors, skipped } = readTokenFile(file, 'light');
  expect([paletteOf(colors), skipped.map(({ name }) => name)]).toEqual([
    { accent: hex('#0066ff') },
    ['background', 'error'],
  ]);
});

test('a brand colour is never called both too dark and too light', () => {
  for (const typed of ['#0a84ff', '#e8590c', '#777777', '#ffd400', '#173a7a', '#e10600']) {
    const caveats = ['dark', 'light'].map(
      (brightness) => generatePalette({ brightness, fixed: { accent: hex(typed) } }).caveat ?? '',
    );
    expect(caveats.filter((caveat) => /too (dark|light)/.test(caveat)).length, typed).toBeLessThan(2);
  }
});

test('the colour that is offered for a translucent brand colour does read', () => {
  const caveatOf = (accent) => generatePalette({ brightness: 'dark', fixed: { accent } }).caveat;
  const [, offered] = /(#\w{6}) would read/.exec(caveatOf({ ...hex('#000000'), alpha: 0.2 }));
  expect(caveatOf(hex(offered))).toBeUndefined();
});

test('a brand colour that fails only on its own tint is told so, and reads on the plain surfaces', () => {
  const { palette, caveat } = generatePalette({ brightness: 'light', fixed: { accent: hex('#0b7a75') } });
  expect(caveat).toContain('tinted with it');
  expect(contrastRatio(palette.accent, palette.surfaceHigh)).toBeGreaterThanOrEqual(4.5);
});
