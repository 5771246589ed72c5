// Loaded with `electron -r` into the studio and the bare window alike, so neither holds any code for benchmarks.
// It does what windows.mjs asks of it, in the main process.
const { app, BrowserWindow, dialog } = require('electron');
const { once } = require('node:events');
const { writeFileSync } = require('node:fs');
const { cpus } = require('node:os');
const { setTimeout: sleep } = require('node:timers/promises');
const watchPage = require('./watch-page.cjs');

const { PROFILE_FILE } = process.env;
const POLL_MS = 250;
/** Of one core. A blinking cursor takes less. */
const IDLE_PERCENT = 15;

let page;

function devTools(method) {
  if (!page.debugger.isAttached()) page.debugger.attach();
  return page.debugger.sendCommand(method);
}

const sumOverProcesses = (amountOf) => app.getAppMetrics().reduce((sum, each) => sum + amountOf(each), 0);

const ACTIONS = {
  evaluate: (code) => page.mainFrame.executeJavaScript(code),
  evaluateInFrames: (code) =>
    Promise.all(page.mainFrame.frames.map((frame) => frame.executeJavaScript(code))),
  tell: (event) => page.send('studio:event', event),
  insertText: (text) => page.insertText(text),
  processIds: () => app.getAppMetrics().map(({ pid }) => pid),
  /** A native dialog cannot be driven, so it is replaced. */
  answerPathDialog(path) {
    dialog.showOpenDialog = async () => ({ filePaths: [path] });
  },
  focus() {
    BrowserWindow.fromWebContents(page).focus();
    page.focus();
  },
  press(keyCode, modifiers = []) {
    const types = keyCode.length === 1 ? ['keyDown', 'char', 'keyUp'] : ['keyDown', 'keyUp'];
    for (const type of types) page.sendInputEvent({ type, keyCode, modifiers });
  },
  click(x, y) {
    for (const type of ['mouseDown', 'mouseUp'])
      page.sendInputEvent({ type, x, y, button: 'left', clickCount: 1 });
  },
  /** Drags in small circles about a point, with a move every few milliseconds as from a real mouse. */
  async circle(x, y, milliseconds, releaseX = x) {
    const held = { button: 'left', modifiers: ['leftButtonDown'] };
    page.sendInputEvent({ type: 'mouseDown', x, y, button: 'left', clickCount: 1 });
    for (const start = Date.now(); Date.now() - start < milliseconds; await sleep(8)) {
      const angle = (Date.now() - start) / 150;
      const [across, down] = [Math.sin(angle), Math.cos(angle) - 1].map((share) => Math.round(60 * share));
      page.sendInputEvent({ type: 'mouseMove', x: x + across, y: y + down, ...held });
    }
    page.sendInputEvent({ type: 'mouseUp', x: releaseX, y, button: 'left', clickCount: 1 });
  },
  /** Waits until all processes have been idle for so long, by default longer than any delay before a check or an audit. */
  async rest(milliseconds = 1000) {
    const cores = cpus().length;
    const load = () => cores * sumOverProcesses(({ cpu }) => cpu.percentCPUUsage);
    load();
    for (let idle = 0; idle < milliseconds; idle = load() < IDLE_PERCENT ? idle + POLL_MS : 0) {
      await sleep(POLL_MS);
      // On a busy host, a page that waits for a core seems idle too.
      await ACTIONS.evaluate(
        'new Promise((resolve) => requestIdleCallback(() => resolve(), { timeout: 1000 }))',
      );
    }
  },
  megabytes: () => sumOverProcesses(({ memory }) => memory.workingSetSize / 1024),
  async heapMegabytes() {
    await devTools('HeapProfiler.collectGarbage');
    return (await devTools('Runtime.getHeapUsage')).usedSize / 2 ** 20;
  },
  async saveProfile() {
    if (PROFILE_FILE) writeFileSync(PROFILE_FILE, JSON.stringify((await devTools('Profiler.stop')).profile));
  },
};

const watching = new Promise((resolve) => {
  app.once('web-contents-created', async (_event, contents) => {
    page = contents;
    await once(page, 'dom-ready');
    if (PROFILE_FILE) void devTools('Profiler.enable').then(() => devTools('Profiler.start'));
    resolve(ACTIONS.evaluate(`(${watchPage})()`));
  });
});

process.on('message', ([action, ...args]) => {
  watching
    .then(() => ACTIONS[action](...args))
    .then(
      (result) => process.send({ result }),
      (error) => process.send({ error: String(error) }),
    );
});
process.on('disconnect', () => app.exit());
