import { toFailure } from '../../shared/errors';
import { call } from '../platform/bridge';
import { ask } from '../platform/dialogs/ask';
import { choosePath } from '../platform/dialogs/choose-path';
import { notify } from '../platform/notices/notices';
import type { ThemeDocument } from './theme-document';

/** Runs an export on a folder of the designer's choice, outside the theme's own. Resolves to undefined on Cancel. */
export async function exportTo<Result>(
  doc: ThemeDocument,
  title: string,
  write: (folder: string) => Promise<Result>,
): Promise<Result | undefined> {
  const folder = await choosePath({ kind: 'folder', title }, doc.folder.replace(/[^/\\]+$/, ''));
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

/** Writes a picture or a token file. It replaces nothing. */
export async function exportFile(doc: ThemeDocument, name: string, bytes: Uint8Array): Promise<void> {
  const file = await exportTo(doc, `Export ${name} to a folder`, (folder) =>
    call('exportFile', { theme: doc.handle, folder, name, bytes }),
  );
  if (file !== undefined) notify(`Exported ${file}.`);
}
