import { readdir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { FolderListing } from '../../shared/bridge/api';
import { mayBeManifest } from '../../shared/formats/registry';
import { attempt } from '../../shared/node/file-errors';
import { isArchiveName } from './theme';

/** A folder's subfolders and openable files, for the path picker that stands in for a native dialog. */
export async function listFolder(wanted = homedir()): Promise<FolderListing> {
  const path = resolve(wanted);
  const names = await attempt('open', path, () => readdir(path));
  const entries: FolderListing['entries'] = [];
  for (const name of names
    .filter((candidate) => !candidate.startsWith('.'))
    .sort((a, b) => a.localeCompare(b))) {
    const child = join(path, name);
    const stats = await stat(child).catch(() => undefined);
    if (stats?.isDirectory()) entries.push({ name, path: child, kind: 'folder' });
    else if (mayBeManifest(name)) entries.push({ name, path: child, kind: 'theme' });
    else if (isArchiveName(name)) entries.push({ name, path: child, kind: 'archive' });
  }
  return { path, parent: dirname(path) === path ? undefined : dirname(path), entries };
}

/** The path itself if it is a folder, or else the nearest one above it that still exists. */
export async function folderNear(path: string | undefined): Promise<string | undefined> {
  if (path === undefined || dirname(path) === path) return undefined;
  const stats = await stat(path).catch(() => undefined);
  return stats?.isDirectory() ? path : folderNear(dirname(path));
}
