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
  load: () => Promise<Value>,
  release?: (value: Value) => void,
): Loaded<Value> {
  const [result, setResult] = useState<{ of: unknown; value?: Value; fault?: string }>();
  useEffect(() => {
    let isWanted = true;
    const loading = load();
    loading.then(
      (value) => {
        if (isWanted) setResult({ of: load, value });
      },
      (error: unknown) => {
        if (isWanted) setResult({ of: load, fault: messageOf(error) });
      },
    );
    return () => {
      isWanted = false;
      loading.then(release, () => undefined);
    };
  }, [load, release]);
  return result?.of === load ? { ...result, isLoading: false } : { isLoading: true };
}
