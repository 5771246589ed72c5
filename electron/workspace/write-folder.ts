import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { attempt, ifMissing } from '../../shared/node/file-errors';
import { requireWritable, writeNewFolder, type FileContents } from '../../shared/node/write';
import { FolderStore } from './folder-store';
import { replaceFiles, type Replacement } from './journal';
import { findHome } from './locations';

/** Writes all of the files or none, into a folder that may exist. Its other files stay. */
export async function writeFolder(folder: string, files: FileContents): Promise<void> {
  if (!existsSync(folder)) return writeNewFolder(folder, files);
  const store = await FolderStore.open(folder);
  const replacements: Replacement[] = [];
  for await (const { path, content } of files) {
    await attempt('write', join(folder, path), async () => {
      const target = await store.locate(path);
      await requireWritable(target);
      replacements.push({
        target,
        before: await readFile(target).catch(ifMissing),
        after: Buffer.from(content),
      });
    });
  }
  await replaceFiles(store.root, replacements, findHome().journals);
}
