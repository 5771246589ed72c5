import { useMemo, useState } from 'react';
import { createStore, useStore } from 'zustand';
import { messageOf } from '../../../shared/errors';
import type { PagePreview } from '../../../shared/formats/contract/design';
import type { Viewing } from '../../../shared/formats/contract/viewing';
import { assemble, type Assembly, type Embedder } from '../../../shared/page/assemble';
import { dataUrl } from '../../../shared/page/data-url';
import type { Page } from '../../../shared/page/page';
import type { ThemeFiles } from '../../../shared/theme/files';
import { readBytes } from '../../document/assets';

/** Reads each file once. Until one is in, a page goes without it. */
function createEmbedder(theme: string, arrived: () => void): Embedder {
  const urls = new WeakMap<object, string | undefined>();
  return (file) => {
    if (!urls.has(file)) {
      urls.set(
        file,
        file.kind === 'text' ? dataUrl(file.path, new TextEncoder().encode(file.text)) : undefined,
      );
      const keep = (bytes: Uint8Array): void => {
        urls.set(file, dataUrl(file.path, bytes));
        arrived();
      };
      // The checker reports a file that cannot be read.
      if (file.kind === 'asset') readBytes(theme, file).then(keep, () => undefined);
    }
    return urls.get(file);
  };
}

export interface Assembled {
  /** With a fault, the last good one, if there was one. */
  shown?: { page: Page; assembly: Assembly };
  fault?: string;
}

export function useAssembly(
  theme: string,
  preview: PagePreview,
  files: ThemeFiles,
  view: string,
  viewing: Viewing,
): Assembled {
  const [arrivals] = useState(() => createStore(() => 0));
  const arrived = useStore(arrivals);
  const embed = useMemo(
    () =>
      createEmbedder(theme, () => {
        arrivals.setState((count) => count + 1);
      }),
    [theme, arrivals],
  );
  const current = useMemo((): Assembled & { arrived: number } => {
    try {
      const page = preview.page(view, viewing);
      return { arrived, shown: { page, assembly: assemble(page, files, embed) } };
    } catch (error) {
      return { arrived, fault: messageOf(error) };
    }
  }, [preview, files, view, viewing, embed, arrived]);
  const [lastGood, setLastGood] = useState(current.shown);
  if (current.shown && current.shown !== lastGood) setLastGood(current.shown);
  return { shown: current.shown ?? lastGood, fault: current.fault };
}
