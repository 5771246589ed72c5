import { useState } from 'react';
import { useAnalysis, useDisplay, useDocument, useLayoutOptions, useSelection } from '../../document/context';
import { memoizeLast } from '../../platform/memoize';
import { Board } from './board';

/** The board as it is now. It keeps its identity until the picture or the selection changes. */
export function useBoard(): Board | undefined {
  const doc = useDocument();
  const [boardFor] = useState(() => memoizeLast<unknown[], Board | undefined>(() => Board.of(doc)));
  return boardFor(
    useAnalysis((state) => state.live),
    useDisplay((state) => state.view),
    useLayoutOptions(),
    useSelection((state) => state.block),
    useSelection((state) => state.others),
  );
}
