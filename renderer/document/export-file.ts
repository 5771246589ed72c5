import type { Params } from '../../shared/bridge/api';
import { toFailure } from '../../shared/errors';
import { differingPaths, type ThemeFiles } from '../../shared/theme/files';
import { contentOf } from '../../shared/theme/unsaved';
import { call } from '../platform/bridge';
import { ask } from '../platform/dialogs/ask';
import { choosePath } from '../platform/dialogs/choose-path';
import { notifyIn } from '../platform/notices/notices';
import type { ThemeDocument } from './theme-document';

/** Runs an export on a folder of the designer's choice, outside the theme's own. Resolves to undefined on Cancel. */
export async function exportTo<Result>(
  doc: ThemeDocument,
  title: string,
  write: (folder: string) => Promise<Result>,
  start = doc.folder.replace(/[^/\\]+$/, ''),
): Promise<Result | undefined> {
  const folder = await choosePath({ kind: 'folder', title }, start);
  if (folder === undefined) return undefined;
  try {
    return await write(folder);
  } catch (error) {
    const { code, message } = toFailure(error);
    if (code !== 'export/own-folder') throw error;
    const answer = await ask({
      title: 'Export somewhere else',
      message,
      answers: { again: 'Choose another folder…' },
    });
    return answer && exportTo(doc, title, write);
  }
}

/** Asks before it writes over other files. Resolves to undefined on Cancel. */
export async function replacingIfAgreed<Result>(
  write: (replace: boolean) => Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await write(false);
  } catch (error) {
    const { code, message } = toFailure(error);
    if (code !== 'export/exists') throw error;
    const answer = await ask({
      title: 'Replace what is there?',
      message: `${message} What the export replaces is not kept.`,
      answers: { replace: 'Replace' },
    });
    return answer && write(true);
  }
}

/** What the main process needs in order to see these files in place of the folder's. */
export function unsavedContents(
  { buffers }: ThemeDocument,
  files: ThemeFiles,
): Params<'paintPicture'>['contents'] {
  return differingPaths(buffers.state.saved, files).map((path) => ({
    path,
    content: contentOf(files.get(path)),
  }));
}

/** Writes a picture or a token file. It replaces nothing. */
export async function exportFile(doc: ThemeDocument, name: string, bytes: Uint8Array): Promise<void> {
  const file = await exportTo(doc, `Export ${name} to a folder`, (folder) =>
    call('exportFile', { theme: doc.handle, folder, name, bytes }),
  );
  if (file !== undefined) notifyIn(doc, `Exported ${file}.`);
}
