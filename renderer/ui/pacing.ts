// A drag asks for work on every frame. What does not fit in one waits for the next, so the pointer never does.

/** Of script. Drawing what it changed takes about as long again, and the dragged control needs the rest. */
const BUDGET_MS = 2;

/** In the order asked for. A newer job takes the place of its owner's older one. */
const waiting = new Map<object, () => void>();
let frame: number | undefined;
let isRunning = false;

export function pace(owner: object, job: () => void): void {
  waiting.set(owner, job);
  frame ??= requestAnimationFrame(runFrame);
}

/** What follows from a paced job is paced too. Anything else is done at once. */
export function follow(owner: object, job: () => void): void {
  if (isRunning) {
    pace(owner, job);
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
  const end = performance.now() + BUDGET_MS;
  isRunning = true;
  try {
    for (const owner of waiting.keys()) {
      hurry(owner);
      if (performance.now() >= end) break;
    }
  } finally {
    isRunning = false;
    frame = waiting.size > 0 ? requestAnimationFrame(runFrame) : undefined;
  }
}
