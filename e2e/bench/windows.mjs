// Starts the studio and the bare window, and drives them through probe.cjs.
import react from '@vitejs/plugin-react';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { build } from 'vite';
import { ROOT } from '../../scripts/run.mjs';
import { SCRATCH, scratchFolder } from './measure.mjs';

const { BENCH_PROFILES, ELECTRON_PATH } = process.env;
const BARE_PAGE = join(SCRATCH, 'bare/index.html');
const TIMEOUT_MS = 120_000;
/** Chromium refuses to start as root with its sandbox on. */
const FLAGS = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

const running = new Set();

class DrivenWindow {
  errors = '';

  constructor(args, env) {
    this.startedAt = Date.now();
    this.child = spawn(ELECTRON_PATH, [...FLAGS, '-r', join(import.meta.dirname, 'probe.cjs'), ...args], {
      env: { ...process.env, ...env },
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.child.stderr.on('data', (text) => (this.errors += text));
    this.ended = once(this.child, 'exit');
    running.add(this);
  }

  /** Runs one of the probe's actions. */
  async ask(...request) {
    this.child.send(request);
    const [{ result, error }] = await Promise.race([
      once(this.child, 'message', { signal: AbortSignal.timeout(TIMEOUT_MS) }),
      this.ended.then(() => [{ error: `The window has ended.\n${this.errors}` }]),
    ]);
    if (error) throw new Error(`${request.join(' ')}: ${error}`);
    return result;
  }

  /** Calls `condition` in the page until it returns something. */
  async until(condition, ...args) {
    for (const end = Date.now() + TIMEOUT_MS; Date.now() < end; await sleep(100)) {
      const result = await this.ask('evaluate', `(${condition})(...${JSON.stringify(args)})`);
      if (result) return result;
    }
    throw new Error(`The window never met ${condition} for [${args}].`);
  }

  takeLog() {
    return this.ask('evaluate', 'takeLog()');
  }

  command(command) {
    return this.ask('tell', { type: 'command', command });
  }

  /** Chooses a view or a file in the command palette. */
  async choose(id, label) {
    await this.command('palette');
    await this.until(() => document.activeElement.matches('.palette input'));
    await this.ask('insertText', label);
    await this.until((key) => {
      const item = [...document.querySelectorAll('.palette .menu-item')].find(
        ({ dataset }) => dataset.key === key,
      );
      item?.click();
      return Boolean(item);
    }, id);
    await this.until(() => !document.querySelector('.palette'));
  }

  /** Opens a theme in a new tab. */
  async open(path) {
    await this.ask('tell', { type: 'open', path });
    await this.until(
      (folder) => document.querySelector('.theme-tab [aria-current="true"]')?.title.endsWith(folder),
      path,
    );
    await this.untilShown();
  }

  untilShown(hasPreview = true) {
    const parts = hasPreview ? ['.view-line', '.stage :is(canvas, iframe)'] : ['.view-line'];
    return this.until((...selectors) => selectors.every((each) => document.querySelector(each)), ...parts);
  }

  /** @returns When the text and the preview first looked as they do now, with every picture and page in them. */
  async settledAt({ frames }) {
    const { lines, screens } = frames.at(-1);
    const { at } = frames.find((frame) => isDeepStrictEqual([frame.lines, frame.screens], [lines, screens]));
    return Math.max(at, ...(await this.ask('evaluateInFrames', `(${firstPaintedAt})()`)));
  }

  async close() {
    running.delete(this);
    if (BENCH_PROFILES && this.child.connected) await this.ask('saveProfile');
    if (this.child.connected) this.child.disconnect();
    await this.ended;
  }
}

/** Runs in a previewed page, whose pixels the window cannot read. */
function firstPaintedAt() {
  return new Promise((resolve) => {
    new PerformanceObserver((list) => {
      const [paint] = list.getEntriesByName('first-contentful-paint');
      if (paint) resolve(performance.timeOrigin + paint.startTime);
    }).observe({ type: 'paint', buffered: true });
  });
}

/** Without a theme, it shows Home. */
export function startStudio(theme, home = scratchFolder()) {
  if (BENCH_PROFILES) mkdirSync(BENCH_PROFILES, { recursive: true });
  return new DrivenWindow([ROOT, ...(theme ? [theme] : [])], {
    THEME_STUDIO_HOME: home,
    PROFILE_FILE: BENCH_PROFILES && resolve(BENCH_PROFILES, `${basename(theme ?? 'home')}.cpuprofile`),
  });
}

export async function startBare(home = scratchFolder()) {
  if (!existsSync(BARE_PAGE))
    await build({
      configFile: false,
      root: join(import.meta.dirname, 'bare'),
      base: './',
      logLevel: 'error',
      plugins: [react()],
      worker: { format: 'es' },
      build: { outDir: join(SCRATCH, 'bare'), target: 'chrome114' },
    });
  return new DrivenWindow([join(import.meta.dirname, 'bare/main.cjs')], {
    THEME_STUDIO_HOME: home,
    BARE_PAGE,
  });
}

export const closeWindows = () => Promise.all([...running].map((each) => each.close()));
