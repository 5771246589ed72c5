import { availableParallelism } from 'node:os';

/** The first edits of a large layout lag without V8's quick optimiser, which newer Electrons have on. */
const MAGLEV = '--maglev';

/**
 * Left to itself, V8 lets the window's small heap grow by about a quarter between full collections. One then follows
 * every second or third audit, and a key that meets it waits. With this the heap may double.
 */
const ROOMY_HEAP = '--heap-growing-percent=100';

/**
 * Edits lag while TurboFan compiles on a core that typing needs, which takes it far less time without inlining.
 * Loops over pixels would be several times slower with no TurboFan at all.
 */
const NO_INLINING = '--no-turbo-inlining';

export function v8Flags(): string {
  return [MAGLEV, ROOMY_HEAP, ...(availableParallelism() > 2 ? [] : [NO_INLINING])].join(' ');
}
