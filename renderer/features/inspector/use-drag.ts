import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { Gesture } from '../../document/edit';
import { dropJob, hurry, pace } from '../../platform/ui/pacing';
import { useGesture } from './use-gesture';

export interface Drag<Value> {
  /** Where the pointer is, which the document may not have reached yet. Undefined between drags. */
  value: Value | undefined;
  move: (value: Value) => void;
  end: () => void;
}

/** The control follows the pointer on every frame, and the document as often as there is time for. It is one undo step. */
export function useDrag<Value>(edit: (value: Value, gesture: Gesture) => void): Drag<Value> {
  const gesture = useGesture();
  const [value, setValue] = useState<Value>();
  // A job may wait past a render, and must then edit the control as it is by then.
  const owner = useRef(edit);
  useLayoutEffect(() => {
    owner.current = edit;
  });
  useEffect(
    () => () => {
      dropJob(owner);
    },
    [],
  );
  return {
    value,
    move(next) {
      // Left to itself, React would wait for a gap between frames, and a drag may leave none.
      flushSync(() => {
        setValue(next);
      });
      pace(owner, () => {
        owner.current(next, gesture.current());
      });
    },
    end() {
      hurry(owner);
      gesture.end();
      setValue(undefined);
    },
  };
}
