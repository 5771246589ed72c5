import { create } from 'zustand';
import { LOCAL_CATALOG } from '../../../shared/catalog';
import { StudioError } from '../../../shared/errors';
import type { Preview } from '../../../shared/formats/contract/design';
import { indexFiles, isOwn, type ThemeFiles } from '../../../shared/theme/files';
import { catalogName, destinationOf, OWN_DESTINATION } from '../publish/destinations';
import { readStanding, releaseStanding } from '../publish/standing';
import { currentFiles, currentSession, useTheme } from '../../document/theme-store';
import { PictureCache } from '../../document/picture-cache';

/** Another version of the open theme, shown left of the slider. */
export interface Other {
  label: string;
  handle: string;
  files: ThemeFiles;
  preview: Preview;
  pictures: PictureCache;
  release(): void;
}

/** `split` is the share of each screen that shows the other version, in percent. */
export const useCompare = create<{ other?: Other; split: number }>(() => ({ split: 50 }));

export function stopComparing(other?: Other): void {
  useCompare.getState().other?.release();
  useCompare.setState({ other, split: 50 });
}

/** It follows each save, and each change on the disk. */
export function compareWithSaved(): void {
  const { handle, design, buffers, pictures } = currentSession();
  const saved = (): Other => {
    const files = buffers.saved();
    return { label: 'Saved', handle, files, preview: design.preview(files), pictures, release };
  };
  const release = useTheme.subscribe(({ session }) => {
    if (session && buffers.saved() !== useCompare.getState().other?.files)
      useCompare.setState({ other: saved() });
  });
  stopComparing(saved());
}

export async function compareWithPublished(): Promise<void> {
  const session = currentSession();
  const catalog = destinationOf(session) === OWN_DESTINATION ? LOCAL_CATALOG : destinationOf(session);
  const standing = await readStanding(session, catalog);
  if (!standing.published)
    throw new StudioError('publish/none', `${catalogName(catalog)} lists no version of this theme.`);
  const {
    version,
    theme: { handle, files: own },
  } = standing.published;
  // A bundle does not hold the apps or layouts that the theme is shown on.
  const files = indexFiles([...[...currentFiles().values()].filter(({ path }) => !isOwn(path)), ...own]);
  const pictures = new PictureCache(handle);
  const release = (): void => {
    pictures.dispose();
    releaseStanding(standing);
  };
  if (useTheme.getState().session !== session) release();
  else
    stopComparing({
      label: `Published ${version}`,
      handle,
      files,
      preview: session.design.preview(files),
      pictures,
      release,
    });
}
