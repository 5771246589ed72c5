import { showsOn, type FormatDesign, type Preview } from '../../shared/formats/contract/design';
import type { Look } from '../../shared/palette/roles';
import type { Scene, TextMeasurer } from '../../shared/scene/scene';
import { viewIn } from '../document/display';

/** The look's view, or else the first, on the first screen that shows it. None for a web page. */
export function firstScene(
  design: FormatDesign,
  preview: Preview,
  look: Look,
  measure: TextMeasurer,
): Scene | undefined {
  const view = viewIn(preview, look.view);
  const screen = view && design.screens.find((each) => showsOn(view, each));
  if (!view || !screen || preview.page) return undefined;
  try {
    return preview.layout(view.id, screen, { ...look, fontScale: 1, measure });
  } catch {
    // The preview says why a view fails. A picture's frame just stays empty.
    return undefined;
  }
}
