import { createCanvas } from '@napi-rs/canvas';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, runCli } from '../../e2e/support/cli.ts';
import { write } from '../../e2e/support/files.ts';
import { manifest, scratchFolder, starterFolder, themeFolder } from '../../e2e/support/fixtures.ts';
import { parseHex } from '../../shared/color/hex';
import { BLACK, contrastRatio, WHITE } from '../../shared/color/rgba';
import { i99dash } from '../../shared/formats/i99dash';
import { twinOf } from '../../shared/palette/generate';
import { paletteOf } from '../../shared/palette/roles';
import { applyPalette, swatchesOf } from '../../shared/palette/swatches';
import { withEdits } from '../../shared/theme/edit';
import { loadTheme } from '../workspace/theme';
import { requireLegible } from './audit';

/** One screen is enough for most of these, and four times as quick. */
const CENTRE = ['--screen', 'centre'];

const run = async (...args) => {
  const { code, json } = await runCli([...args, '--json'], { THEME_STUDIO_HOME: scratchFolder() });
  return { code, ...json() };
};
const audit = async (folder, ...flags) => {
  const { code, themes, error } = await run('audit', folder, ...CENTRE, ...flags);
  const [theme] = themes ?? [];
  return {
    code,
    error,
    ...theme,
    findings: theme?.diagnostics.filter(({ severity }) => severity === 'warning'),
  };
};
const jsonIn = (folder) => JSON.parse(readFileSync(join(folder, 'theme.json'), 'utf8'));
const colorsOf = (starter) => jsonIn(starterFolder(starter)).spec.colors;
const dark = (values, others) =>
  themeFolder(manifest({ '/spec/colors': colorsOf('blank'), ...values }), others);
const light = (values) =>
  dark({ '/spec/brightness': 'light', '/spec/colors': colorsOf('glacier-day'), ...values });

test.each([...i99dash.starters, i99dash.blankStarter])(
  'the twin of the starter %s passes, with its wallpaper',
  async (id) => {
    const theme = await loadTheme(starterFolder(id));
    const design = await i99dash.loadDesign();
    const { palette } = twinOf(paletteOf(swatchesOf(design, theme.files)), {
      demands: design.palette.demands(theme.files),
    });
    const files = withEdits(theme.files, applyPalette(design, theme.files, palette));
    expect(
      await requireLegible({ ...theme, files }).catch(({ details, diagnostics = details.diagnostics }) =>
        diagnostics.map(({ message }) => message),
      ),
    ).toBeUndefined();
  },
);

test('#777777 on white fails, the fix is #767676, and nothing else in the file changes', async () => {
  const white = Object.fromEntries(
    ['background', 'surfaceLow', 'surfaceContainer', 'surfaceHigh', 'outlineVariant'].map((name) => [
      name,
      '#FFFFFF',
    ]),
  );
  const colors = { ...colorsOf('glacier-day'), ...white, onSurfaceVariant: '#777777' };
  const paper =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 9"><rect width="16" height="9" fill="#fff"/></svg>';
  const theme = manifest({
    '/spec/brightness': 'light',
    '/spec/colors': colors,
    '/spec/wallpaper/home': './w.svg',
  });
  const folder = themeFolder(`// Mine\r\n${JSON.stringify(theme, null, '\t')}`, { 'w.svg': paper });
  const before = readFileSync(join(folder, 'theme.json'), 'utf8');
  const sheet = ['--view', 'dialog'];
  expect((await audit(folder, ...sheet)).findings).toMatchObject([
    {
      code: 'legibility/contrast',
      pointer: '/spec/colors/onSurfaceVariant',
      message: expect.stringMatching(/^Secondary text .* 4\.47:1 .*Confirm/),
    },
  ]);
  expect(await run('publish', folder, '--audit')).toMatchObject({
    code: 1,
    error: { code: 'theme/illegible' },
  });
  expect(await audit(folder, ...sheet, '--fix')).toMatchObject({
    code: 0,
    fixed: [{ from: '#777777', to: '#767676' }],
  });
  expect(readFileSync(join(folder, 'theme.json'), 'utf8')).toBe(before.replace('#777777', '#767676'));
});

test.each([
  ['accent', () => light({ '/spec/colors/accent': '#101010' }), BLACK],
  ['accent', () => light({ '/spec/colors/accent': '#22D3A8', '/spec/colors/surfaceHigh': '#E0E0E0' }), BLACK],
  ['error', () => dark({ '/spec/colors/error': '#FF8266' }), WHITE],
])(
  '%s in two roles is one finding that asks for 4:1, and the fix gives that in both',
  async (token, make, ink) => {
    const folder = make();
    const own = (await audit(folder)).findings.filter(({ pointer }) => pointer === `/spec/colors/${token}`);
    expect(own).toMatchObject([
      { message: expect.stringMatching(/both text and a fill.*needs 4:1 in each/) },
    ]);
    expect(await audit(folder, '--fix')).toMatchObject({ code: 0, findings: [] });
    expect(contrastRatio(ink, parseHex(jsonIn(folder).spec.colors[token], 'first'))).toBeGreaterThanOrEqual(
      4,
    );
  },
);

