import { LOCAL_CATALOG } from '../../../shared/catalog';
import { StudioError } from '../../../shared/errors';
import { indexFiles, isOwn } from '../../../shared/theme/files';
import { PictureCache } from '../../document/picture-cache';
import { ThemeDocument } from '../../document/theme-document';
import { catalogName, destinationOf, OWN_DESTINATION } from './destinations';
import { readStanding, releaseStanding } from './standing';

export async function compareWithPublished(doc: ThemeDocument): Promise<void> {
  const catalog = destinationOf(doc) === OWN_DESTINATION ? LOCAL_CATALOG : destinationOf(doc);
  const standing = await readStanding(doc, catalog);
  if (!standing.published)
    throw new StudioError('publish/none', `${catalogName(catalog)} lists no version of this theme.`);
  const { version, theme } = standing.published;
  // A bundle does not hold the apps or layouts that the theme is shown on.
  const files = indexFiles([...[...doc.files.values()].filter(({ path }) => !isOwn(path)), ...theme.files]);
  const pictures = new PictureCache(theme.handle);
  const release = (): void => {
    pictures.dispose();
    releaseStanding(standing);
  };
  const preview = doc.design.preview(files);
  if (doc.closed.aborted) release();
  else
    doc.comparison.compareWith({
      label: `Published ${version}`,
      handle: theme.handle,
      files,
      preview,
      pictures,
      release,
    });
}
