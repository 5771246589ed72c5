// Types over the first digit of a brand's colour, so that every key gives all six themes another hue.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { BIN, inTurn, p95, ROUNDS, row, scratchFolder } from './measure.mjs';
import { bareTypist, DIGITS, latencies, Typist } from './typist.mjs';
import { startStudio } from './windows.mjs';

const [SCENES, PAGES] = [4, 2];

/** Runs in a previewed page, whose pixels the window cannot read. It logs the end of each frame that has new styles. */
function watchStyles() {
  const frames = [];
  const frameEnd = new ResizeObserver(() => {
    const look = [...document.querySelectorAll('style')].map(({ textContent }) => textContent).join();
    const log = () => frames.push({ at: performance.timeOrigin + performance.now(), look });
    void scheduler.postTask(log, { priority: 'user-blocking' });
  });
  new MutationObserver(() => {
    frameEnd.disconnect();
    frameEnd.observe(document.documentElement);
  }).observe(document, { subtree: true, childList: true });
  window.takeFrames = () => frames.splice(0);
}

class BoardTypist extends Typist {
  async placeCursor() {
    const { driven } = this;
    await driven.until(
      (scenes, pages) =>
        document.querySelectorAll('.member canvas').length === scenes &&
        document.querySelectorAll('.member iframe').length === pages &&
        document.querySelectorAll('.standing').length === scenes + pages,
      SCENES,
      PAGES,
    );
    await driven.ask('rest');
    await driven.ask('focus');
    await driven.ask('evaluateInFrames', `(${watchStyles})()`);
    await driven.ask('evaluate', `document.querySelector('[aria-label="Brand colour"]').focus()`);
    for (const key of ['Home', 'Right', 'Right']) await driven.ask('press', key);
    return this;
  }

  /** The frames of each preview, with what each shows as `look`. The scenes are painted together, and count as one. */
  async previewsIn({ frames }) {
    const pages = await this.driven.ask('evaluateInFrames', 'takeFrames()');
    return [frames.map(({ at, screens }) => ({ at, look: screens })), ...pages];
  }

  async takeTurn() {
    const log = await super.takeTurn();
    return { keys: log.keys, previews: await this.previewsIn(log) };
  }

  /** What each preview shows, once all have followed the last key. */
  async looksAtRest() {
    const looks = [];
    for (let tries = 0; tries < 20; tries++) {
      await this.driven.ask('rest', 250);
      const previews = await this.previewsIn(await this.driven.takeLog());
      for (const [index, frames] of previews.entries()) looks[index] = frames.at(-1)?.look ?? looks[index];
      if (looks.every(Boolean)) return looks;
    }
    throw new Error(`Preview ${looks.indexOf(undefined) + 1} of ${looks.length} never followed the key.`);
  }

  /** @returns Each key's time until the last of the six previews shows it. */
  async previewTimes(logs) {
    const looks = new Map();
    await this.driven.ask('focus');
    while (looks.size < DIGITS.length) looks.set(await this.type(0), await this.looksAtRest());
    const each = [...looks.values()].map(([screens, ...pages]) => [
      ...screens.filter(Number.isInteger),
      ...pages,
    ]);
    for (let index = 0; index < SCENES + PAGES; index++)
      if (new Set(each.map((all) => all[index])).size < DIGITS.length)
        throw new Error(`The brand's colour does not change preview ${index + 1} of ${SCENES + PAGES}.`);
    const times = logs[0].previews.map((_, index) =>
      latencies(
        logs.map(({ keys, previews }) => ({ keys, frames: previews[index] })),
        ({ look }) => DIGITS.find((digit) => isDeepStrictEqual(looks.get(digit)[index], look)),
      ),
    );
    return times[0].map((_, key) => Math.max(...times.map((preview) => preview[key])));
  }
}

export async function measureBoard() {
  const [home, folder] = [scratchFolder(), join(scratchFolder(), 'brand')];
  execFileSync(process.execPath, [BIN, 'brand', 'new', folder, '--name', 'Bench', '--seed', '#0A84FF'], {
    env: { ...process.env, THEME_STUDIO_HOME: home },
    stdio: 'pipe',
  });
  const board = await new BoardTypist(startStudio(folder, home)).placeCursor();
  const bare = await bareTypist();
  const [bareLogs, logs] = await inTurn(
    Math.ceil(ROUNDS * 0.4),
    [bare, board].map((typist) => () => typist.takeTurn()),
  );
  const times = [p95(await board.previewTimes(logs)), p95(bare.typingTimes(bareLogs))];
  return [row('Key to six repainted previews on a brand’s board, p95', 'ms', times, 10)];
}