test('white on a light second colour is found at that colour, and mended', async () => {
  const folder = dark({ '/spec/colors/secondary': '#6C9BFF' });
  expect((await audit(folder)).findings).toMatchObject([
    { pointer: '/spec/colors/secondary', message: expect.stringContaining('always writes white') },
  ]);
  expect(await audit(folder, '--fix')).toMatchObject({ code: 0, fixed: [{ name: 'secondary' }] });
});

test('the app’s own colours, and colours that it never paints, are at most hints', async () => {
  const { code, diagnostics } = await audit(
    light({ '/spec/colors/warning': colorsOf('glacier-day').error, '/spec/colors/neutral': '#FFFFFF' }),
  );
  expect([code, diagnostics.map((each) => `${each.severity} ${each.code}`).sort()]).toEqual([
    0,
    ['colour-blind', 'fixed-colour', 'night'].map((name) => `hint legibility/${name}`),
  ]);
});

test.each([
  ['#00FFFFFF', 'is invisible, at 0% opacity'],
  ['#40FFFFFF', 'is hard to read'],
])('text in %s is found, and mended by raising its alpha no further than needed', async (color, fault) => {
  const folder = dark({ '/spec/colors/onSurface': color });
  expect((await audit(folder)).findings).toMatchObject([
    { pointer: '/spec/colors/onSurface', message: expect.stringContaining(fault) },
  ]);
  expect(await audit(folder, '--fix')).toMatchObject({
    code: 0,
    fixed: [{ to: expect.stringMatching(/^#[789].FFFFFF$/) }],
  });
});

test('over a wallpaper the fix is the lightest scrim, in a new file, for either side that the driver sits on', async () => {
  const canvas = createCanvas(1280, 720);
  const context = canvas.getContext('2d');
  context.fillRect(0, 0, 1280, 720);
  // Only a right-hand driver has the clock here.
  Object.assign(context, { fillStyle: '#fff' }).fillRect(1060, 0, 220, 70);
  const photo = canvas.encodeSync('png');
  const folder = dark({ '/spec/wallpaper/home': './home.png' }, { 'home.png': photo });
  const before = jsonIn(folder).spec.colors;
  expect((await audit(folder)).findings.map(({ pointer }) => pointer)).toContain('/spec/colors/onSurface');

  const { code, fixed } = await audit(folder, '--fix');
  expect([code, fixed]).toMatchObject([
    0,
    [{ pointer: '/spec/wallpaper/home', from: 'home.png', to: 'wallpapers/home.jpg' }],
  ]);
  expect([jsonIn(folder).spec.colors, readFileSync(join(folder, 'home.png'))]).toEqual([before, photo]);
  const dateOver = (opacity) => {
    const ground = parseHex(before.background, 'first');
    const veiled = Object.fromEntries(
      ['red', 'green', 'blue'].map((channel) => [channel, 255 + (ground[channel] - 255) * opacity]),
    );
    return contrastRatio(parseHex(before.outline, 'first'), { ...veiled, alpha: 1 });
  };
  expect([dateOver(fixed[0].scrim) >= 4.5, dateOver(fixed[0].scrim - 0.02) >= 4.5]).toEqual([true, false]);
});

test('an accepted finding keeps its reason with the theme, is left alone by a fix, and comes back when it gets worse', async () => {
  const folder = dark({ '/spec/colors/secondary': '#6C9BFF' });
  expect(await audit(folder, '--accept', 'accent', '--reason', 'x')).toMatchObject({
    code: 2,
    error: { message: expect.stringContaining('Use secondary') },
  });
  expect(await audit(folder, '--accept', 'secondary', '--reason', 'The client’s blue')).toMatchObject({
    code: 0,
  });
  expect(await audit(folder, '--fix')).toMatchObject({
    code: 0,
    fixed: [],
    diagnostics: [{ severity: 'hint', message: expect.stringContaining('Accepted: The client’s blue') }],
  });
  expect((await run('pack', folder, '--out', scratchFolder())).files).toEqual(['theme.json', 'icon.svg']);
  write(join(folder, 'theme.json'), JSON.stringify(jsonIn(folder)).replace('#6C9BFF', '#C0D8FF'));
  expect((await audit(folder)).code).toBe(1);
});

test('version 1 of the accepted findings is read, and a damaged note is named', async () => {
  const folder = dark({ '/spec/colors/secondary': '#6C9BFF' });
  const note = join(folder, '.theme-studio/accepted.json');
  cpSync(join(ROOT, 'e2e/stored/accepted/1.json'), note);
  expect((await audit(folder)).code).toBe(0);
  write(note, '{"version": 1,\n"findings": 3}');
  expect((await audit(folder)).findings).toMatchObject([
    { code: 'legibility/contrast' },
    { message: expect.stringContaining('accepted.json:2:') },
  ]);
});
