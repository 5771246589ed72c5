// The pure step, on a real brand of every format.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { brandWith, FONTS, newBrand } from '../../e2e/support/brands.ts';
import { colorsFromSeed, withColor, withSeed } from '../../shared/brand/brand';
import { halvesOf } from '../../shared/brand/colors';
import { inStep } from '../../shared/brand/member';
import { readPlace } from '../../shared/brand/step';
import { formatHex, parseHex } from '../../shared/color/hex';
import { fromOklch, toOklch } from '../../shared/color/oklch';
import { sourceKey } from '../../shared/document/pointer';
import { formatById } from '../../shared/formats/registry';
import { hueGap } from '../../shared/palette/follow';
import { swatchesOf } from '../../shared/palette/swatches';
import { recipeOf } from '../../shared/pictures/painted';
import { withEdits } from '../../shared/theme/edit';
import { indexFiles } from '../../shared/theme/files';
import { loadStarter } from '../workspace/copy';
import { applyBrand } from './apply';
import { colorsOfTheme } from './create';

const scratch = mkdtempSync(join(tmpdir(), 'brand-'));
let made, members, dressed;

beforeAll(async () => {
  made = await newBrand(scratch, { logo: '#FFB347', body: FONTS.wide });
  members = await Promise.all(
    made.loaded.members.map(async (member) => ({
      ...member,
      ...member.theme,
      design: await member.theme.format.loadDesign(),
    })),
  );
  dressed = [
    made.brand,
    await brandWith(made.context, { seed: '#000' }),
    await brandWith(made.context, { seed: '#000', logo: '#111111', body: FONTS.narrow, heading: FONTS.wide }),
  ];
});
afterAll(() => rmSync(scratch, { recursive: true }));

const step = ({ design, brightness }, files, brand, more = {}) =>
  inStep(design, files, brand, { brightness, ...more });
const memberAt = (path) => members.find((each) => each.path === path);
const swatchesIn = ({ design, brightness }, files) =>
  halvesOf(design, files, brightness).flatMap(({ look }) => swatchesOf(design, files, look));
const contentsOf = (files) =>
  Object.fromEntries([...files].map(([path, file]) => [path, file.text ?? file.bytes]));
const withValue = (files, { file, pointer }, value) =>
  withEdits(files, [{ file, changes: [{ kind: 'set', pointer, value }] }]);

