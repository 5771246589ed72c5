/** @returns A function that calls the action off. */
export function inFrame(action: () => void): () => void {
  const frame = requestAnimationFrame(action);
  return () => {
    cancelAnimationFrame(frame);
  };
}

/** Runs once the next frame has been drawn. @returns A function that calls the action off. */
export function afterFrame(action: () => void): () => void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = (): void => {
    port1.close();
    action();
  };
  const cancel = inFrame(() => {
    port2.postMessage(undefined);
  });
  return () => {
    cancel();
    port1.close();
  };
}

const LONGEST_WAIT_MS = 100;

/** Between the short steps of a long job, so that a key press never waits for all of it. */
export function whenIdle(): Promise<unknown> {
  return new Promise((resolve) => requestIdleCallback(resolve, { timeout: LONGEST_WAIT_MS }));
}

/** In milliseconds: what a key can wait without a lag being felt, and what keeps a progress sign moving. */
const SLICE = { beside: 4, alone: 40 };

/**
 * A pause for a long job to take often. It waits for idle time whenever the job has had a slice, and throws once it is aborted.
 * @param standing Whether the job runs beside the designer's work, or is what they are waiting for.
 */
export function pauses(standing: keyof typeof SLICE, signal?: AbortSignal): () => Promise<void> {
  let since = -Infinity;
  return async () => {
    if (performance.now() - since >= SLICE[standing]) {
      await whenIdle();
      since = performance.now();
    }
    signal?.throwIfAborted();
  };
}
