import { isPictureOrFont, mayBelong } from '../../theme/file-kinds';
import type { ThemeFiles } from '../../theme/files';
import { MANIFEST, PROPOSED_MANIFEST, REPO } from './entry';
import { ORIGIN_FILE, themesOf } from './project';

export function belongs(path: string, files: ThemeFiles): boolean {
  const name = path.replace(/^.*\//, '');
  const isKnown =
    [REPO, ORIGIN_FILE].includes(path) ||
    [MANIFEST, PROPOSED_MANIFEST].includes(name) ||
    /\.css$/i.test(name) ||
    isPictureOrFont(name);
  // A repo can list a stylesheet under any name, or none.
  return (
    (isKnown && mayBelong(path)) || themesOf(files).some((theme) => (theme.css?.path ?? theme.path) === path)
  );
}
