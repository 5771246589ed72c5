import { createCanvas } from '@napi-rs/canvas';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, runCli } from '../../e2e/support/cli.ts';
import { write } from '../../e2e/support/files.ts';
import { manifest, scratchFolder, starterFolder, themeFolder } from '../../e2e/support/fixtures.ts';

const STARTERS = join(ROOT, 'resources/starters');
const run = async (...args) => {
  const { code, json } = await runCli([...args, '--json'], { THEME_STUDIO_HOME: scratchFolder() });
  return { code, ...json() };
};
const audit = async (...args) => {
  const { code, themes } = await run('audit', ...args);
  return {
    code,
    ...themes[0],
    findings: themes[0].diagnostics.filter(({ severity }) => severity === 'warning'),
  };
};
const blankWith = (values, others) => {
  const { spec } = JSON.parse(readFileSync(join(starterFolder('blank'), 'theme.json'), 'utf8'));
  return themeFolder(manifest({ '/spec': spec, ...values }), others);
};

test.each(
  readdirSync(STARTERS).flatMap((format) =>
    readdirSync(join(STARTERS, format)).map((name) => `${format}/${name}`),
  ),
)('the starter %s passes', async (name) => {
  expect(await audit(join(STARTERS, name))).toMatchObject({ code: 0, findings: [] });
});

test('#777777 on white fails, the fix is #767676, and nothing else in the file changes', async () => {
  const white = Object.fromEntries(
    ['background', 'surfaceLow', 'surfaceContainer', 'surfaceHigh', 'outlineVariant'].map((name) => [
      name,
      '#FFFFFF',
    ]),
  );
  const inks = {
    outline: '#000000',
    onSurface: '#000000',
    onSurfaceVariant: '#777777',
    accent: '#000000',
    secondary: '#000000',
    error: '#000000',
    warning: '#665500',
    neutral: '#2222CC',
  };
  const folder = themeFolder(
    `// Mine\r\n${JSON.stringify(manifest({ '/spec/colors': { ...white, ...inks } }), null, '\t')}`,
  );
  const before = readFileSync(join(folder, 'theme.json'), 'utf8');
  expect(await audit(folder)).toMatchObject({
    code: 1,
    diagnostics: [
      {
        code: 'legibility/contrast',
        pointer: '/spec/colors/onSurfaceVariant',
        message: expect.stringContaining('4.47:1'),
      },
      { code: 'legibility/night', severity: 'hint' },
    ],
  });
  expect(await run('publish', folder, '--audit')).toMatchObject({
    code: 1,
    error: { code: 'theme/illegible' },
  });
  expect(await audit(folder, '--fix')).toMatchObject({
    code: 0,
    fixed: [{ from: '#777777', to: '#767676' }],
  });
  expect(readFileSync(join(folder, 'theme.json'), 'utf8')).toBe(before.replace('#777777', '#767676'));
});

test('light text over a wallpaper’s bright patch is caught, and no colour can mend it', async () => {
  const canvas = createCanvas(1920, 1080);
  Object.assign(canvas.getContext('2d'), { fillStyle: '#fff' }).fillRect(60, 150, 160, 160);
  const folder = blankWith(
    { '/spec/wallpaper/home': './home.png' },
    { 'home.png': canvas.encodeSync('png') },
  );
  for (const flags of [[], ['--fix']]) {
    const { code, findings } = await audit(folder, ...flags);
    expect([code, findings]).toMatchObject([
      1,
      [
        {
          pointer: '/spec/colors/onSurface',
          message: expect.stringContaining(flags[0] ? 'No colour can mend it' : '"21:42"'),
        },
      ],
    ]);
  }
});

test('status colours that look alike, and an accent on its own tint, are mended', async () => {
  const folder = blankWith({ '/spec/colors/warning': '#9BB84A', '/spec/colors/accent': '#3040A0' });
  expect((await audit(folder)).findings.map(({ code }) => code)).toEqual([
    'legibility/contrast',
    'legibility/colour-blind',
  ]);
  await audit(folder, '--fix');
  expect(await audit(folder)).toMatchObject({ code: 0, diagnostics: [] });
});

test.each([
  ['rlt', 'globals/global_vars.json', '#9CA4BC', '#303550'],
  ['brookesia', 'color/light.json', '#526769', '#BBCCCC'],
  ['lazysite', 'theme.json', '#374151', '#CCCCCC'],
  ['cumcord', 'afterglow.theme.css', '#ffab8a', '#403050'],
])('a dim colour in a %s theme is found at its token and mended', async (format, file, good, dim) => {
  const folder = join(scratchFolder(), 'theme');
  await run('new', format, folder);
  write(join(folder, file), readFileSync(join(folder, file), 'utf8').replace(good, dim));
  expect(await audit(folder, '--fix')).toMatchObject({ code: 0, fixed: [{ file, from: dim.toUpperCase() }] });
});

test.each([
  ['#0a84ff', []],
  ['#FFD400', []],
  ['#E10600', ['--light']],
  ['#14213d', ['--light']],
])('the palette generated from %s %s is clean when painted', async (seed, flags) => {
  const folder = join(scratchFolder(), 'theme');
  const { warning } = await run('new', 'i99dash', folder, '--seed', seed, ...flags);
  expect(readFileSync(join(folder, 'theme.json'), 'utf8')).toContain(`"accent": "${seed}"`);
  expect((await audit(folder)).findings.map(({ pointer }) => pointer)).toEqual(
    warning ? ['/spec/colors/accent'] : [],
  );
});

test('convert carries a palette through every format and back, and says what stayed behind', async () => {
  const scratch = scratchFolder();
  let path = starterFolder('harbour-night');
  for (const to of ['dtcg', 'lazysite', 'css', 'rlt', 'cumcord', 'brookesia', 'i99dash']) {
    const result = await run(
      'convert',
      path,
      '--to',
      to,
      '--out',
      join(scratch, to),
      ...(to === 'i99dash' ? ['--entry', 'dark'] : []),
    );
    if (to === 'rlt')
      expect(result.notCarried).toContainEqual({
        name: '--error',
        reason: 'The target has no error colour.',
      });
    ({ path } = result);
  }
  expect((await run('resolve', path)).manifest.spec.colors).toMatchObject({
    accent: '#2EDDB1',
    background: '#070A12',
    onSurface: '#F1F5FB',
  });
  const broken = write(join(scratch, 'a.json'), '{\n"$value": }');
  expect((await run('convert', broken, '--to', 'css', '--out', scratch)).error.message).toContain(
    'a.json:2:',
  );
});
