// A drag asks for work on every frame. What does not fit in one waits for the next, so the pointer never does.

/** Longer than a pause within a word or a drag. */
export const REST_MS = 600;

/** A frame's time for jobs, against what the last edit took. So no frame is much longer than that one, on any machine. */
const SHARE_OF_EDIT = 0.75;

/** In the order asked for. A newer job takes the place of its owner's older one. */
const waiting = new Map<object, () => void>();
let frame: number | undefined;
let isRunning = false;
let budget = 0;

/** Makes the edit in a coming frame, once all that followed from the last one has been shown. */
export function pace(owner: object, edit: () => void): void {
  queue(owner, () => {
    const start = performance.now();
    edit();
    budget = (performance.now() - start) * SHARE_OF_EDIT;
  });
}

function queue(owner: object, job: () => void): void {
  waiting.set(owner, job);
  frame ??= requestAnimationFrame(runFrame);
}

/** What follows from a paced job is paced too. Anything else is done at once. */
export function follow(owner: object, job: () => void): void {
  if (isRunning) {
    queue(owner, job);
    return;
  }
  waiting.delete(owner);
  job();
}

/** Does the owner's job now, if one is waiting. */
export function hurry(owner: object): void {
  const job = waiting.get(owner);
  waiting.delete(owner);
  job?.();
}

export function dropJob(owner: object): void {
  waiting.delete(owner);
}

function runFrame(): void {
  const start = performance.now();
  isRunning = true;
  try {
    for (const owner of waiting.keys()) {
      hurry(owner);
      if (performance.now() - start >= budget) break;
    }
  } finally {
    isRunning = false;
    frame = waiting.size > 0 ? requestAnimationFrame(runFrame) : undefined;
  }
}
