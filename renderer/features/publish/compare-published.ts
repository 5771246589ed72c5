import { StudioError } from '../../../shared/errors';
import { indexFiles, isOwn } from '../../../shared/theme/files';
import type { OtherVersion } from '../../document/comparison';
import { PictureCache } from '../../document/picture-cache';
import type { ThemeDocument } from '../../document/theme-document';
import { catalogName, catalogOf } from './destinations';
import { readStanding, releaseStanding } from './standing';

export async function compareWithPublished(doc: ThemeDocument): Promise<void> {
  const catalog = catalogOf(doc);
  const other = await readPublished(doc, catalog);
  if (!other)
    throw new StudioError('publish/none', `${catalogName(catalog)} lists no version of this theme.`);
  if (doc.closed.aborted) other.release();
  else doc.comparison.compareWith(other);
}

async function readPublished(doc: ThemeDocument, catalog: string): Promise<OtherVersion | undefined> {
  const standing = await readStanding(doc, catalog);
  if (!standing.published) return undefined;
  const { version, isBeta, theme } = standing.published;
  // A bundle does not hold the apps or layouts that the theme is shown on.
  const files = indexFiles([...[...doc.files.values()].filter(({ path }) => !isOwn(path)), ...theme.files]);
  const pictures = new PictureCache(theme.handle);
  return {
    label: `${isBeta ? 'Beta' : 'Published'} ${version}`,
    handle: theme.handle,
    files,
    preview: doc.design.preview(files),
    pictures,
    release() {
      pictures.dispose();
      releaseStanding(standing);
    },
    reread: () => readPublished(doc, catalogOf(doc)),
  };
}
