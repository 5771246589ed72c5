// How components reach the document that they show.
import { createContext, use, useMemo, type ReactElement } from 'react';
import type { Inspection } from '../../shared/formats/contract/blocks';
import type { LayoutOptions, View } from '../../shared/formats/contract/design';
import { problemsOf } from '../../shared/legibility/finding';
import { showDialog } from '../platform/dialogs/dialogs';
import { useStoreState, type Store } from '../platform/store';
import type { AnalysisState } from './analysis';
import { viewIn } from './display';
import type { Problem } from './navigation';
import type { ThemeDocument } from './theme-document';

export const DocumentContext = createContext<ThemeDocument | undefined>(undefined);

export function useDocument(): ThemeDocument {
  const doc = use(DocumentContext);
  if (!doc) throw new Error('This component needs a document.');
  return doc;
}

function hookFor<State extends object>(
  storeOf: (doc: ThemeDocument) => Store<State>,
): <Value>(select: (state: State) => Value) => Value {
  return function usePart(select) {
    return useStoreState(storeOf(useDocument()), select);
  };
}

export const useBuffers = hookFor((doc) => doc.buffers);
export const useAnalysis = hookFor((doc) => doc.analysis);
export const useDisplay = hookFor((doc) => doc.display);
export const usePanes = hookFor((doc) => doc.panes);
export const useSelection = hookFor((doc) => doc.selection);
export const useLegibility = hookFor((doc) => doc.legibility);
export const useComparison = hookFor((doc) => doc.comparison);

/** For plain data that every edit makes anew. It keeps its identity until its content changes. */
export function useStableList<Item>(
  select: (state: AnalysisState) => readonly Item[] | undefined,
): readonly Item[] {
  const text = useAnalysis((state) => JSON.stringify(select(state) ?? []));
  return useMemo(() => JSON.parse(text) as Item[], [text]);
}

/** The theme's views and the one shown. */
export function useViews(): { views: readonly View[]; view: View | undefined } {
  const views = useStableList(({ live }) => live.preview.views);
  const wanted = useDisplay((state) => state.view);
  return { views, view: viewIn({ views }, wanted) };
}

export function useLayoutOptions(): LayoutOptions {
  const doc = useDocument();
  useStoreState(doc.fonts, (state) => state.measure);
  return useDisplay(() => doc.layoutOptions());
}

export function useInspection(): Inspection | undefined {
  const doc = useDocument();
  useAnalysis((state) => state.settled);
  useDisplay((state) => state.view);
  useLayoutOptions();
  return useSelection(() => doc.inspection());
}

export function useProblems(): readonly Problem[] {
  const diagnostics = useAnalysis((state) => state.diagnostics);
  const findings = useLegibility((state) => state.findings);
  return useMemo(() => problemsOf(diagnostics, findings), [diagnostics, findings]);
}

/** A dialog about one document. It stays with that one, whichever tab becomes active meanwhile. */
export function showDocumentDialog<Answer = never>(
  doc: ThemeDocument,
  render: (close: (answer?: Answer) => void) => ReactElement,
): Promise<Answer | undefined> {
  return showDialog<Answer>((close) => <DocumentContext value={doc}>{render(close)}</DocumentContext>);
}
