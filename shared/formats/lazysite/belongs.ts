import { isPictureOrFont, mayBelong } from '../../theme/file-kinds';
import { isServed } from './bundle';
import { MANIFEST } from './entry';

const SOURCE = /\.(css|tt)$|(^|\/)(layout\.json|fonts\.list)$/i;

export function belongs(path: string): boolean {
  if (path === MANIFEST || isServed(path)) return true;
  return mayBelong(path) && (SOURCE.test(path) || isPictureOrFont(path));
}
