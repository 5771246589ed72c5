// Types over the last digit of a value, so that every key gives a new theme that is valid.
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { startBare, startStudio } from './windows.mjs';

/** A turn's gaps between keys, at about 70 words a minute. The pauses end in the check and the audit that a rest starts. */
const GAPS_MS = [
  130, 180, 110, 240, 150, 450, 120, 200, 140, 170, 110, 700, 160, 130, 220, 120, 900, 190, 140, 0,
];
/** How long before a key the digit is selected again. */
const SELECT_MS = 60;
/** A frame is matched to its key by the digit. The first is not one that a value ends in to begin with. */
export const DIGITS = ['2', '4', '5', '6', '7', '8', '9'];

export class Typist {
  typed = 0;

  constructor(driven, line) {
    this.driven = driven;
    this.line = line;
  }

  async placeCursor() {
    const { driven } = this;
    await driven.ask('rest');
    await driven.ask('focus');
    const { x, y, text } = await driven.until((part) => {
      const line = [...document.querySelectorAll('.view-line')].find((each) =>
        each.textContent.includes(part),
      );
      const box = document.querySelector('.monaco-editor').getBoundingClientRect();
      return line && { x: box.right - 200, y: line.getBoundingClientRect().y + 8, text: line.textContent };
    }, this.line);
    await driven.ask('click', Math.round(x), Math.round(y));
    await driven.ask('rest', 250);
    const closingSigns = /\W*$/.exec(text)[0];
    for (const key of ['End', ...Array(closingSigns.length).fill('Left')]) await driven.ask('press', key);
    await driven.ask('rest');
    return this;
  }

  async type(gap) {
    const digit = DIGITS[this.typed++ % DIGITS.length];
    await this.driven.ask('press', 'Left', ['shift']);
    await sleep(SELECT_MS);
    await this.driven.ask('press', digit);
    await sleep(Math.max(0, gap - SELECT_MS));
    return digit;
  }

  /**
   * Types, and waits for all the work that follows, so that none falls into another window's turn.
   * @param endWork Ends what keeps the window busy during the turn.
   * @returns The log.
   */
  async takeTurn(endWork) {
    const { driven } = this;
    await driven.ask('focus');
    if (!endWork) await driven.ask('rest', 250);
    await driven.takeLog();
    for (const gap of GAPS_MS) await this.type(gap);
    await endWork?.();
    await driven.ask('rest');
    const log = await driven.takeLog();
    const keys = log.keys.filter(({ key }) => DIGITS.includes(key));
    if (keys.length !== GAPS_MS.length) throw new Error(`${keys.length} of ${GAPS_MS.length} keys arrived.`);
    return { ...log, keys };
  }

  /** @returns Each key's time to the frame that shows its character. */
  typingTimes(logs) {
    return latencies(
      logs,
      ({ lines }) => /(\w)\W*$/.exec(lines.find((each) => each.includes(this.line)))?.[1],
    );
  }

  /**
   * What each digit looks like is learnt after the turns, so that they begin with cold code.
   * @returns Each key's time to the frame in which all the screens have its pixels.
   */
  async previewTimes(logs, screenCount) {
    const looks = new Map();
    await this.driven.ask('focus');
    while (looks.size < DIGITS.length) {
      const digit = await this.type(0);
      await this.driven.ask('rest', 500);
      looks.set(digit, (await this.driven.takeLog()).frames.at(-1).screens);
    }
    for (let screen = 0; screen < screenCount; screen++)
      if (new Set([...looks.values()].map((hashes) => hashes[screen])).size < DIGITS.length)
        throw new Error(`Typing in ${this.line} does not change screen ${screen + 1} of ${screenCount}.`);
    return latencies(logs, ({ screens }) =>
      DIGITS.find((digit) => isDeepStrictEqual(looks.get(digit), screens)),
    );
  }
}

/** A key that was overtaken counts until a later one shows. */
export function latencies(logs, digitIn) {
  return logs.flatMap(({ keys, frames }) => {
    const times = [];
    let shown;
    for (const frame of frames) {
      const digit = digitIn(frame);
      if (digit === undefined || digit === shown) continue;
      shown = digit;
      const last = keys.findLastIndex(({ key, at }) => key === digit && at < frame.at);
      while (times.length <= last) times.push(frame.at - keys[times.length].at);
    }
    if (shown !== keys.at(-1).key) throw new Error(`The last key, ${keys.at(-1).key}, was never shown.`);
    // A window that falls a whole round of digits behind catches up unseen.
    return keys.map(({ at }, index) => times[index] ?? frames.at(-1).at - at);
  });
}

export async function studioTypist({ folder, view, file, line }) {
  const studio = startStudio(folder);
  await studio.untilShown();
  await studio.ask('focus');
  if (view) await studio.choose(`view ${view.id}`, `Preview: ${view.label}`);
  await studio.choose(`file ${file}`, `File: ${file}`);
  return new Typist(studio, line).placeCursor();
}

export async function bareTypist() {
  const bare = await startBare();
  await bare.untilShown(false);
  return new Typist(bare, '"accent"').placeCursor();
}
