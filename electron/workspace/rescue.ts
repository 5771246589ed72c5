import { basename } from 'node:path';
import { encodeText } from '../../shared/document/encoding';
import { memoryStore } from '../../shared/theme/store';
import type { Draft } from './drafts';
import type { History } from './history';
import { loadStore, type Theme } from './theme';

/** What is left of a theme whose folder has gone: its last known texts, with the unsaved edits over them. */
export async function rescue({ folder, unsaved }: Draft, history: History): Promise<Theme> {
  const [newest] = (await history.list(folder)).versions;
  const texts = newest ? await history.read(folder, newest.time) : [];
  const contents = new Map(texts.map((file) => [file.path, encodeText(file).bytes]));
  for (const { path, content } of unsaved) {
    if (content) contents.set(path, encodeText(content).bytes);
    else contents.delete(path);
  }
  return loadStore(memoryStore(contents), basename(folder));
}
