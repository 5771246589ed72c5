import type { BlockChoice, Inspection } from '../../shared/formats/contract/blocks';
import type { LayoutOptions, Preview } from '../../shared/formats/contract/design';
import { layoutOptions, useLayoutOptions } from '../features/preview/layout-options';
import { usePreview, viewIn } from './viewing';
import { useAnalysis } from './analysis';
import { useSelection } from './selection';

type Inputs = readonly [Preview | undefined, string | undefined, LayoutOptions, BlockChoice | undefined];

let last: { inputs: Inputs; inspection: Inspection | undefined } | undefined;

/** The selected block. The picture, the outline and the properties share one result. */
export function currentInspection(): Inspection | undefined {
  const inputs: Inputs = [
    useAnalysis.getState().settledPreview,
    usePreview.getState().view,
    layoutOptions(),
    useSelection.getState().block,
  ];
  if (!last?.inputs.every((input, index) => input === inputs[index]))
    last = { inputs, inspection: inspect(inputs) };
  return last.inspection;
}

function inspect([preview, wanted, options, block]: Inputs): Inspection | undefined {
  const view = preview && viewIn(preview, wanted);
  try {
    return view && block && preview.blocks?.inspect(view.id, options, block);
  } catch {
    // The preview says why the view cannot be drawn.
    return undefined;
  }
}

export function useInspection(): Inspection | undefined {
  useAnalysis((state) => state.settledPreview);
  usePreview((state) => state.view);
  useLayoutOptions();
  return useSelection(currentInspection);
}
