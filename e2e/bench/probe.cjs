// Loaded with `electron -r` into the studio and the bare window alike, so neither holds any code for benchmarks.
const { app } = require('electron');
const { setTimeout: sleep } = require('node:timers/promises');

const SCREENS = Number(process.env.BENCH_SCREENS);
const KEYS = Number(process.env.BENCH_KEYS);
const SETTLE_MS = 2000;
/** Either side of the checker's delay, so that keys land both between checks and on top of them. */
const KEY_GAPS_MS = [90, 130, 190, 240];

/** Runs in the page. Resolves when a frame has been drawn with a line of text and each screen's wallpaper. */
function watchPage(screens) {
  const painted = new Set();
  const { drawImage } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.drawImage = function (...args) {
    if (this.canvas.isConnected && this.canvas.closest('.stage')) painted.add(this.canvas);
    drawImage.apply(this, args);
  };
  // A message posted from a frame's callback arrives once that frame has been drawn.
  const afterFrame = () =>
    new Promise((resolve) =>
      requestAnimationFrame(() => {
        const channel = new MessageChannel();
        channel.port1.onmessage = resolve;
        channel.port2.postMessage(0);
      }),
    );
  const until = async (isShown) => {
    do await afterFrame();
    while (!(isShown() && painted.size >= screens));
  };
  const accentLine = () =>
    [...document.querySelectorAll('.view-line')].find((line) => line.textContent.includes('"accent"'));

  window.latencies = [];
  window.accentBox = () => accentLine().getBoundingClientRect().toJSON();
  const timeKey = async (event) => {
    if (!/^\d$/.test(event.key)) return;
    painted.clear();
    await until(() => accentLine().textContent.includes(`${event.key}",`));
    window.latencies.push(performance.now() - event.timeStamp);
  };
  window.addEventListener('keydown', timeKey, { capture: true });
  return until(() => accentLine() && document.fonts.status === 'loaded').then(() => Date.now());
}

/** Types over the last digit of the accent colour, so that every key gives a new valid colour. */
async function typeColours(page) {
  const press = (keyCode, modifiers = []) => {
    const types = keyCode.length === 1 ? ['keyDown', 'char', 'keyUp'] : ['keyDown', 'keyUp'];
    for (const type of types) page.sendInputEvent({ type, keyCode, modifiers });
  };
  const { x, y } = await page.executeJavaScript('accentBox()');
  page.focus();
  for (const type of ['mouseDown', 'mouseUp']) {
    page.sendInputEvent({ type, x: Math.round(x + 60), y: Math.round(y + 8), button: 'left', clickCount: 1 });
  }
  await sleep(300);
  for (const key of ['End', 'Left', 'Left']) press(key);
  for (let index = 0; index < KEYS; index++) {
    press('Left', ['shift']);
    await sleep(KEY_GAPS_MS[index % KEY_GAPS_MS.length]);
    press(String((index + 2) % 10));
    await sleep(KEY_GAPS_MS[(index + 1) % KEY_GAPS_MS.length]);
  }
  return page.executeJavaScript('latencies');
}

async function measure(page) {
  const readyAt = await page.mainFrame.executeJavaScript(`(${watchPage})(${SCREENS})`);
  await sleep(SETTLE_MS);
  const megabytes = app.getAppMetrics().reduce((sum, { memory }) => sum + memory.workingSetSize / 1024, 0);
  const latencies = await typeColours(page);
  process.stdout.write(`${JSON.stringify({ readyAt, megabytes, latencies })}\n`, () => app.exit());
}

app.once('web-contents-created', (_event, page) => {
  page.once('dom-ready', () =>
    measure(page).catch((error) => {
      console.error(error);
      app.exit(1);
    }),
  );
});
