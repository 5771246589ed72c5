// A theme goes out under its new version first, and its folder gets that version afterwards.
import { encodeText } from '../../shared/document/encoding';
import { withEdits } from '../../shared/theme/edit';
import { textFileAt } from '../../shared/theme/files';
import type { ThemeStore } from '../../shared/theme/store';
import { versionSource } from '../../shared/theme/version';
import { AssetStore } from '../workspace/asset-store';
import type { FolderStore } from '../workspace/folder-store';
import type { Home } from '../workspace/locations';
import { saveFiles } from '../workspace/save';
import { readTheme, type Theme } from '../workspace/theme';

/** In memory. The same theme where it states no version. */
export function withVersion(theme: Theme, version: string): Theme {
  const source = versionSource(theme.format, theme.files);
  if (!source || theme.format.identify(theme.files).version === version) return theme;
  const { file, pointer } = source;
  const files = withEdits(theme.files, [{ file, changes: [{ kind: 'set', pointer, value: version }] }]);
  const edited = textFileAt(files, file);
  // Some formats pack a text as the store has it.
  const read: ThemeStore['read'] = (path, limit) =>
    path === file && edited ? Promise.resolve(encodeText(edited)) : theme.store.read(path, limit);
  return { ...theme, files, store: { list: () => theme.store.list(), read } };
}

/** @param saved As it was sent. A version that the designer has typed since then stays. */
export async function writeVersion(saved: Theme<FolderStore>, version: string, home: Home): Promise<void> {
  const { format, store, files } = saved;
  const now = await readTheme(format, store, files);
  if (format.identify(now.files).version !== format.identify(files).version) return;
  const path = versionSource(format, now.files)?.file ?? '';
  const [before, content] = [now, withVersion(now, version)].map((each) => textFileAt(each.files, path));
  if (before && content && content.text !== before.text)
    await saveFiles(
      now,
      [{ path, revision: before.revision, content }],
      new AssetStore(home.assets),
      home.journals,
    );
}
