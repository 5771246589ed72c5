import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, runCli } from '../../e2e/support/cli.ts';
import { write } from '../../e2e/support/files.ts';
import { scratchFolder, starterFolder } from '../../e2e/support/fixtures.ts';
import * as rlt from '../../e2e/support/rlt.ts';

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

test.each(
  readdirSync(STARTERS).flatMap((format) =>
    readdirSync(join(STARTERS, format)).map((name) => `${format}/${name}`),
  ),
)('the starter %s passes', async (name) => {
  expect(await audit(join(STARTERS, name))).toMatchObject({ code: 0, findings: [] });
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

test('text that does not fit fails the audit, until it is accepted by its line', async () => {
  const points = rlt.text('108', { Width: 20, FontSize: 40 });
  const folder = rlt.writeTheme(scratchFolder(), rlt.stack([points], { Width: 200, Height: 80 }));
  const { code, findings } = await audit(folder);
  expect({ code, findings }).toMatchObject({ code: 1, findings: [{ code: 'fit/clipped', file: rlt.LAYER }] });
  const place = `${rlt.LAYER}:${findings[0].line}`;
  expect(await audit(folder, '--accept', place, '--reason', 'A teaser')).toMatchObject({ code: 0 });
});

test.each([
  ['#0a84ff', []],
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
