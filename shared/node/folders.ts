import { existsSync } from 'node:fs';
import { mkdir, rmdir } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';

/** The folder and those above it, as far as they do not exist. Deepest first. */
export function missingFolders(folder: string): string[] {
  const path = resolve(folder);
  return existsSync(path) || dirname(path) === path ? [] : [path, ...missingFolders(dirname(path))];
}

/** Removes those that are empty, or hold only each other. */
export async function removeEmptyFolders(folders: readonly string[]): Promise<void> {
  for (const folder of [...new Set(folders)].sort((a, b) => b.length - a.length))
    await rmdir(folder).catch(() => undefined);
}

/** Makes the folders that the work needs, and takes them back if it fails. */
export async function withFolders<Value>(
  folders: readonly string[],
  work: () => Promise<Value>,
): Promise<Value> {
  const missing = folders.flatMap(missingFolders);
  try {
    for (const folder of new Set(folders)) await mkdir(folder, { recursive: true });
    return await work();
  } catch (error) {
    await removeEmptyFolders(missing);
    throw error;
  }
}
