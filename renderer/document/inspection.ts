import type { BlockChoice, Inspection } from '../../shared/formats/contract/blocks';
import type { LayoutOptions, Preview } from '../../shared/formats/contract/design';
import { viewIn } from './display';

export function inspectBlock(
  preview: Preview,
  wanted: string | undefined,
  options: LayoutOptions,
  block: BlockChoice | undefined,
): Inspection | undefined {
  const view = viewIn(preview, wanted);
  try {
    return view && block && preview.blocks?.inspect(view.id, options, block);
  } catch {
    // The preview says why the view cannot be drawn.
    return undefined;
  }
}
