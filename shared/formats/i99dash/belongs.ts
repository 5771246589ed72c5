import { mayBelong } from '../../theme/file-kinds';
import type { ThemeFiles } from '../../theme/files';
import { pictureTypeOfName } from '../../theme/picture-info';
import { samePath } from '../../theme/unicode-names';
import { isFontPath } from './fonts';
import { manifestOf } from './manifest';
import { assetUses } from './slots';
import { MANIFEST } from './tokens';

/** The manifest can name a picture anywhere in the folder. */
export function belongs(path: string, files: ThemeFiles): boolean {
  if (path === MANIFEST || isFontPath(path)) return true;
  if (!pictureTypeOfName(path)) return false;
  return mayBelong(path) || assetUses(manifestOf(files)).some((use) => samePath(use.path, path));
}
