import { useEffect, useState } from 'react';
import { messageOf } from '../../../shared/errors';

export interface Loaded<Value> {
  value?: Value;
  fault?: string;
  isLoading: boolean;
}

/**
 * Runs `load` whenever it is another function, and drops the answer of an earlier one.
 * @param release Called for each value once it is no longer shown.
 */
export function useLoaded<Value>(
  load: (unwanted: AbortSignal) => Promise<Value>,
  release?: (value: Value) => void,
): Loaded<Value> {
  const [result, setResult] = useState<{ of: unknown; value?: Value; fault?: string }>();
  useEffect(() => {
    const wanting = new AbortController();
    const loading = load(wanting.signal);
    loading.then(
      (value) => {
        if (!wanting.signal.aborted) setResult({ of: load, value });
      },
      (error: unknown) => {
        if (!wanting.signal.aborted) setResult({ of: load, fault: messageOf(error) });
      },
    );
    return () => {
      wanting.abort();
      loading.then(release, () => undefined);
    };
  }, [load, release]);
  return result?.of === load ? { ...result, isLoading: false } : { isLoading: true };
}
