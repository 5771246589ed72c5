import { resolve } from 'node:path';
import { StudioError } from '../../shared/errors';
import type { Theme } from '../workspace/theme';
import { writeFolder } from '../workspace/write-folder';
import { planChecked } from './bundle';

/** Writes the theme's second form into a folder of its own under `parent`. Give it the theme with its references. */
export async function exportFolder(theme: Theme, parent: string): Promise<{ folder: string; note: string }> {
  const { folderForm } = theme.format;
  if (!folderForm)
    throw new StudioError('usage/form', 'A theme of this format has only its bundle to export.');
  planChecked(theme);
  const { name, entries, note } = folderForm.plan(theme.files);
  const folder = resolve(parent, name);
  const files = [];
  for (const { path, from = path, content } of entries)
    files.push({ path, content: content ?? (await theme.store.read(from)) });
  await writeFolder(folder, files);
  return { folder, note };
}
