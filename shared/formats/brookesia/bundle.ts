import { encodeText } from '../../document/encoding';
import { strictText } from '../../document/json-edit';
import { jsonOf, textFileAt, type ThemeFiles } from '../../theme/files';
import { storedPath } from '../../theme/unicode-names';
import type { BundlePlan } from '../contract/format';
import { entry } from './entry';
import { identify } from './identity';
import { loadedPaths } from './project/belongs';

/** What the firmware loads, as plain UTF-8 JSON. */
export function planBundle(files: ThemeFiles): BundlePlan {
  const { id = '', version = '' } = identify(files);
  const entries = loadedPaths(files).flatMap((path) => {
    const file = textFileAt(files, storedPath(files, path));
    return file
      ? {
          path,
          from: file.path,
          content: encodeText({ text: strictText(jsonOf(file)), encoding: 'utf-8' }),
        }
      : [];
  });
  const stem = [id, version.replace(/[^\w.+-]/g, '_').slice(0, 40)].filter(Boolean).join('-');
  return { id, version, fileName: `${stem}.${entry.archive.extension}`, entries, listing: {} };
}
