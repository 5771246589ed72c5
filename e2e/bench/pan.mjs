// Pans a photo in the wallpaper composer for a few seconds, and counts the frames that show a new picture.
import { createCanvas } from '@napi-rs/canvas';
import { inTurnWarm, median, ROUNDS } from './measure.mjs';
import { starter } from './themes.mjs';
import { startStudio } from './windows.mjs';

const PHOTOS = [
  [6000, 4000],
  [1224, 816],
];
const TURN_MS = 1500;
const LEAST_RATIO = 0.8;
const STAGE = '.wallpaper-stage';

function photo(width, height) {
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  for (let band = 0; band < 120; band++) {
    context.fillStyle = `hsl(${band * 37} 60% 50%)`;
    context.fillRect((band * width) / 120, ((band % 7) * height) / 14, width / 60, height / 2);
  }
  return canvas.encodeSync('jpeg', 80).toString('base64');
}

async function composerWith(size) {
  const studio = startStudio(starter('i99dash').folder);
  await studio.untilShown();
  await studio.until(
    (base64) => {
      const slot = document.querySelector('[aria-label="Replace Home"]');
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(
        new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], 'photo.jpg'),
      );
      slot?.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      return Boolean(slot);
    },
    photo(...size),
  );
  const middle = await studio.until((selector) => {
    const box = document.querySelector(`${selector} canvas`)?.getBoundingClientRect();
    document.querySelector(selector)?.focus();
    return box && [box.x + box.width / 2, box.y + box.height / 2].map(Math.round);
  }, STAGE);
  await studio.ask('focus');
  // To about twice the size, which leaves room to pan both ways.
  for (let step = 0; step < 7; step++) await studio.ask('press', '=');
  await studio.ask('rest');
  return async () => {
    await studio.ask('focus');
    await studio.takeLog();
    await studio.ask('circle', ...middle, TURN_MS);
    const { frames } = await studio.takeLog();
    await studio.ask('rest');
    const changes = frames.filter(
      (frame, index) => index > 0 && frame.composed !== frames[index - 1].composed,
    );
    if (changes.length < 2) throw new Error('The photo did not move.');
    return ((changes.length - 1) * 1000) / (changes.at(-1).at - changes[0].at);
  };
}

export async function measurePan() {
  const sides = [];
  for (const size of PHOTOS) sides.push(await composerWith(size));
  const [large, small] = (await inTurnWarm(Math.ceil(ROUNDS * 0.6), sides)).map(median);
  return [
    {
      measure: 'Panning 24 megapixels, against 1',
      ours: `${large.toFixed(1)} fps`,
      baseline: `${small.toFixed(1)} fps`,
      ratio: `${(large / small).toFixed(2)}x`,
      'at least': `${LEAST_RATIO}x`,
      met: large / small >= LEAST_RATIO,
    },
  ];
}
