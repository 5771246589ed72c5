import type { LayoutOptions } from '../../../shared/formats/contract/design';
import type { Viewing } from '../../../shared/formats/contract/viewing';
import { currentViewing, usePreview } from '../../document/viewing';
import { useResources } from '../../platform/resources';

let last: { viewing: Viewing; options: LayoutOptions } | undefined;

/** The same object for as long as nothing in it changes, so that all who lay a view out share the result. */
export function layoutOptions(): LayoutOptions {
  const { viewing } = usePreview.getState();
  const { measure } = useResources.getState();
  if (last?.options.measure !== measure || last.viewing !== viewing)
    last = { viewing, options: { ...currentViewing(), measure } };
  return last.options;
}

export function useLayoutOptions(): LayoutOptions {
  useResources((state) => state.measure);
  return usePreview(layoutOptions);
}