const seeds = fc.stringMatching(/^#[0-9a-fA-F]{6}$/);
const brands = fc.tuple(seeds, fc.nat(2)).map(([seed, dress]) => withSeed(dressed[dress], seed));
const anyMember = fc.constantFrom('car-dark', 'car-light', 'league', 'device', 'site', 'chat');

test('a new brand has six themes of their own names and ids, which pass their checks and are in step', async () => {
  expect(
    members.map(({ path, format, files }) => [
      path,
      format.identify(files).id,
      format.check(files).filter(({ severity }) => severity !== 'hint'),
    ]),
  ).toEqual([
    ['car-dark', 'quay-dark', []],
    ['car-light', 'quay-light', []],
    ['league', 'my.quay_league', []],
    ['device', 'quay-device', []],
    ['site', 'quay-site', []],
    ['chat', 'quay-chat', []],
  ]);
  expect((await applyBrand(made.loaded, made.context)).replacements).toEqual([]);
});

test('applying twice changes nothing, and going back to a brand gives its very texts', () => {
  fc.assert(
    fc.property(anyMember, brands, brands, (path, first, second) => {
      const member = memberAt(path);
      const { files, overrides } = step(member, member.files, first);
      expect(overrides).toEqual([]);
      expect(step(member, files, first).files).toBe(files);
      expect(contentsOf(step(member, step(member, files, second).files, first).files)).toEqual(
        contentsOf(files),
      );
    }),
    { numRuns: 18 },
  );
});

test('overrides and comments survive any brands, and a reset gives the brand’s value again', () => {
  fc.assert(
    fc.property(anyMember, fc.nat(), brands, brands, (path, index, first, last) => {
      const member = memberAt(path);
      const swatches = swatchesIn(member, member.files);
      const { source } = swatches[index % swatches.length].control;
      const commented = (files) =>
        withEdits(files, [{ file: source.file, edits: [{ offset: 0, length: 0, content: '/* mine */ ' }] }]);
      const own = commented(withValue(member.files, source, '#123457'));
      const { files, overrides } = step(member, step(member, own, first).files, last);
      expect(readPlace(files, source)).toBe('#123457');
      expect(overrides).toMatchObject([{ kind: 'color', source, own: { text: '#123457' } }]);

      const reset = step(member, files, last, { reset: [overrides[0].key] });
      expect(reset.overrides).toEqual([]);
      expect(contentsOf(reset.files)).toEqual(contentsOf(commented(step(member, member.files, last).files)));
    }),
    { numRuns: 12 },
  );
});

test.each([
  ['#fff3b0', { first: '#fff3b0', last: '#fff3b0', none: '#fff3b0' }],
  ['#1122CC80', { first: '#801122CC', last: '#1122CC80', none: '#1122CC' }],
])('the brand’s colour %s stands as typed in every half of every member', (seed, written) => {
  for (const member of members) {
    const { files } = step(member, member.files, withSeed(made.brand, seed));
    const accents = swatchesIn(member, files).filter(({ role }) => role === 'accent');
    expect(new Set(accents.map(({ control }) => readPlace(files, control.source)))).toEqual(
      new Set([written[member.design.alphaOrder]]),
    );
  }
});

test.each([140, 320])('with a brand colour of hue %d, only statuses and named hues have another', (hue) => {
  const seed = fromOklch({ lightness: 0.7, chroma: 0.14, hue }, 1);
  for (const member of members) {
    const strangers = swatchesIn(
      member,
      step(member, member.files, withSeed(made.brand, formatHex(seed, 'none'))).files,
    )
      .filter(({ color }) => toOklch(color).chroma > 0.012 && hueGap(toOklch(color), toOklch(seed)) > 25)
      .filter(
        ({ role, name }) =>
          !['error', 'warning', 'success'].includes(role) && !/^(danger|warning|success|accent)\./.test(name),
      );
    expect(strangers.map(({ name }) => `${member.path} ${name}`)).toEqual([]);
  }
});

test('an override stays one when the brand passes through its colour, and so does a colour that names another', () => {
  const league = memberAt('league');
  const place = (name) => ({ file: 'globals/global_vars.json', pointer: `/${name}` });
  const own = withValue(withValue(league.files, place('Accent'), '#00FF00'), place('Fastest'), '{Ink}');
  const { files, overrides } = step(
    league,
    step(league, own, withSeed(made.brand, '#00FF00')).files,
    made.brand,
  );
  expect(overrides.map(({ name, own: { text } }) => [name, text])).toEqual([
    ['Accent', '#00FF00'],
    ['Fastest', '{Ink}'],
  ]);
  expect(
    contentsOf(step(league, files, made.brand, { reset: overrides.map(({ key }) => key) }).files),
  ).toEqual(contentsOf(league.files));
});

test('a locked colour stays, and a chosen one stands', () => {
  const car = memberAt('car-dark');
  const at = (name) => ({ file: 'theme.json', pointer: `/spec/colors/${name}` });
  const brand = withColor(withSeed(made.brand, '#66CCFF'), 'dark', 'background', '#101418');
  const { files } = step(car, car.files, brand, { locks: [sourceKey(at('accent'))] });
  expect([readPlace(files, at('accent')), readPlace(files, at('background'))]).toEqual([
    '#FFB347',
    '#101418',
  ]);
});

test('the logo and the font reach each format that takes them, and leave with the brand’s', () => {
  const textOf = (path, files = memberAt(path).files) =>
    [...files.values()].flatMap((file) => (file.path.startsWith('.') ? [] : [file.path, file.text])).join();
  const icon = (files) =>
    recipeOf(files, readPlace(files, { file: 'theme.json', pointer: '/icon' }).replace('./', ''));
  const car = memberAt('car-dark');
  expect(textOf('car-dark')).toMatch(/fonts\/Inter_400Regular.ttf[^]*"family": "Inter"/);
  expect(icon(car.files)).toMatchObject({ logo: { width: 512 }, background: 'surfaceHigh' });
  expect(icon(step(car, car.files, dressed[2]).files).background).toBe('white');
  expect(textOf('league')).toMatch(/"Source": "brand-logo.png"[^]*"FontTitle": "Inter_400Regular"/);
  expect(textOf('site')).toMatch(/url\('fonts\/Inter_400Regular.ttf'\)[^]*url\('brand-logo.png'\)/);
  expect(textOf('chat')).toContain("--font-primary: 'Inter', system-ui");
  for (const member of members)
    expect(textOf('', step(member, member.files, dressed[1]).files)).not.toMatch(/Inter|brand-logo/);
});

test.each(['i99dash', 'rlt', 'brookesia', 'lazysite', 'cumcord'])(
  'a brand made from a %s theme leaves it as it is, and takes its tints along',
  async (id) => {
    const theme = await loadStarter(formatById(id));
    const design = await theme.format.loadDesign();
    const brand = { name: 'Own', colors: await colorsOfTheme(theme), fonts: {} };
    const member = { design, brightness: id === 'lazysite' ? 'light' : 'dark' };
    const own = (files) =>
      contentsOf(indexFiles([...files.values()].filter(({ path }) => !path.startsWith('.'))));
    const joined = step(member, theme.files, brand).files;
    expect(own(joined)).toEqual(own(theme.files));

    const green = step(member, joined, withSeed(brand, '#58A700')).files;
    const old = toOklch(parseHex(brand.colors[member.brightness].accent.value, 'last'));
    const left = swatchesIn(member, green).filter(
      ({ color }) => toOklch(color).chroma > 0.02 && hueGap(toOklch(color), old) < 10,
    );
    expect(left.map(({ name }) => name).filter((name) => !/^(error|success)/.test(name))).toEqual([]);
    expect(own(step(member, green, brand).files)).toEqual(own(theme.files));
  },
);

test('a theme with no known accent says so', () => {
  const league = memberAt('league');
  const files = indexFiles([league.files.get('theme_description.json')]);
  expect(step(league, files, { name: 'A', colors: colorsFromSeed('red'), fonts: {} }).caveats).toEqual([
    expect.stringContaining('accent'),
  ]);
});
