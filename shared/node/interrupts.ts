import { setImmediate as nextTurn } from 'node:timers/promises';

/** Electron's main process, which has a `type`, quits in order on these. A listener would undo that for good. */
const SIGNALS: readonly NodeJS.Signals[] = 'type' in process ? [] : ['SIGINT', 'SIGTERM', 'SIGHUP'];

let running = 0;
let postponed: NodeJS.Signals | undefined;

function postpone(signal: NodeJS.Signals): void {
  // A server has a listener of its own, and decides for itself when to end.
  if (process.listenerCount(signal) === 1) postponed = signal;
}

/** Makes Ctrl+C and SIGTERM wait until the work has been finished or undone. */
export async function uninterrupted<Value>(work: () => Promise<Value>): Promise<Value> {
  if (running++ === 0) for (const signal of SIGNALS) process.on(signal, postpone);
  try {
    return await work();
  } finally {
    if (running === 1) {
      // A signal reaches its listener only when the event loop polls, which it does between two turns.
      await nextTurn();
      await nextTurn();
    }
    if (--running === 0) {
      for (const signal of SIGNALS) process.off(signal, postpone);
      if (postponed) process.kill(process.pid, postponed);
    }
  }
}
