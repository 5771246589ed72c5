import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useDocument } from '../../document/context';
import type { Gesture } from '../../document/undo-history';
import { OncePerFrame } from '../../platform/ui/frames';
import { useGesture } from './use-gesture';

export interface Drag<Value> {
  /** Where the pointer is, which the document may not have reached yet. Undefined between drags. */
  value: Value | undefined;
  move: (value: Value) => void;
  end: () => void;
}

/** The control follows the pointer, and the document takes the latest value once a frame. It is one undo step. */
export function useDrag<Value>(edit: (value: Value, gesture: Gesture) => void): Drag<Value> {
  const { display } = useDocument();
  const gesture = useGesture();
  const [value, setValue] = useState<Value>();
  const [edits] = useState(() => new OncePerFrame());
  // An edit may wait past a render, and must then be to the control as it is by then.
  const latestEdit = useRef(edit);
  useLayoutEffect(() => {
    latestEdit.current = edit;
  });
  useEffect(
    () => () => {
      edits.cancel();
      if (display.state.isDragging) display.set({ isDragging: false });
    },
    [edits, display],
  );
  return {
    value,
    move(next) {
      // Left to itself, React would wait for a gap between frames, and a drag may leave none.
      flushSync(() => {
        setValue(next);
      });
      edits.schedule(() => {
        display.set({ isDragging: true });
        latestEdit.current(next, gesture.current());
      });
    },
    end() {
      edits.flush();
      gesture.end();
      display.set({ isDragging: false });
      setValue(undefined);
    },
  };
}
