import { messageOf } from '../../shared/errors';
import type { Occasion } from '../../shared/history';
import { AssetStore } from '../workspace/asset-store';
import { FolderStore } from '../workspace/folder-store';
import { History } from '../workspace/history';
import { findHome } from '../workspace/locations';
import type { Theme } from '../workspace/theme';

/** Adds to the history that the window shows. A failure there stops no command. */
export async function remember({ store, ...theme }: Theme, occasion: Occasion): Promise<void> {
  if (!(store instanceof FolderStore)) return;
  const home = findHome();
  await new History(home.history, new AssetStore(home.assets))
    .record({ ...theme, store }, occasion)
    .catch((error: unknown) => {
      process.stderr.write(`This version is not in the history. ${messageOf(error)}\n`);
    });
}
