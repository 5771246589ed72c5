import { commentPointer } from '../../css/places';
import { stringAt } from '../../document/json-value';
import type { Source } from '../../document/pointer';
import { StudioError } from '../../errors';
import { setEdit, type FileEdit } from '../../theme/edit';
import { jsonOf, textFileAt, type ThemeFiles } from '../../theme/files';
import { notedId } from '../../theme/id-note';
import { idFromName } from '../../theme/id-spelling';
import { slugify } from '../../wording';
import type { ThemeIdentity } from '../contract/format';
import type { DerivedId } from '../contract/ids';
import { commentStyle } from './comment';
import { REPO } from './entry';
import { nameOf, themesOf, type ChatTheme } from './project';

export const MOST_ID_CHARACTERS = 60;
/** The plain id of every name with no Latin letter or digit. */
export const NAMELESS_ID = 'themes';

/** The themes that are published together: the lone stylesheet that was opened, or else all. */
export function meantThemes(files: ThemeFiles, opened?: string): ChatTheme[] {
  const all = themesOf(files);
  const meant = all.filter(({ listed, path }) => !listed && path !== undefined && path === opened);
  return meant.length > 0 ? meant : all;
}

function nameIn(files: ThemeFiles, [first]: readonly ChatTheme[]): string | undefined {
  const repo = textFileAt(files, REPO);
  return repo ? stringAt(jsonOf(repo).value, '/meta/name') : first && nameOf(first);
}

export function deriveId(files: ThemeFiles, opened?: string): DerivedId {
  const themes = meantThemes(files, opened);
  const name = nameIn(files, themes);
  const plain = slugify(name ?? '').slice(0, MOST_ID_CHARACTERS) || NAMELESS_ID;
  return {
    id: name ? idFromName(name, MOST_ID_CHARACTERS) : plain,
    plain,
    isNamed: Boolean(name),
    part: themes.length < themesOf(files).length ? opened : undefined,
  };
}

export function identify(files: ThemeFiles, opened?: string): Partial<ThemeIdentity> {
  const [themes, derived] = [meantThemes(files, opened), deriveId(files, opened)];
  return {
    id: notedId(files, derived) ?? derived.id,
    name: nameIn(files, themes),
    version: textFileAt(files, REPO) ? undefined : stringAt(themes[0]?.fields, '/version'),
  };
}

/** The repo's name, and each card's. */
export function namesIn(files: ThemeFiles): Source[] {
  const manifests = new Set(themesOf(files).flatMap(({ manifest }) => manifest?.path ?? []));
  return [
    { file: REPO, pointer: '/meta/name' },
    ...[...manifests].map((file) => ({ file, pointer: '/name' })),
  ];
}

export function rename(files: ThemeFiles, name: string): FileEdit[] {
  if (textFileAt(files, REPO)) return [setEdit({ file: REPO, pointer: '/meta/name' }, name)];
  const { manifest, css } = themesOf(files)[0] ?? {};
  const sources = [
    ...(manifest ? [{ file: manifest.path, pointer: '/name' }] : []),
    ...(css && commentStyle(css.text) === 'new' ? [{ file: css.path, pointer: commentPointer('name') }] : []),
  ];
  if (sources.length === 0)
    throw new StudioError(
      'usage/name',
      'This theme has no card to hold a name. Open it, and add one under Card.',
    );
  return sources.map((source) => setEdit(source, name));
}
