import { readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';

/** Deletes all but the most recently written files of a cache. */
export async function keepNewest(folder: string, most: number): Promise<void> {
  const paths = (await readdir(folder)).map((name) => join(folder, name));
  if (paths.length <= most) return;
  const aged = await Promise.all(paths.map(async (path) => ({ path, time: (await stat(path)).mtimeMs })));
  for (const { path } of aged.sort((a, b) => b.time - a.time).slice(most)) await rm(path);
}
