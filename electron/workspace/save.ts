import { readFile } from 'node:fs/promises';
import { extname, join, posix } from 'node:path';
import { StudioError } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';
import { isPictureOrFont } from '../../shared/theme/file-kinds';
import { NOTES_FOLDER, type ThemeFile } from '../../shared/theme/files';
import { stepsTo } from '../../shared/theme/new-path';
import { fileOfBytes } from '../../shared/theme/store';
import type { Unsaved } from '../../shared/theme/unsaved';
import { formatBytes } from '../../shared/wording';
import { attempt, ifMissing } from '../../shared/node/file-errors';
import { removeEmptyFolders } from '../../shared/node/folders';
import type { AssetStore } from './asset-store';
import type { FolderStore } from './folder-store';
import { replaceFiles, type Replacement } from './journal';
import type { Theme } from './theme';
import { requireWritable, writeAtomically } from '../../shared/node/write';

/**
 * Saves all or none. It compares with the disk first, and overwrites no other program's change.
 * A folder goes with the last file that the save deletes from it.
 * @returns The files that were written.
 */
export async function saveFiles(
  theme: Theme<FolderStore>,
  unsaved: readonly Unsaved[],
  assets: AssetStore,
  journals: string,
): Promise<ThemeFile[]> {
  const { format, store } = theme;
  const replacements = await Promise.all(
    unsaved.map((each) =>
      attempt('save', join(store.root, each.path), () => prepareSave(theme, each, assets)),
    ),
  );
  await replaceFiles(store.root, replacements, journals);
  const deleted = replacements.filter(({ before, after }) => before && !after);
  await removeEmptyFolders(
    deleted.flatMap(({ path }) => stepsTo(path).slice(0, -1)).map((folder) => join(store.root, folder)),
  );
  const written: ThemeFile[] = [];
  for (const { path, content, after } of replacements) {
    if (!content || !after) continue;
    const file = await fileOfBytes(path, after, format.isText(path));
    const revision = await store.revisionOf(path, format.isText(path) ? after : undefined);
    written.push(file.kind === 'asset' && 'copy' in content ? { ...file, ...content, revision } : file);
  }
  return written;
}

/** One file's part in a save. Throws when it cannot be written, or another program has changed it. */
export async function prepareSave(
  { format, store }: Theme<FolderStore>,
  unsaved: Unsaved,
  assets: AssetStore,
): Promise<Replacement & Unsaved> {
  const { path, revision, content } = unsaved;
  const isText = format.isText(path);
  if (!isText && !isPictureOrFont(path) && !path.startsWith(NOTES_FOLDER) && !format.belongs(path, new Map()))
    throw new StudioError('file/not-text', `${path} is not a file that the studio edits.`);
  // Deleting a link leaves what it points to.
  const real = await store.locate(path);
  const target = content ? real : join(await store.locate(posix.dirname(path)), posix.basename(path));
  const before = await readFile(real).catch(ifMissing);
  if (before && (await store.revisionOf(path, isText ? before : undefined)) !== revision)
    throw new StudioError('file/changed', `${path} was changed by another program since it was opened.`);
  await requireWritable(target);
  const after = content && (await assets.bytesOf(content));
  if (isText && after && after.length > LIMITS.textBytes) {
    throw new StudioError(
      'limit/text',
      `${path} is over the limit of ${formatBytes(LIMITS.textBytes)} for a text file.`,
    );
  }
  return { ...unsaved, target, before, after };
}

/** Adds a file without replacing any, numbering the name while it is taken. */
export async function addFile(store: FolderStore, wanted: string, content: Uint8Array): Promise<string> {
  const extension = extname(wanted);
  for (let number = 1; ; number++) {
    const path = number === 1 ? wanted : `${wanted.slice(0, -extension.length)}-${number}${extension}`;
    const existing = await store.describe(path);
    if (!existing) await writeAtomically(await store.locate(path), content);
    else if (existing.bytes !== content.length || Buffer.compare(await store.read(path), content) !== 0)
      continue;
    return path;
  }
}
