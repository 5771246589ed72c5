import { isPictureOrFont, mayBelong } from '../../theme/file-kinds';
import type { ThemeFiles } from '../../theme/files';
import { MANIFEST } from './entry';
import { isServed } from './served';

const SOURCE = /\.(css|tt)$|(^|\/)(layout\.json|fonts\.list)$/i;

export function belongs(path: string, files: ThemeFiles): boolean {
  if (path === MANIFEST || isServed(path, files)) return true;
  return mayBelong(path) && (SOURCE.test(path) || isPictureOrFont(path));
}
