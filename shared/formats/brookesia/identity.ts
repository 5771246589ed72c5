// The format has no name or version, but the firmware passes over such keys in an entry.
import type { Source } from '../../document/pointer';
import { setEdit, type FileEdit } from '../../theme/edit';
import type { ThemeFiles } from '../../theme/files';
import { notedId } from '../../theme/id-note';
import { idFromName } from '../../theme/id-spelling';
import { slugify } from '../../wording';
import type { ThemeIdentity } from '../contract/format';
import type { DerivedId } from '../contract/ids';
import { fieldOf, textOf } from './language/value';
import { entriesOf, entryName, rootOf } from './project/entries';

const MOST_ID_CHARACTERS = 100;

export function inEntries(files: ThemeFiles, key: string): string[] {
  return entriesOf(files).flatMap((path) => textOf(fieldOf(rootOf(files, path), key)) ?? []);
}

function entryIds(files: ThemeFiles): string[] {
  const ids = inEntries(files, 'id');
  return ids.length > 0 ? ids : entriesOf(files).map(entryName);
}

/** The entries' own ids are no name: stock firmware wants `light` and `dark` of every theme. */
export function deriveId(files: ThemeFiles): DerivedId {
  const [name] = inEntries(files, 'name');
  const plain = slugify(name ?? entryIds(files).join('-')).slice(0, MOST_ID_CHARACTERS) || 'theme';
  return { id: name ? idFromName(name, MOST_ID_CHARACTERS) : plain, plain, isNamed: Boolean(name) };
}

export function identify(files: ThemeFiles): Partial<ThemeIdentity> {
  const derived = deriveId(files);
  return {
    id: notedId(files, derived) ?? derived.id,
    name: (inEntries(files, 'name')[0] ?? entryIds(files).join(' and ')) || undefined,
    version: inEntries(files, 'version')[0],
  };
}

export function namesIn(files: ThemeFiles): Source[] {
  return entriesOf(files).map((file) => ({ file, pointer: '/name' }));
}

export function rename(files: ThemeFiles, name: string): FileEdit[] {
  const entries = entriesOf(files);
  const named = entries.filter((path) => fieldOf(rootOf(files, path), 'name') !== undefined);
  return (named.length > 0 ? named : entries.slice(0, 1)).map((file) =>
    setEdit({ file, pointer: '/name' }, name),
  );
}
