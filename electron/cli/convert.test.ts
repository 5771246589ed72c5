import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { ROOT } from '../../e2e/support/cli.ts';
import { write } from '../../e2e/support/files.ts';
import { scratchFolder } from '../../e2e/support/fixtures.ts';
import { formatHex, parseHex } from '../../shared/color/hex';
import { toOklch } from '../../shared/color/oklch';
import { FORMATS } from '../../shared/formats/registry';
import { nameOfTokenFile, originOf } from '../../shared/palette/origin';
import { openingLook } from '../../shared/palette/palette-note';
import { paletteOf } from '../../shared/palette/roles';
import { swatchesOf } from '../../shared/palette/swatches';
import { loadStarter } from '../workspace/copy';
import { loadTheme } from '../workspace/theme';
import { convert } from './convert';

const BOTH = `:root { --bg: #f8fbff; --text: #102030; --primary: #1b5fc1; --error: #b05; --border: #10203020 }
  .dark { --bg: #0b1420; --text: #e8f0fa; --primary: #7ab4ff; --error: #f6a; --border: #ffffff1a }`;

let scratch;
beforeEach(() => {
  scratch = scratchFolder();
  vi.stubEnv('THEME_STUDIO_HOME', join(scratch, 'home'));
  return () => vi.unstubAllEnvs();
});

async function run(path, to, options = {}) {
  const { json, lines } = await convert(path, { to, out: join(scratchFolder(), 'out-2'), ...options });
  const theme = await loadTheme(json.path);
  const design = await theme.format.loadDesign();
  const colorsIn = (look) =>
    Object.fromEntries(
      Object.entries(paletteOf(swatchesOf(design, theme.files, look))).map(([role, color]) => [
        role,
        formatHex(color, 'last'),
      ]),
    );
  return {
    ...theme,
    json,
    text: lines.join('\n'),
    design,
    colorsIn,
    colors: colorsIn(openingLook(design, theme.files)),
  };
}
const css = (text) => write(join(scratch, 'blue-quay.css'), text);

test.each(FORMATS)(
  'a converted $id theme is the source’s, and keeps nothing of the starter',
  async (entry) => {
    const { format, files, design, colors, colorsIn, json } = await run(css(BOTH), entry.id, {
      entry: 'dark',
    });
    expect(colors).toMatchObject({ background: '#0B1420', onSurface: '#E8F0FA', accent: '#7AB4FF' });
    const light = design.palette?.lookFor?.(files, 'light');
    if (light) expect(colorsIn(light).background).toBe('#F8FBFF');
    expect(format.identify(files).name).toMatch(/^blue.quay$/i);
    expect(format.check(files).filter(({ severity }) => severity === 'error')).toEqual([]);

    const starter = await loadStarter(format, format.blankStarter);
    const textOf = (folder) =>
      readdirSync(folder, { recursive: true })
        .map(
          (path) => path + (/\.(json|css|svg)$/.test(path) ? readFileSync(join(folder, path), 'utf8') : ''),
        )
        .join('\n');
    const isColorful = (hex) => {
      const [red, green, blue] = Buffer.from(hex.slice(1), 'hex');
      return toOklch({ red, green, blue, alpha: 1 }).chroma > 0.03;
    };
    const hues = textOf(starter.store.root)
      .match(/#[\da-f]{6}\b/gi)
      .filter(isColorful);
    const leftovers = new RegExp([...hues, format.starters[0], 'Theme Studio', 'Your name'].join('|'), 'gi');
    expect(textOf(json.path).match(leftovers)).toBeNull();
  },
);

test('a translucent border looks the same in a target with no alpha', async () => {
  expect((await run(css(BOTH), 'brookesia', { entry: 'dark' })).colors.outlineVariant).toBe('#242C37');
});

test('colours with no telling names are refused until --role says which is which', async () => {
  const path = css(':root { --tar: #111; --kiln-fire: #f60; --glow: var(--ember) }');
  await expect(run(path, 'rlt')).rejects.toThrow(/--role background=NAME.*--tar and --kiln-fire.*--ember/);
  const { json, colors } = await run(path, 'rlt', {
    role: ['background=--tar', 'primary=fire', 'text=#eee'],
  });
  expect(colors).toMatchObject({ background: '#111111', accent: '#FF6600', onSurface: '#EEEEEE' });
  expect(json).toMatchObject({
    roles: { accent: '--kiln-fire' },
    warnings: [],
    unresolved: [{ name: '--glow' }],
  });
  await expect(run(path, 'rlt', { role: ['accent=glow'] })).rejects.toThrow('refers to --ember');
  await expect(run(path, 'rlt', { role: ['accent=ice'] })).rejects.toThrow('has no colour "ice"');
  await expect(run(path, 'rlt', { role: ['tar'] })).rejects.toThrow('write ROLE=NAME');
  await expect(run(path, 'rlt', { role: ['bg=tar'], entry: 'light' })).rejects.toThrow('are dark');
});

test('a ground that is made up is said to be, and has the brightness that was asked for', async () => {
  const { json, text, colors } = await run(css('--primary: #1b5fc1'), 'rlt', { entry: 'light' });
  expect([json.warnings, text]).toEqual([
    [expect.stringContaining('--role background=')],
    expect.stringContaining('made up'),
  ]);
  expect(colors.background).toMatch(/^#[EF]/);
});

test('a theme’s noted roles count, and its other half is never given for the one that it lacks', async () => {
  const folder = join(scratch, 'league');
  cpSync(join(ROOT, 'resources/starters/rlt/chequered'), folder, { recursive: true });
  const note = write(
    join(folder, '.theme-studio/palette.json'),
    readFileSync(join(ROOT, 'e2e/stored/palette/1.json')),
  );
  const { roles } = (await run(folder, 'lazysite', { entry: 'dark' })).json;
  expect([roles.accent, roles.background, roles.onSurfaceVariant]).toEqual(['Fastest', 'Night', undefined]);
  await expect(run(folder, 'lazysite', { entry: 'light' })).rejects.toThrow('are dark');
  write(note, '{ "version": 2 }');
  await expect(run(folder, 'lazysite')).rejects.toThrow('newer Theme Studio');
});

test('a name holds no number of a folder or of a download', async () => {
  const { format, files } = await run(write(join(scratch, 'quay.theme.css'), BOTH), 'lazysite');
  const renamed = { ...format, identify: () => ({ name: 'blue-quay-2' }) };
  expect(originOf(renamed, files, 'C:\\studio\\themes\\blue-quay-2').name).toBe('Blue Quay');
  expect(['acme.tokens (2).json', 'globals.css'].map(nameOfTokenFile)).toEqual(['Acme', undefined]);
});

test('a second colour that the source lacks is made in its accent’s hue', async () => {
  const file = join(scratch, 'amber.txt');
  write(file, 'Background #14110C\nPrimary #FFB066');
  const { files } = await run(file, 'i99dash');
  const { accent, secondary } = JSON.parse(files.get('theme.json').text).spec.colors;
  const [first, second] = [accent, secondary].map((hex) => toOklch(parseHex(hex, 'first')).hue);
  expect(Math.abs(first - second)).toBeLessThan(5);
});
