// Loaded with `electron -r` into the studio and the bare window alike, so neither holds any code for benchmarks.
const { app } = require('electron');
const { setTimeout: sleep } = require('node:timers/promises');
const { workingSet, ...STEADY } = require('./steady.cjs');

/**
 * `kind` names a task of steady.cjs; without it, typing is timed.
 * `line` is a part of the line to type in, and `control` the control that leads to its file.
 * `open` is a theme to open from the welcome page, and `view` a layout of it. `hesitates` slows the typing down.
 */
const TASK = JSON.parse(process.env.BENCH);
const SETTLE_MS = 2000;
/** Either side of the checker's delay, so that keys land both between checks and on top of them. */
const QUICK_GAPS_MS = [90, 130, 190, 240];
/** Two of these lie between digits, so that each lands somewhere in the work that follows a rest, such as the audit. */
const SLOW_GAPS_MS = [310, 330, 350, 370, 390, 420, 450];
const KEY_GAPS_MS = TASK.hesitates ? SLOW_GAPS_MS : QUICK_GAPS_MS;

/** Runs in the page, and leaves its tools on `window.bench`. A screen counts as painted once a picture is drawn on it. */
function watchPage({ screens, line: lineText, view, control }) {
  const painted = new Set();
  const pictures = { decoded: [], largestDrawn: 0, lastShownAt: 0 };
  let showing;
  let isTyping = false;
  let isInFrame = false;
  const requestFrame = window.requestAnimationFrame;
  window.requestAnimationFrame = (callback) =>
    requestFrame((time) => {
      isInFrame = true;
      try {
        callback(time);
      } finally {
        isInFrame = false;
      }
    });
  // A message posted from a frame's callback arrives once that frame has been drawn.
  const afterThisFrame = () =>
    new Promise((resolve) => {
      const channel = new MessageChannel();
      channel.port1.onmessage = resolve;
      channel.port2.postMessage(0);
    });
  const afterFrame = () => new Promise((resolve) => requestFrame(() => resolve(afterThisFrame())));
  const until = async (isShown) => {
    do await afterFrame();
    while (!isShown());
  };

  // Asked for each of a table's hundreds of pictures, and the probe's own time counts in the result.
  const staged = new WeakSet();
  const isOnStage = (canvas) => {
    if (!staged.has(canvas) && canvas.closest('.stage')) staged.add(canvas);
    return staged.has(canvas);
  };
  const notePainted = (canvas) => {
    if (!isOnStage(canvas)) return;
    painted.add(canvas);
    // What is painted between frames shows only with the next.
    if (!showing) {
      showing = (isInFrame ? afterThisFrame() : afterFrame()).then(() => {
        [pictures.lastShownAt, showing] = [Date.now(), undefined];
      });
    }
  };
  const { drawImage } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.drawImage = function (picture, ...place) {
    if (isOnStage(this.canvas)) {
      pictures.largestDrawn = Math.max(pictures.largestDrawn, picture.width, picture.height);
      notePainted(this.canvas);
    }
    drawImage.call(this, picture, ...place);
  };
  // A repaint of a part may hold no picture, and a board's gallery has none at all.
  for (const name of ['restore', 'putImageData']) {
    const original = CanvasRenderingContext2D.prototype[name];
    CanvasRenderingContext2D.prototype[name] = function (...given) {
      if (this.canvas.isConnected && !painted.has(this.canvas) && (isTyping || control))
        notePainted(this.canvas);
      original.apply(this, given);
    };
  }
  const decode = window.createImageBitmap;
  window.createImageBitmap = async (blob) => {
    const bitmap = await decode(blob);
    pictures.decoded.push(bitmap.width);
    return bitmap;
  };

  const line = () =>
    [...document.querySelectorAll('.view-line')].find((each) => each.textContent.includes(lineText));
  const latencies = { typing: [], preview: [] };
  const timeKey = (event) => {
    if (!/^\d$/.test(event.key)) return;
    isTyping = true;
    painted.clear();
    const note = (kind) => () => latencies[kind].push(performance.now() - event.timeStamp);
    const isTyped = () => line().textContent.includes(`${event.key}",`);
    until(isTyped).then(note('typing'));
    until(() => isTyped() && painted.size >= screens)
      .then(() => showing)
      .then(note('preview'));
  };
  window.addEventListener('keydown', timeKey, { capture: true });

  window.bench = {
    latencies,
    pictures,
    lineBox: () => line().getBoundingClientRect().toJSON(),
    async showLine() {
      await until(() => document.querySelector(control));
      document.querySelector(control).dispatchEvent(new FocusEvent('focusin', { bubbles: true }));
    },
    ready: () =>
      until(() => line() && document.fonts.status === 'loaded' && painted.size >= screens).then(() =>
        Date.now(),
      ),
    async showView() {
      document.querySelector('[aria-label^="Layout:"]').click();
      await afterFrame();
      [...document.querySelectorAll('[role^="menuitem"]')].find((item) => item.dataset.key === view).click();
    },
  };
}

/** Types over the last digit of a colour, so that every key gives a new valid colour. */
async function typeColours(page) {
  const press = (keyCode, modifiers = []) => {
    const types = keyCode.length === 1 ? ['keyDown', 'char', 'keyUp'] : ['keyDown', 'keyUp'];
    for (const type of types) page.sendInputEvent({ type, keyCode, modifiers });
  };
  const { x, y } = await page.executeJavaScript('bench.lineBox()');
  page.focus();
  for (const type of ['mouseDown', 'mouseUp']) {
    page.sendInputEvent({ type, x: Math.round(x + 60), y: Math.round(y + 8), button: 'left', clickCount: 1 });
  }
  await sleep(300);
  for (const key of ['End', 'Left', 'Left']) press(key);
  for (let index = 0; index < TASK.keys; index++) {
    press('Left', ['shift']);
    await sleep(KEY_GAPS_MS[index % KEY_GAPS_MS.length]);
    press(String((index + 2) % 10));
    await sleep(KEY_GAPS_MS[(index + 1) % KEY_GAPS_MS.length]);
  }
  return page.executeJavaScript('bench.latencies');
}

/** From the welcome page to the last repaint, which is when the picture has all its images. */
async function timeOpening(page) {
  await sleep(SETTLE_MS);
  const startedAt = Date.now();
  page.send('studio:event', { type: 'open', path: TASK.open });
  await sleep(2 * SETTLE_MS);
  const shownAt = await page.executeJavaScript('bench.pictures.lastShownAt');
  if (shownAt === 0) throw new Error('The theme showed no picture.');
  await page.executeJavaScript('bench.showView().then(bench.ready)');
  return shownAt - startedAt;
}

async function timeTyping(page) {
  const watch = `(${watchPage})(${JSON.stringify(TASK)});`;
  const ready = TASK.control ? 'bench.showLine().then(bench.ready)' : 'bench.ready()';
  const readyAt = await page.mainFrame.executeJavaScript(TASK.open ? watch : watch + ready);
  const openMs = TASK.open && (await timeOpening(page));
  await sleep(SETTLE_MS);
  const megabytes = workingSet();
  const latencies = await typeColours(page);
  return { readyAt, openMs, megabytes, latencies, pictures: await page.executeJavaScript('bench.pictures') };
}

async function measure(page) {
  const result = await (TASK.kind ? STEADY[TASK.kind](page, TASK) : timeTyping(page));
  process.stdout.write(`${JSON.stringify(result)}\n`, () => app.exit());
}

app.once('web-contents-created', (_event, page) => {
  page.once('dom-ready', () =>
    measure(page).catch((error) => {
      console.error(error);
      app.exit(1);
    }),
  );
});
