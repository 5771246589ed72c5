import { mkdir } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import { StudioError } from '../../shared/errors';
import { attempt } from '../../shared/node/file-errors';
import { renameWithRetries } from '../../shared/node/rename';
import { isInside } from '../brand/load';
import { resolveLinks } from '../workspace/folder-store';
import type { Home } from '../workspace/locations';

/**
 * Nothing is ever deleted: without the system's trash, the folder moves into the studio's own.
 * @returns Where it now lies, or null for the system's trash.
 */
export async function trash(
  folder: string,
  home: Home,
  toSystemTrash?: (path: string) => Promise<void>,
): Promise<string | null> {
  // A lone stylesheet or manifest makes a theme of whatever folder it lies in.
  const vital = await Promise.all([homedir(), home.themes].map(resolveLinks));
  if (vital.some((each) => each === folder || isInside(folder, each)))
    throw new StudioError('library/not-own', `${folder} is more than a theme’s folder, so it stays.`);
  return attempt('move to the trash', folder, async () => {
    if (toSystemTrash) return toSystemTrash(folder).then(() => null);
    const target = join(home.trash, `${basename(folder)}-${Date.now()}`);
    await mkdir(home.trash, { recursive: true });
    await renameWithRetries(folder, target);
    return target;
  });
}
