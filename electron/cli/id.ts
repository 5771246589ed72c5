import { randomUUID } from 'node:crypto';
import { StudioError } from '../../shared/errors';
import { textFileAt } from '../../shared/theme/files';
import { separateId } from '../../shared/theme/id';
import { checkIdNote } from '../../shared/theme/id-note';
import { withFileId } from '../publishing/bundle-id';
import { withId, withSettledId } from '../publishing/published-id';
import { AssetStore } from '../workspace/asset-store';
import { FolderStore } from '../workspace/folder-store';
import { findHome } from '../workspace/locations';
import { saveFiles } from '../workspace/save';
import { loadTheme, type Theme } from '../workspace/theme';
import type { CommonOptions, Outcome } from './output';

/** The theme at `path`, under the id that it would be published by. */
export async function identified(theme: Theme, path: string): Promise<Theme> {
  return theme.store instanceof FolderStore ? withSettledId(theme, findHome()) : withFileId(theme, path);
}

/** Prints a theme's id, after setting it where one is given or a new one is asked for. */
export async function showOrSetId(
  path: string,
  wanted: string | undefined,
  options: CommonOptions & { new?: boolean },
): Promise<Outcome> {
  if (options.new && wanted !== undefined)
    throw new StudioError('usage/arguments', 'Give an id or --new, not both.');
  const theme = await loadTheme(path, options.format);
  const { format, entry } = theme;
  const [fault] = checkIdNote(theme.files);
  if (fault && wanted === undefined && !options.new)
    throw new StudioError('stored/damaged', `${fault.file}:${fault.line}:${fault.column}: ${fault.message}`);
  const { id: current } = format.identify((await identified(theme, path)).files, entry);
  const next = options.new ? separateId(format, current, randomUUID()) : wanted;
  if (next !== undefined) await saveId(theme, path, next);
  const id = next ?? current;
  if (id === undefined)
    throw new StudioError('theme/incomplete', `${path} has no id that can be read. Check it to see why.`);
  return { json: { id }, lines: [id] };
}

async function saveId(theme: Theme, path: string, id: string): Promise<void> {
  const { store, files } = theme;
  if (!(store instanceof FolderStore))
    throw new StudioError('file/read-only', `${path} is not a folder. Unpack it to set its id.`);
  const changed = [...withId(theme, id).files.values()].flatMap((file) =>
    file.kind === 'text' && file.text !== textFileAt(files, file.path)?.text
      ? { path: file.path, revision: file.revision, content: file }
      : [],
  );
  const home = findHome();
  await saveFiles({ ...theme, store }, changed, new AssetStore(home.assets), home.journals);
}
