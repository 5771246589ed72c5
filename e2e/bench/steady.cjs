// The probe's tasks that keep the studio busy for a while. They run in the main process, and drive the page.
const { app } = require('electron');
const { setTimeout: sleep } = require('node:timers/promises');

const DRAG_MS = 4000;
/** A common mouse reports 125 times a second. */
const MOVE_MS = 8;

const workingSet = () =>
  app.getAppMetrics().reduce((sum, { memory }) => sum + memory.workingSetSize / 1024, 0);
const command = (page, name) => page.send('studio:event', { type: 'command', command: name });

async function until(page, condition) {
  while (!(await page.executeJavaScript(`Boolean(${condition})`))) await sleep(20);
}

/** Runs in the page. Counts the frames in which the picker shows a new colour, and those in which each screen does. */
async function countFrames(duration) {
  const field = document.querySelector('[aria-label="Hex"]');
  const repaints = new Map(Array.from(document.querySelectorAll('.stage canvas'), (canvas) => [canvas, 0]));
  const painted = new Set();
  for (const name of ['restore', 'putImageData']) {
    const original = CanvasRenderingContext2D.prototype[name];
    CanvasRenderingContext2D.prototype[name] = function (...given) {
      if (repaints.has(this.canvas)) painted.add(this.canvas);
      original.apply(this, given);
    };
  }
  const end = performance.now() + duration;
  let [frames, last] = [0, field.value];
  while (performance.now() < end) {
    await new Promise(requestAnimationFrame);
    if (field.value !== last) frames++;
    last = field.value;
    for (const canvas of painted) repaints.set(canvas, repaints.get(canvas) + 1);
    painted.clear();
  }
  const perSecond = (count) => (count * 1000) / duration;
  return { rate: perSecond(frames), screenRate: perSecond(Math.min(frames, ...repaints.values())) };
}

/** @returns Frames a second of the picker and of the slowest screen, while the accent is dragged in circles. */
async function drag(page, { screens }) {
  const accent = `[...document.querySelectorAll('.color-row')].find((row) => row.textContent.startsWith('accent'))`;
  await until(page, accent);
  await page.executeJavaScript(`${accent}.focus(), ${accent}.click()`);
  await sleep(5000);
  await until(page, `document.querySelectorAll('.stage canvas').length === ${screens}`);
  const { x, y, width, height } = await page.executeJavaScript(
    `document.querySelector('.color-area').getBoundingClientRect().toJSON()`,
  );
  const send = (type, turn) =>
    page.sendInputEvent({
      type,
      button: 'left',
      modifiers: ['leftButtonDown'],
      x: Math.round(x + width * (0.5 + 0.4 * Math.cos(turn))),
      y: Math.round(y + height * (0.5 + 0.4 * Math.sin(turn))),
    });
  send('mouseDown', 0);
  const mouse = setInterval(() => send('mouseMove', performance.now() / 200), MOVE_MS);
  const rates = await page.executeJavaScript(`(${countFrames})(${DRAG_MS})`);
  clearInterval(mouse);
  return rates;
}

async function open(page, path) {
  page.send('studio:event', { type: 'open', path });
  await until(
    page,
    `document.querySelector('.view-line') && document.querySelector('.stage :is(canvas, iframe)')`,
  );
}

/** @returns The time to a first picture, and the memory once the theme has been checked. */
async function opening(page, { path }) {
  await sleep(2000);
  const startedAt = Date.now();
  await open(page, path);
  const ms = Date.now() - startedAt;
  await sleep(6000);
  return { ms, megabytes: workingSet() };
}

/** Opens the themes in turn, types in each, saves and closes it. @returns The memory after each round of them. */
async function soak(page, { themes, cycles, edits }) {
  page.debugger.attach();
  const samples = [];
  for (let cycle = 0; cycle < cycles; cycle++) {
    await until(page, `document.querySelector('.welcome[aria-busy=false] .starter')`);
    await open(page, themes[cycle % themes.length]);
    await page.executeJavaScript(
      `document.querySelector('.monaco-editor :is(textarea, .native-edit-context)').focus()`,
    );
    for (let edit = 0; edit < edits; edit++) {
      for (const type of ['keyDown', 'char', 'keyUp']) page.sendInputEvent({ type, keyCode: ' ' });
      await page.executeJavaScript('new Promise(requestAnimationFrame)');
    }
    await until(page, `document.title.startsWith('•')`);
    command(page, 'save');
    // Long enough for the check, the audit and the watch to begin.
    await sleep(1000);
    await until(page, `!document.title.startsWith('•')`);
    command(page, 'closeTheme');
    if ((cycle + 1) % themes.length > 0) continue;
    await sleep(1500);
    await page.debugger.sendCommand('HeapProfiler.collectGarbage');
    const { usedSize } = await page.debugger.sendCommand('Runtime.getHeapUsage');
    samples.push({ heap: usedSize / 2 ** 20, megabytes: workingSet() });
  }
  return { samples };
}

module.exports = { drag, opening, soak, workingSet };
