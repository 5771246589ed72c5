import { expect, test } from 'vitest';
import { formatHex, parseHex } from '../../shared/color/hex';
import { toOklch } from '../../shared/color/oklch';
import { formatById } from '../../shared/formats/registry';
import { paletteOf } from '../../shared/palette/roles';
import { swatchesOf } from '../../shared/palette/swatches';
import { loadStarter } from './copy';
import { seeded } from './recolor';

const SEED = '#7C9CFF';

async function seededFiles(id) {
  const format = await formatById(id).load();
  const { theme } = await seeded(await loadStarter(format), SEED, 'dark');
  return { design: await format.loadDesign(), files: theme.files };
}

test.each(['brookesia', 'cumcord'])('a seed colours both the dark and the light look of %s', async (id) => {
  const { design, files } = await seededFiles(id);
  const [dark, light] = ['dark', 'light'].map((half) =>
    paletteOf(swatchesOf(design, files, design.palette.lookFor(files, half))),
  );
  expect(formatHex(dark.accent, 'none')).toBe(SEED);
  for (const color of [light.accent, light.onSurface])
    expect(Math.abs(toOklch(color).hue - toOklch(parseHex(SEED, 'none')).hue)).toBeLessThan(20);
});

test('a chat theme’s seed is judged as the fill that it is', async () => {
  const starter = await loadStarter(await formatById('cumcord').load());
  const caveatOf = async (seed) => (await seeded(starter, seed, 'dark')).caveat;
  expect(await caveatOf('#5865F2')).toBeUndefined();
  expect(await caveatOf('#FFB347')).toMatch(
    /^The app always writes white on the brand colour, which gives only 1\.78:1/,
  );
});

test('a seed colours a web theme’s icon, and replaces the starter’s description', async () => {
  const { files } = await seededFiles('lazysite');
  expect(files.get('assets/favicon.svg').text).toContain(SEED);
  expect(JSON.parse(files.get('theme.json').text).description).toBe(`Made from the colour ${SEED}.`);
});
