import type { View } from '../../../shared/formats/contract/design';
import { showFile } from '../code/tabs-store';
import { useAnalysis, useSteadyList } from '../../document/analysis';
import { select } from '../../document/selection';
import { usePreview, viewIn } from '../../document/viewing';

/** The theme's views and the one shown. Both keep their identity through edits that leave them alone. */
export function useViews(): { views: readonly View[]; view: View | undefined } {
  const views = useSteadyList((state) => state.preview?.views);
  const wanted = usePreview((state) => state.view);
  return { views, view: viewIn({ views }, wanted) };
}

export function showView(view: string): void {
  usePreview.setState({ view, isGalleryOpen: false });
  const top = useAnalysis.getState().preview?.blocks?.outline(view).at(-1);
  if (!top) return;
  select(undefined);
  showFile(top.source.file, 'passing');
}
