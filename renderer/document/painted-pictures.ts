// The pictures that the studio paints for a document. The main process paints them, as it does for the command line.
import { StudioError } from '../../shared/errors';
import type { PicturePlace, PictureRules } from '../../shared/formats/contract/pictures';
import type { Recipe } from '../../shared/pictures/recipe';
import { paintInto, paintStorePictures, repaintStale, type PictureHost } from '../../shared/pictures/repaint';
import { differingPaths, type ThemeFiles } from '../../shared/theme/files';
import { count, listOf } from '../../shared/wording';
import { call } from '../platform/bridge';
import { notifyIn } from '../platform/notices/notices';
import { hashOf, readBytes } from './assets';
import { changeFiles } from './edit';
import { unsavedContents } from './export-file';
import type { ThemeDocument } from './theme-document';

export function pictureHost(doc: ThemeDocument): PictureHost {
  const theme = doc.handle;
  return {
    bake: (recipe, slot, files) =>
      call('paintPicture', { theme, recipe, slot, contents: unsavedContents(doc, files) }),
    keepOriginal: async (file) =>
      call('storeOriginal', { theme, name: file.path, bytes: await readBytes(theme, file) }),
    hashOf: (file) => hashOf(theme, file),
  };
}

function rulesOf({ design }: ThemeDocument): PictureRules {
  if (!design.pictures)
    throw new StudioError('usage/pictures', 'A theme of this format has no store pictures.');
  return design.pictures;
}

/**
 * One undo step. The folder gets the picture with the next save.
 * @param originals The recipe's, where the theme does not have them yet.
 */
export function paintPicture(
  doc: ThemeDocument,
  place: PicturePlace,
  recipe: Recipe,
  originals: ThemeFiles = new Map(),
): Promise<boolean> {
  return doc.slowEdits.run(async () => {
    const basis = doc.files;
    const files = await paintInto(
      rulesOf(doc),
      new Map([...basis, ...originals]),
      place,
      recipe,
      pictureHost(doc),
    );
    return changeFiles(doc, basis, files);
  });
}

/** One undo step. */
export function makeStorePictures(doc: ThemeDocument): Promise<void> {
  const rules = rulesOf(doc);
  return doc.slowEdits.run(async () => {
    const basis = doc.files;
    const { files, kept } = await paintStorePictures(rules, basis, pictureHost(doc));
    const made = differingPaths(basis, files).filter((path) => files.get(path)?.kind === 'asset').length;
    if (!(await changeFiles(doc, basis, files))) return;
    const done = made > 0 ? `Made ${count(made, 'store picture')}.` : 'The store pictures are up to date.';
    notifyIn(doc, `${done}${kept.length > 0 ? ` Yours stay as they are: ${listOf(kept, 'and')}.` : ''}`);
  });
}

/** Brings the files of the wallpapers up to the palette, which the preview has been following all along. */
export async function repaintWallpapers(doc: ThemeDocument): Promise<void> {
  const basis = doc.files;
  const files = await repaintStale(rulesOf(doc), basis, pictureHost(doc), ['wallpaper']);
  const repainted = differingPaths(basis, files).filter(
    (path) => files.get(path)?.kind === 'asset' && basis.has(path) && doc.files.get(path) === basis.get(path),
  );
  doc.buffers.derive(new Map(repainted.map((path) => [path, files.get(path)])));
}
