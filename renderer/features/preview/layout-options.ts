import type { LayoutOptions } from '../../../shared/formats/contract/design';
import { currentViewing, usePreview } from '../../document/viewing';
import { useResources } from '../../platform/resources';

let last: LayoutOptions | undefined;

/** The same object for as long as nothing in it changes, so that all who lay a view out share the result. */
export function layoutOptions(): LayoutOptions {
  const { language, switches } = usePreview.getState();
  const { measure } = useResources.getState();
  const isSame = last?.measure === measure && last.language === language && last.switches === switches;
  return last && isSame ? last : (last = { ...currentViewing(), measure });
}

export function useLayoutOptions(): LayoutOptions {
  useResources((state) => state.measure);
  return usePreview(layoutOptions);
}
