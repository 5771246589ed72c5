// Draws every view of every starter, and compares it with its recording in e2e/golden/. See the README there.
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../e2e/support/cli.ts';
import { picture, scratchFolder } from '../../e2e/support/fixtures.ts';
import { formatById } from '../../shared/formats/registry';
import { loadStarter } from '../workspace/copy';
import { STARTERS } from '../workspace/locations';
import { renderTheme } from './render';

const GOLDEN = join(ROOT, 'e2e/golden');
const FAILED = join(ROOT, 'test-results/golden');
const IS_RECORDING_SYSTEM = process.platform === 'linux' && process.arch === 'x64';

/** Small screens keep the recordings small. A car's has the logical size of the real one. */
const SCREENS = { i99dash: ['640x360@0.5'], brookesia: ['800x480', '360x360', '320x240'] };

const CASES = [
  ...readdirSync(STARTERS).flatMap((format) =>
    readdirSync(join(STARTERS, format)).map((starter) => [
      `${format}/${starter}`,
      { format, starter, screens: SCREENS[format] },
    ]),
  ),
  [
    'i99dash/harbour-night-arabic',
    {
      format: 'i99dash',
      starter: 'harbour-night',
      screens: ['420x300@0.5'],
      language: 'ar',
      options: { drive: 'right' },
    },
  ],
];

/** Other systems smooth letters differently, which changes few pixels and hardly the average of a small square. */
const TEXT_SMOOTHING = { rounding: 2, shareOfPixels: 0.15, square: 8, levels: 32 };

async function pixelsOf(bytes) {
  const image = await loadImage(bytes);
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

/** What is wrong with the picture, if anything. */
async function pictureFault(bytes, recorded, isExact) {
  if (bytes.equals(recorded)) return undefined;
  const [{ width, height, data }, golden] = await Promise.all([bytes, recorded].map(pixelsOf));
  if (width !== golden.width || height !== golden.height)
    return `is ${width} × ${height}, not ${golden.width} × ${golden.height}`;

  const { rounding, shareOfPixels, square, levels } = TEXT_SMOOTHING;
  const across = Math.ceil(width / square);
  const sums = new Float64Array(4 * across * Math.ceil(height / square));
  let differing = 0;
  for (let pixel = 0; pixel < width * height; pixel++) {
    const inSquare = Math.floor(pixel / width / square) * across + Math.floor((pixel % width) / square);
    let worst = 0;
    for (let channel = 0; channel < 4; channel++) {
      const difference = data[4 * pixel + channel] - golden.data[4 * pixel + channel];
      sums[4 * inSquare + channel] += difference;
      worst = Math.max(worst, Math.abs(difference));
    }
    if (worst > (isExact ? 0 : rounding)) differing++;
  }
  if (differing > (isExact ? 0 : shareOfPixels * width * height)) return `differs in ${differing} pixels`;
  return sums.some((sum) => Math.abs(sum) > levels * square ** 2) ? 'differs in a small area' : undefined;
}

test.each(CASES)('every view of %s looks as recorded', async (name, { format, starter, ...options }) => {
  const [drawn, golden] = [scratchFolder(), join(GOLDEN, name)];
  const { failed } = await renderTheme(await loadStarter(formatById(format), starter), drawn, options);
  expect(failed).toEqual([]);
  if (process.env.RECORD_GOLDEN) {
    expect(IS_RECORDING_SYSTEM, 'Golden pictures are recorded on Linux x64.').toBe(true);
    rmSync(golden, { recursive: true, force: true });
    cpSync(drawn, golden, { recursive: true });
  }

  expect(readdirSync(drawn).sort()).toEqual(readdirSync(golden).sort());
  const faults = [];
  for (const file of readdirSync(golden)) {
    const [bytes, recorded] = [drawn, golden].map((folder) => readFileSync(join(folder, file)));
    if (file.endsWith('.html')) expect(bytes.toString(), file).toBe(recorded.toString());
    const fault = await pictureFault(bytes, recorded, IS_RECORDING_SYSTEM);
    if (!fault) continue;
    faults.push(`${file} ${fault}`);
    cpSync(join(drawn, file), join(FAILED, name, file));
  }
  expect(faults, `What was drawn is in ${join(FAILED, name)}`).toEqual([]);
});

test('the comparison notices one pixel on Linux x64, and elsewhere another colour or a missing icon', async () => {
  const marked = (side, color) => {
    const canvas = createCanvas(100, 100);
    const context = canvas.getContext('2d');
    for (const [style, size] of [
      ['#336699', 100],
      [color, side],
    ]) {
      context.fillStyle = style;
      context.fillRect(0, 0, size, size);
    }
    return canvas.encodeSync('png');
  };
  const plain = picture(100, 100, 'png', '#336699');
  expect(await pictureFault(marked(1, '#33669A'), plain, true)).toBe('differs in 1 pixels');
  expect(await pictureFault(marked(2, '#FFFFFF'), plain, false)).toBeUndefined();
  expect(await pictureFault(marked(100, '#33669F'), plain, false)).toBe('differs in 10000 pixels');
  expect(await pictureFault(marked(6, '#FFFFFF'), plain, false)).toBe('differs in a small area');
});
