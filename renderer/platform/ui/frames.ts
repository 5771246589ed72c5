/** Of the jobs that come between two frames, does the latest in the next. A drag asks for one on every move. */
export class OncePerFrame {
  private job: (() => void) | undefined;
  private frame = 0;

  schedule(job: () => void): void {
    if (!this.job)
      this.frame = requestAnimationFrame(() => {
        this.flush();
      });
    this.job = job;
  }

  /** Does the waiting job now. */
  flush(): void {
    const { job } = this;
    this.cancel();
    job?.();
  }

  cancel(): void {
    cancelAnimationFrame(this.frame);
    this.job = undefined;
  }
}

/** Runs once the next frame has been drawn. @returns A function that calls the action off. */
export function afterFrame(action: () => void): () => void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = (): void => {
    port1.close();
    action();
  };
  const frame = requestAnimationFrame(() => {
    port2.postMessage(undefined);
  });
  return () => {
    cancelAnimationFrame(frame);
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
