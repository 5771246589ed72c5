import { watch, type FSWatcher } from 'chokidar';
import { unwatchFile, watchFile, type Stats } from 'node:fs';
import { basename } from 'node:path';
import { SKIPPED_FOLDERS } from '../../shared/theme/files';
import { STAGED_SUFFIX } from '../../shared/node/staged-suffix';

/** Lets a checkout, or an editor's delete and rename, end before the folder is read. */
const QUIET_MS = 150;
const ROOT_POLL_MS = 500;

/**
 * Calls back after each burst of changes, and once when the watch is up, for what changed before then.
 * @returns A function that ends it.
 */
export function watchFolder(root: string, onChange: () => void): () => Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const changed = (): void => {
    clearTimeout(timer);
    timer = setTimeout(onChange, QUIET_MS);
  };
  const ignored = (path: string): boolean =>
    path !== root && (SKIPPED_FOLDERS.includes(basename(path)) || path.endsWith(STAGED_SUFFIX));
  const start = (): FSWatcher =>
    watch(root, { ignored, ignoreInitial: true, followSymlinks: false, atomic: false })
      .on('ready', changed)
      .on('all', changed)
      // Chokidar drops a change that follows another within 50 ms, or keeps the file's date.
      .on('raw', changed)
      // Where the system has no watches left, the window still reads the folder when it gets the focus.
      .on('error', () => undefined);
  let watcher = start();

  // A watch follows the folder that it began on, even when that is moved or replaced.
  const onRoot = (now: Stats, before: Stats): void => {
    if (now.ino === before.ino && now.birthtimeMs === before.birthtimeMs) return;
    void watcher.close();
    watcher = start();
    changed();
  };
  watchFile(root, { interval: ROOT_POLL_MS, persistent: false }, onRoot);

  return () => {
    unwatchFile(root, onRoot);
    clearTimeout(timer);
    return watcher.close();
  };
}
