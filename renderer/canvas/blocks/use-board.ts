import { useState } from 'react';
import { useAnalysis, useDisplay, useDocument, useLayoutOptions, useSelection } from '../../document/context';
import { memoizeLast } from '../../platform/memoize';
import { Board } from './board';

/** The board as of the last pause in the typing, so that no key waits for it. */
export function useBoard(): Board | undefined {
  const doc = useDocument();
  const [boardFor] = useState(() =>
    memoizeLast<unknown[], Board | undefined>(() => Board.of(doc, 'settled')),
  );
  return boardFor(
    useAnalysis((state) => state.settled),
    useDisplay((state) => state.view),
    useLayoutOptions(),
    useSelection((state) => state.block),
    useSelection((state) => state.others),
  );
}
