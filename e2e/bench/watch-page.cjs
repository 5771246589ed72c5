/**
 * Runs in the page, and is sent there as text. It logs each key, release and long task, and what each frame shows: the editor's
 * lines, and a hash of the pixels of every screen in the preview. Times are in milliseconds since 1970.
 */
module.exports = function watchPage() {
  const SAMPLE_SIZE = 96;
  const log = { keys: [], releases: [], frames: [], longTasks: [] };
  const [hashes, repainted] = [new WeakMap(), new Set()];
  const all = (selector) => [...document.querySelectorAll(selector)];

  const sample = new OffscreenCanvas(SAMPLE_SIZE, SAMPLE_SIZE).getContext('2d', { willReadFrequently: true });
  function hashOf(canvas) {
    sample.reset();
    sample.drawImage(canvas, 0, 0, SAMPLE_SIZE, SAMPLE_SIZE);
    const pixels = new Int32Array(sample.getImageData(0, 0, SAMPLE_SIZE, SAMPLE_SIZE).data.buffer);
    return pixels.reduce((hash, pixel) => (Math.imul(hash, 31) + pixel) | 0, canvas.width);
  }

  // A resize observer is called late in a frame, and a task posted from it runs once that frame has been drawn.
  const frameEnd = new ResizeObserver(() => {
    const lines = all('.view-line').map((line) => line.textContent);
    const screens = all(':is(.stage, .welcome, .board-stage) :is(canvas[role="img"], iframe)');
    const composed = document.querySelector('.wallpaper-stage canvas');
    const outline = document.querySelector('.gesture-marks .outline-mark')?.getAttribute('d');
    const changed = [...screens, composed].filter((screen) => repainted.has(screen));
    repainted.clear();
    const logFrame = () => {
      // The time is taken first, so that reading the pixels does not count.
      const at = performance.timeOrigin + performance.now();
      // What has been painted since then shows only with the next frame.
      for (const canvas of changed) hashes.set(canvas, repainted.has(canvas) ? 0 : hashOf(canvas));
      log.frames.push({
        at,
        lines: lines.sort(),
        outline,
        composed: composed && hashes.get(composed),
        screens: screens.map((each) => hashes.get(each) ?? each.title),
      });
    };
    // Ahead of the tasks that the page itself has put off until after the frame, or their time would count as its own.
    void scheduler.postTask(logFrame, { priority: 'user-blocking' });
  });
  function logNextFrame() {
    frameEnd.disconnect();
    frameEnd.observe(document.documentElement);
  }

  new MutationObserver(logNextFrame).observe(document, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ['d'],
  });
  for (const name of ['clearRect', 'fillRect', 'drawImage', 'restore']) {
    const original = CanvasRenderingContext2D.prototype[name];
    CanvasRenderingContext2D.prototype[name] = function (...given) {
      if (!repainted.has(this.canvas) && this.canvas.isConnected) {
        repainted.add(this.canvas);
        logNextFrame();
      }
      original.apply(this, given);
    };
  }
  addEventListener(
    'keydown',
    ({ key, timeStamp }) => log.keys.push({ key, at: performance.timeOrigin + timeStamp }),
    { capture: true },
  );
  addEventListener('pointerup', ({ timeStamp }) => log.releases.push(performance.timeOrigin + timeStamp), {
    capture: true,
  });
  new PerformanceObserver((list) =>
    log.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({
    type: 'longtask',
  });
  logNextFrame();

  window.takeLog = () =>
    Object.fromEntries(Object.entries(log).map(([name, list]) => [name, list.splice(0)]));
};
