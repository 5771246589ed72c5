// Drags a shape over a league graphic, counts the frames that show a new outline, and times each release.
import { isDeepStrictEqual } from 'node:util';
import { inTurn, median, p95, ROUNDS, row } from './measure.mjs';
import { graphicsToDrag } from './themes.mjs';
import { bareTypist } from './typist.mjs';
import { startStudio } from './windows.mjs';

const TURN_MS = 700;
const LEAST_RATIO = 0.9;
/** In CSS pixels. The shape is left so far to either side in turn, so that each release changes the picture. */
const STEP = 30;

async function draggerOf({ folder, view }) {
  const studio = startStudio(folder);
  await studio.untilShown();
  await studio.ask('focus');
  if (view) await studio.choose(`view ${view.id}`, `Preview: ${view.label}`);
  await studio.until(() => {
    document.querySelector('.stage')?.focus();
    return Boolean(document.querySelector('.block-tools') && document.querySelector('.block-surface'));
  });
  // Into the top layer's canvas, and on to its first shape.
  for (const key of ['Enter', 'Enter']) await studio.ask('press', key);
  await studio.ask('rest', 500);
  let turns = 0;
  return async () => {
    const [x, y] = await studio.until(() => {
      const box = document.querySelector('.block-frame')?.getBoundingClientRect();
      return box && [box.x + box.width / 2, box.y + box.height / 2].map(Math.round);
    });
    await studio.ask('focus');
    await studio.takeLog();
    await studio.ask('circle', x, y, TURN_MS, x + (turns++ % 2 === 0 ? STEP : -STEP));
    await studio.ask('rest', 250);
    const { frames, releases } = await studio.takeLog();
    const moves = frames.filter(
      ({ at, outline }, index) => at < releases[0] && outline && outline !== frames[index - 1]?.outline,
    );
    const shown = frames.find(({ screens }) => isDeepStrictEqual(screens, frames.at(-1).screens));
    if (moves.length < 2 || shown.at < releases[0]) throw new Error('The shape did not move.');
    return {
      rate: ((moves.length - 1) * 1000) / (moves.at(-1).at - moves[0].at),
      release: shown.at - releases[0],
    };
  };
}

export async function measureDrag() {
  const sides = [];
  for (const theme of await graphicsToDrag()) sides.push(await draggerOf(theme));
  const bare = await bareTypist();
  const [heavy, blank] = await inTurn(ROUNDS, sides);
  const bareKey = p95(bare.typingTimes([await bare.takeTurn()]));
  const [ours, baseline] = [heavy, blank].map((turns) => median(turns.map(({ rate }) => rate)));
  return [
    {
      measure: 'Dragging on the heaviest league graphic, against a blank one',
      ours: `${ours.toFixed(1)} fps`,
      baseline: `${baseline.toFixed(1)} fps`,
      ratio: `${(ours / baseline).toFixed(2)}x`,
      'at least': `${LEAST_RATIO}x`,
      met: ours / baseline >= LEAST_RATIO,
    },
    row(
      'Release to repainted picture, median',
      'ms',
      [median(heavy.map(({ release }) => release)), bareKey],
      3,
    ),
  ];
}
