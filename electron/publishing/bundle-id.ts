// The id of a bundle whose format has no place for one, and which holds none of the studio's notes.
import { basename, extname } from 'node:path';
import { derivedId } from '../../shared/theme/id';
import { isTagged, tagged } from '../../shared/theme/id-spelling';
import type { Theme } from '../workspace/theme';
import { withId } from './published-id';

/** The theme under the id that a catalog lists it by. */
export function withBundleId(theme: Theme, id: string | undefined): Theme {
  const { format, files, entry } = theme;
  const isWanted = id !== undefined && format.ids.pattern.test(id) && derivedId(format, files, entry);
  return isWanted ? withId(theme, id) : theme;
}

/** `pack` names a bundle by its id and version, so the file's name tells apart what the theme's own name cannot. */
export function withFileId(theme: Theme, path: string): Theme {
  const { format, files, entry } = theme;
  const derived = derivedId(format, files, entry);
  if (!derived) return theme;
  const name = basename(path, extname(path));
  const ending = `-${format.identify(files, entry).version ?? ''}`;
  const stem = name.endsWith(ending) ? name.slice(0, -ending.length) : name;
  if (stem === derived.plain || isTagged(stem)) return withBundleId(theme, stem);
  return derived.isNamed ? theme : withId(theme, tagged(derived.id, stem));
}
