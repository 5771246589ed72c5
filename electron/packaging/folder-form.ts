import { join, resolve } from 'node:path';
import type { ExportedFolder } from '../../shared/bridge/api';
import { StudioError } from '../../shared/errors';
import { packingReport } from '../../shared/theme/packing';
import { FolderStore } from '../workspace/folder-store';
import { readTheme, type Theme } from '../workspace/theme';
import { writeFolder } from '../workspace/write-folder';
import { planChecked, readEntries } from './bundle';
import { ownInput, pathInTheme, requireReplaceable, requireUnpacked, type OverwriteRules } from './overwrite';

/** Writes the theme's second form into a folder of its own under `parent`. Give it the theme with its references. */
export async function exportFolder(
  theme: Theme,
  parent: string,
  rules: OverwriteRules,
): Promise<ExportedFolder> {
  const { format } = theme;
  const { folderForm } = format;
  if (!folderForm)
    throw new StudioError('usage/form', 'A theme of this format has only its bundle to export.');
  planChecked(theme);
  const { name, entries, note } = folderForm.plan(theme.files);
  const folder = resolve(parent, name);
  if ((await pathInTheme(theme, folder)) === '') throw ownInput(folder);
  await requireUnpacked(theme, folder);

  const files = await readEntries(theme, { entries });
  const store = await FolderStore.open(folder).catch(() => undefined);
  const earlier = store ? folderForm.exportedIn((await readTheme(format, store)).files) : [];
  for (const { path, content } of files)
    await requireReplaceable(
      { file: join(folder, path), content, resembles: () => earlier.includes(path) },
      rules,
    );
  await writeFolder(folder, files);
  for (const { path, content } of files) await rules.log?.record(join(folder, path), content);
  return { folder, note, report: packingReport(format, theme.files, entries) };
}
