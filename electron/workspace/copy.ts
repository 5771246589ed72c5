import { lstat, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { StudioError } from '../../shared/errors';
import type { FormatEntry } from '../../shared/formats/contract/format';
import { listOf, slugify } from '../../shared/wording';
import { attempt, ifMissing } from '../../shared/node/file-errors';
import type { FolderStore } from './folder-store';
import { STARTERS } from './locations';
import { loadFolder, type Theme } from './theme';
import { removeAbandoned } from '../../shared/node/temporary';
import { writeNewFolder, type FileContent } from '../../shared/node/write';
import { writeFolder } from './write-folder';

/** New content by path, written in place of the theme's own. */
export type Replacements = ReadonlyMap<string, Uint8Array>;

/** Without a name, the format's first. */
export async function loadStarter(entry: FormatEntry, name?: string): Promise<Theme<FolderStore>> {
  const format = await entry.load();
  const starter = name ?? format.starters[0] ?? '';
  if (!format.starters.includes(starter) && starter !== format.blankStarter) {
    throw new StudioError(
      'usage/starter',
      `There is no starter "${starter}". Use ${listOf(format.starters, 'or')}.`,
    );
  }
  return loadFolder(join(STARTERS, format.id, starter), format);
}

export async function copyToEmptyFolder(
  theme: Theme,
  folder: string,
  replacements: Replacements,
): Promise<void> {
  await requireEmpty(folder);
  await writeFolder(folder, contentsOf(theme, replacements));
}

export function requireEmpty(folder: string): Promise<void> {
  return attempt('create', folder, async () => {
    await removeAbandoned(folder, 'step');
    const names = (await readdir(folder).catch(ifMissing)) ?? [];
    const taken = names.filter((name) => name !== '.git' && name !== '.DS_Store');
    if (taken.length > 0)
      throw new StudioError('file/exists', `${folder} is not empty. Choose a new folder.`);
  });
}

/** Copies a theme into a new folder under `parent`, numbering the name while it is taken. */
export function copyToNewFolder(
  theme: Pick<Theme, 'store' | 'files'>,
  parent: string,
  wanted: string,
  replacementsFor: (folderName: string) => Replacements = () => new Map(),
): Promise<string> {
  const stem = slugify(wanted).slice(0, 60) || 'theme';
  return attempt('create a folder in', parent, async () => {
    for (let number = 1; ; number++) {
      const name = number === 1 ? stem : `${stem}-${number}`;
      const folder = join(parent, name);
      if (await isTaken(folder)) continue;
      try {
        await writeNewFolder(folder, contentsOf(theme, replacementsFor(name)));
        return folder;
      } catch (error) {
        // Another copy may have taken the name meanwhile.
        if (!(await isTaken(folder))) throw error;
      }
    }
  });
}

async function isTaken(path: string): Promise<boolean> {
  return (await lstat(path).catch(ifMissing)) !== undefined;
}

async function* contentsOf(
  { store, files }: Pick<Theme, 'store' | 'files'>,
  replacements: Replacements,
): AsyncIterable<FileContent> {
  const readable = [...files.values()].filter((file) => file.kind !== 'blocked').map((file) => file.path);
  for (const path of new Set([...readable, ...replacements.keys()]))
    yield { path, content: replacements.get(path) ?? (await store.read(path)) };
}
