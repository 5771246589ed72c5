import { encodeText } from '../../document/encoding';
import { strictText } from '../../document/json-edit';
import { jsonOf, textFileAt, type ThemeFiles } from '../../theme/files';
import { slugify } from '../../wording';
import type { BundlePlan, ThemeIdentity } from '../contract/format';
import { entry } from './entry';
import { fieldOf, textOf } from './language/value';
import { loadedPaths } from './project/belongs';
import { entriesOf, entryName, rootOf } from './project/entries';

/** The format has no name or version, but the firmware passes over such keys in an entry. */
export function identify(files: ThemeFiles): Partial<ThemeIdentity> {
  const entries = entriesOf(files);
  const all = (key: string): string[] =>
    entries.flatMap((path) => textOf(fieldOf(rootOf(files, path), key)) ?? []);
  const ids = all('id').length > 0 ? all('id') : entries.map(entryName);
  const name = all('name')[0] ?? ids.join(' and ');
  return {
    id: slugify(all('name')[0] ?? ids.join('-')).slice(0, 100) || 'theme',
    name: name || undefined,
    version: all('version')[0],
  };
}

/** What the firmware loads, as plain UTF-8 JSON. */
export function planBundle(files: ThemeFiles): BundlePlan {
  const { id = '', version = '' } = identify(files);
  const entries = loadedPaths(files).flatMap((path) => {
    const file = textFileAt(files, path);
    return file
      ? { path, content: encodeText({ text: strictText(jsonOf(file)), encoding: 'utf-8' }).bytes }
      : [];
  });
  const stem = [id, version.replace(/[^\w.+-]/g, '_').slice(0, 40)].filter(Boolean).join('-');
  return { id, version, fileName: `${stem}.${entry.archive.extension}`, entries, listing: {} };
}
