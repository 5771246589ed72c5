import { setTimeout as sleep } from 'node:timers/promises';
import { StudioError } from '../../shared/errors';
import { Refusal, Unreachable } from './http';

/** The waits between one try and the next. */
export const BACK_OFF_MS: readonly number[] = [250, 750, 2000];
const LONGEST_WAIT_MS = 60_000;
const PASSING_STATUSES = [408, 429, 500, 502, 503, 504];

/** Whether the same request may well work a moment later. */
export function isPassing(error: unknown): boolean {
  return error instanceof Refusal
    ? PASSING_STATUSES.includes(error.status)
    : error instanceof StudioError && error.code === 'catalog/unreachable';
}

/** For work that is safe to repeat. */
export async function withRetries<Value>(
  work: () => Promise<Value>,
  backOff: readonly number[],
  signal?: AbortSignal,
): Promise<Value> {
  for (const delay of backOff) {
    try {
      return await work();
    } catch (error) {
      if (!isPassing(error) || (error instanceof Unreachable && error.isLasting)) throw error;
      const asked = error instanceof Refusal ? (error.retryAfterMs ?? 0) : 0;
      if (error instanceof Refusal && asked > LONGEST_WAIT_MS)
        throw new StudioError(
          error.code,
          `${error.message} It asks for a wait of ${Math.ceil(asked / 60_000)} minutes.`,
        );
      // The spread keeps colleagues who failed together from coming back together.
      await sleep(asked + delay * (0.75 + Math.random() / 2), undefined, { signal }).catch(() =>
        signal?.throwIfAborted(),
      );
    }
  }
  return work();
}
