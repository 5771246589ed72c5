import type { Params, Result } from '../../shared/bridge/api';
import { StudioError } from '../../shared/errors';
import { FORMATS } from '../../shared/formats/registry';
import { LIMITS } from '../../shared/limits';
import { isPictureOrFont } from '../../shared/theme/file-kinds';
import { SKIPPED_FOLDERS } from '../../shared/theme/files';
import { formatNumber } from '../../shared/wording';
import { bridge, call } from '../platform/bridge';
import { notify } from '../platform/notices/notices';
import { bytesOf, requireSendable } from '../platform/files';
import type { Workspace } from './workspace';

/** Call it during the drop event: the browser empties the transfer afterwards. */
export async function openDropped(workspace: Workspace, transfer: DataTransfer): Promise<void> {
  const [file] = transfer.files;
  if (!file) return;
  if (isPictureOrFont(file.name)) {
    notify(
      workspace.state.activeBrand
        ? `Drop ${file.name} on the logo or on a font, in the brand’s pane.`
        : `Open a theme first, and then drop ${file.name} on it.`,
    );
    return;
  }
  const path = bridge.pathOf(file);
  const entry = transfer.items[0]?.webkitGetAsEntry();
  await (path
    ? workspace.openPath(path)
    : workspace.openEither(async () => imported(await contentsOf(file, entry))));
}

/** A brand's folder holds its file, and no theme's manifest beside that. */
async function imported({ name, files }: Params<'importTheme'>): Promise<Result<'openPath'>> {
  const holds = (wanted: string): boolean => files.some(({ path }) => path === `${name}/${wanted}`);
  if (!holds('brand.json') || FORMATS.some(({ manifest }) => holds(manifest)))
    return call('importTheme', { name, files });
  const inside = files.map(({ path, bytes }) => ({ path: path.slice(name.length + 1), bytes }));
  const opened = await call('importBrand', { name, files: inside });
  notify(`You are editing a copy, in ${opened.folder}.`);
  return opened;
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
