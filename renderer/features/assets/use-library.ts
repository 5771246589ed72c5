import { useEffect, useState } from 'react';
import { sourceKey } from '../../../shared/document/pointer';
import type { LibraryItem } from '../../../shared/formats/contract/assets';
import type { Scene } from '../../../shared/scene/scene';
import type { ThemeFiles } from '../../../shared/theme/files';
import { useAnalysis, useDocument, useLayoutOptions, useViews } from '../../document/context';

export interface Library {
  /** Those that it was made from. */
  files: ThemeFiles;
  items: readonly LibraryItem[];
  /** Of components, by the `sourceKey` of each. */
  scenes: ReadonlyMap<string, Scene>;
}

/** Finding the uses walks the whole theme, so it waits for the edits to pause. */
const PAUSE_MS = 250;

/** What the view on show can use. The pictures of components come in a view at a time, that one first. */
export function useLibrary(): Library | undefined {
  const { library: rules } = useDocument().design.assets;
  const files = useAnalysis((state) => state.settled.files);
  const { views, view } = useViews();
  const options = useLayoutOptions();
  const [library, setLibrary] = useState<Library>();
  const isFirst = library === undefined;

  useEffect(() => {
    if (!rules) return undefined;
    const queue = [...views].sort((a, b) => Number(b === view) - Number(a === view));
    const scenes = new Map<string, Scene>();
    let items: LibraryItem[] | undefined;
    const step = (): void => {
      items ??= rules.items(files).filter((item) => item.view === undefined || item.view === view?.id);
      const next = queue.shift();
      for (const [key, scene] of next ? rules.picturesIn(files, next.id, options) : [])
        if (!scenes.has(key)) scenes.set(key, scene);
      const found = { files, items };
      setLibrary((last) => ({ ...found, scenes: new Map([...(last?.scenes ?? []), ...scenes]) }));
      const isMissing = items.some(
        ({ kind, source, isUnused }) => kind === 'component' && !isUnused && !scenes.has(sourceKey(source)),
      );
      if (isMissing && queue.length > 0) timer = window.setTimeout(step, 20);
    };
    let timer = window.setTimeout(step, isFirst ? 0 : PAUSE_MS);
    return () => {
      clearTimeout(timer);
    };
  }, [rules, files, views, view, options, isFirst]);
  return library;
}
