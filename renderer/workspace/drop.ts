import type { Params, Result } from '../../shared/bridge/api';
import { StudioError } from '../../shared/errors';
import { FORMATS } from '../../shared/formats/registry';
import { LIMITS } from '../../shared/limits';
import { SKIPPED_FOLDERS } from '../../shared/theme/files';
import { formatNumber } from '../../shared/wording';
import { ThemeDocument } from '../document/theme-document';
import { bridge, call } from '../platform/bridge';
import { notifyIn } from '../platform/notices/notices';
import { bytesOf, requireSendable } from '../platform/files';
import type { Workspace } from './workspace';

export interface Dropped {
  name: string;
  file: File;
  /** What a browser reads a folder by. */
  entry?: FileSystemEntry | null;
}

/** Call it during the drop event: the browser empties the transfer afterwards. */
export function droppedIn({ files, items }: DataTransfer): Dropped[] {
  const entries = [...items].filter(({ kind }) => kind === 'file').map((item) => item.webkitGetAsEntry());
  return [...files].map((file, index) => ({ name: file.name, file, entry: entries[index] }));
}

export async function openDropped(workspace: Workspace, { file, entry }: Dropped): Promise<void> {
  const path = bridge.pathOf(file);
  const tab = await (path
    ? workspace.openPath(path)
    : workspace.openEither(async () => imported(await contentsOf(file, entry))));
  // A theme says so as it is loaded.
  if (!path && !(tab instanceof ThemeDocument)) notifyIn(tab, `You are editing a copy, in ${tab.folder}.`);
}

/** A brand's folder holds its file, and no theme's manifest beside that. */
async function imported({ name, files }: Params<'importTheme'>): Promise<Result<'openPath'>> {
  const holds = (wanted: string): boolean => files.some(({ path }) => path === `${name}/${wanted}`);
  if (!holds('brand.json') || FORMATS.some(({ manifest }) => holds(manifest)))
    return call('importTheme', { name, files });
  const inside = files.map(({ path, bytes }) => ({ path: path.slice(name.length + 1), bytes }));
  return call('importBrand', { name, files: inside });
}

async function contentsOf(
  dropped: File,
  entry: FileSystemEntry | null | undefined,
): Promise<Params<'importTheme'>> {
  const { name } = dropped;
  if (!entry?.isDirectory) return { name, files: [{ path: name, bytes: await bytesOf(dropped) }] };
  const files: Params<'importTheme'>['files'] = [];
  let total = 0;
  for await (const child of filesBelow(entry as FileSystemDirectoryEntry)) {
    const file = await new Promise<File>(child.file.bind(child));
    requireSendable(name, (total += file.size));
    if (files.push({ path: child.fullPath.slice(1), bytes: await bytesOf(file) }) > LIMITS.files) {
      throw new StudioError(
        'limit/files',
        `${name} holds more than the limit of ${formatNumber(LIMITS.files)} files.`,
      );
    }
  }
  if (files.length === 0) throw new StudioError('theme/not-found', `${name} is not a theme: it is empty.`);
  return { name, files };
}

async function* filesBelow(folder: FileSystemDirectoryEntry): AsyncGenerator<FileSystemFileEntry> {
  const reader = folder.createReader();
  // Entries come in batches, until an empty one.
  const nextBatch = (): Promise<FileSystemEntry[]> => new Promise(reader.readEntries.bind(reader));
  for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) {
    for (const entry of batch) {
      if (entry.isFile) yield entry as FileSystemFileEntry;
      else if (!SKIPPED_FOLDERS.includes(entry.name)) yield* filesBelow(entry as FileSystemDirectoryEntry);
    }
  }
}
