// The first picture of a league theme with three 4K backgrounds, against that of the starter.
import { createCanvas } from '@napi-rs/canvas';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { inTurnWarm, median, ROUNDS, row, scratchFolder } from './measure.mjs';
import { starter } from './themes.mjs';
import { startStudio } from './windows.mjs';

const [WIDTH, HEIGHT] = [3840, 2160];

/** Gradients under fine lines, which make a PNG of some megabytes, as real backgrounds are. */
function background(hue, opacity) {
  const canvas = createCanvas(WIDTH, HEIGHT);
  const context = canvas.getContext('2d');
  const glow = context.createRadialGradient(hue * 10, 0, 0, hue * 10, 0, WIDTH);
  glow.addColorStop(0, `hsl(${hue} 70% 30% / ${opacity})`);
  glow.addColorStop(1, `hsl(${hue + 60} 60% 8% / ${opacity})`);
  context.fillStyle = glow;
  context.fillRect(0, 0, WIDTH, HEIGHT);
  context.strokeStyle = '#ffffff18';
  for (let line = 0; line < 150; line++) {
    context.beginPath();
    context.arc(hue * 7, HEIGHT, line * 27, 0, 2 * Math.PI);
    context.stroke();
  }
  return canvas.encodeSync('png');
}

/** The starter, with all three pictures behind every layout, one over another. */
function withBackgrounds() {
  const { folder } = starter('rlt');
  const Items = [220, 280, 10].map((hue, index) => {
    writeFileSync(join(folder, `images/back${index}.png`), background(hue, index === 0 ? 1 : 0.3));
    return { BlockType: 'image', Source: `back${index}.png` };
  });
  for (const layout of readdirSync(join(folder, 'layouts')))
    writeFileSync(
      join(folder, 'layouts', layout, 'layer0_bg.json'),
      JSON.stringify({ BlockRoot: { BlockType: 'canvas', Items } }, null, 2),
    );
  return folder;
}

/** @returns The time from starting the process until the preview looks as it does at rest, with every picture in it. */
async function timeFirstPicture(folder, home) {
  const studio = startStudio(folder, home);
  await studio.untilShown();
  await studio.ask('rest', 250);
  const { frames } = await studio.takeLog();
  await studio.close();
  return (
    frames.find(({ screens }) => isDeepStrictEqual(screens, frames.at(-1).screens)).at - studio.startedAt
  );
}

export async function measureBackgrounds() {
  const sides = [withBackgrounds(), starter('rlt').folder].map((folder) => {
    const home = scratchFolder();
    return () => timeFirstPicture(folder, home);
  });
  const times = await inTurnWarm(ROUNDS, sides);
  return [
    row(
      'Start to the first picture with three 4K backgrounds, against the starter',
      'ms',
      times.map(median),
      1.5,
    ),
  ];
}
