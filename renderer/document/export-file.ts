import { call } from '../platform/bridge';
import { choosePath } from '../platform/dialogs/choose-path';
import { notify } from '../platform/notices/notices';
import { ThemeDocument } from './theme-document';

/** Writes a picture or a token file into a folder of the designer's choice. It replaces nothing. */
export async function exportFile(doc: ThemeDocument, name: string, bytes: Uint8Array): Promise<void> {
  const folder = await choosePath({ kind: 'folder', title: `Export ${name} to a folder` }, doc.folder);
  if (folder !== undefined)
    notify(`Exported ${await call('exportFile', { theme: doc.handle, folder, name, bytes })}.`);
}
