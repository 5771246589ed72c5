import type { GalleryControl, PictureControl } from '../../../shared/formats/contract/controls';
import { call } from '../../platform/bridge';
import { notify } from '../../platform/notices/notices';
import { bytesOf } from '../../workspace/drop';
import { reread } from '../../document/disk';
import { useTheme, type Session } from '../../document/theme-store';

/**
 * Has the main process fit a picture to the control's slot and store it in the theme.
 * @returns What the JSON should say, or undefined when the theme was closed meanwhile.
 */
export async function importPicture(
  session: Session,
  { source }: PictureControl | GalleryControl,
  file: File,
): Promise<string | undefined> {
  const { reference, summary } = await call('importPicture', {
    theme: session.handle,
    source,
    name: file.name,
    bytes: await bytesOf(file),
  });
  await reread();
  notify(summary);
  return useTheme.getState().session === session ? reference : undefined;
}
