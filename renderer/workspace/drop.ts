import type { Params } from '../../shared/bridge/api';
import { StudioError } from '../../shared/errors';
import { LIMITS, MB } from '../../shared/limits';
import { SKIPPED_FOLDERS } from '../../shared/theme/files';
import { formatBytes, formatNumber } from '../../shared/wording';
import { bridge, call } from '../platform/bridge';
import { notify } from '../platform/notices/notices';
import { open, openPath } from './open';

/** What a browser can comfortably send to the studio in one request. */
const MOST_SENT_BYTES = 200 * MB;

export async function bytesOf(file: File): Promise<Uint8Array> {
  requireSendable(file.name, file.size);
  return new Uint8Array(await file.arrayBuffer());
}

/** Call it during the drop event: the browser empties the transfer afterwards. */
export async function openDropped(transfer: DataTransfer): Promise<void> {
  const [file] = transfer.files;
  if (!file) return;
  if (file.type.startsWith('image/')) {
    notify(
      'Drop a picture on its slot: a wallpaper under Design, or the icon, cover or screenshots under Listing.',
    );
    return;
  }
  const path = bridge.pathOf(file);
  const entry = transfer.items[0]?.webkitGetAsEntry();
  await (path ? openPath(path) : open(async () => call('importTheme', await contentsOf(file, entry))));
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

function requireSendable(name: string, bytes: number): void {
  if (bytes <= MOST_SENT_BYTES) return;
  throw new StudioError(
    'limit/drop',
    `${name} is over the limit of ${formatBytes(MOST_SENT_BYTES)} for a drop.`,
  );
}
