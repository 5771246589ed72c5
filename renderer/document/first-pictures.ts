import { showsOn } from '../../shared/formats/contract/design';
import { picturesIn } from '../../shared/scene/scene';
import type { ThemeFile } from '../../shared/theme/files';
import { viewIn } from './display';
import { chosenScreens } from './screens';
import type { ThemeDocument } from './theme-document';

/** A picture of so many pixels takes longer to read than a view does to lay out. */
const LARGE_PIXELS = 4_000_000;

function isLarge(file: ThemeFile | undefined): boolean {
  const size = file?.kind === 'asset' ? file.picture?.size : undefined;
  return size !== undefined && size.width * size.height >= LARGE_PIXELS;
}

/** Asks for the large pictures of the view that is about to be shown, so that they load while the panes are built. */
export function beginFirstPictures(doc: ThemeDocument): void {
  const { preview, files } = doc.analysis.state.live;
  const view = viewIn(preview, doc.display.state.view);
  const screen = view && chosenScreens(doc).find((each) => showsOn(view, each));
  if (preview.page || !view || !screen || ![...files.values()].some(isLarge)) return;
  try {
    // Which pictures a view has does not depend on its fonts, which are not loaded yet.
    const { nodes } = preview.layout(view.id, screen, { ...doc.layoutOptions(), measure: () => 0 });
    const needed = picturesIn(nodes).map(({ path }) => files.get(path));
    for (const file of needed.filter(isLarge)) void doc.pictures.preload(file);
  } catch {
    // The preview says why the view cannot be drawn.
  }
}
