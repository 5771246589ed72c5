import { mayBelong } from '../../../theme/file-kinds';
import { placeOf } from './place';

/** The pictures of the app's theme list and of its layout menu, which no JSON names. */
const MENU_PICTURE = /^(preview(_\d+)?|layouts\/[^/]+\/icon)\.(png|jpe?g)$/i;
/** A misnamed layer, say: the app passes over it, but it is the designer's work on the theme. */
const MISPLACED = /^(layouts|globals?)\/.+\.json$/i;

export function isReadByApp(path: string): boolean {
  const role = placeOf(path)?.role;
  return role === undefined ? MENU_PICTURE.test(path) && mayBelong(path) : role !== 'data';
}

export function belongs(path: string): boolean {
  return placeOf(path) !== undefined || isReadByApp(path) || (MISPLACED.test(path) && mayBelong(path));
}
