import { useRef } from 'react';
import type { Gesture } from '../../document/undo-history';

export interface GestureTracker {
  /** The gesture under way, begun now if there is none. */
  current: () => Gesture;
  end: () => void;
}

/** Ties a control's stream of values into one undo step. */
export function useGesture(): GestureTracker {
  const gesture = useRef<Gesture>(undefined);
  return {
    current: () => (gesture.current ??= Symbol('gesture')),
    end() {
      gesture.current = undefined;
    },
  };
}
