import { showsOn } from '../../shared/formats/contract/design';
import { picturesIn } from '../../shared/scene/scene';
import { viewIn } from './display';
import { isLarge } from './picture-cache';
import { chosenScreens } from './screens';
import type { ThemeDocument } from './theme-document';

/**
 * Starts decoding the large pictures of the view that a document is about to show, so that they are decoded while
 * its panes are built. Resolves once their bytes are here, which the page could not take in meanwhile.
 */
export async function beginFirstPictures(doc: ThemeDocument): Promise<void> {
  const { preview, files } = doc.analysis.state.live;
  const view = viewIn(preview, doc.display.state.view);
  const screen = view && chosenScreens(doc).find((each) => showsOn(view, each));
  if (preview.page || !view || !screen || ![...files.values()].some(isLarge)) return;
  try {
    // Which pictures a view has does not depend on its fonts, which are not loaded yet.
    const { nodes } = preview.layout(view.id, screen, { ...doc.layoutOptions(), measure: () => 0 });
    const needed = picturesIn(nodes).map(({ path }) => files.get(path));
    await Promise.all(needed.filter(isLarge).map((file) => doc.pictures.beginLoading(file)));
  } catch {
    // The preview says why the view cannot be drawn.
  }
}
