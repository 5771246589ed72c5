import { basename } from 'node:path';
import { memoryStore } from '../../shared/theme/store';
import type { AssetStore } from './asset-store';
import type { Draft } from './drafts';
import type { History } from './history';
import { loadStore, type Theme } from './theme';

/** What is left of a theme whose folder has gone: its last known files, with the unsaved edits over them. */
export async function rescue(
  { folder, unsaved }: Draft,
  history: History,
  assets: AssetStore,
): Promise<Theme> {
  const [newest] = (await history.list(folder)).versions;
  const known = newest ? (await history.read(folder, newest.time)).files : [];
  const contents = new Map<string, Uint8Array>();
  for (const { path, content } of [...known, ...unsaved]) {
    // A picture whose copy has gone is no reason to give up the rest.
    const bytes = content && (await assets.bytesOf(content).catch(() => undefined));
    if (bytes) contents.set(path, bytes);
    else contents.delete(path);
  }
  return loadStore(memoryStore(contents), basename(folder));
}
