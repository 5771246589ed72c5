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
