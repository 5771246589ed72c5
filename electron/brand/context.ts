import type { Preferences } from '../../shared/settings';
import type { AssetStore } from '../workspace/asset-store';
import type { History } from '../workspace/history';
import type { Home } from '../workspace/locations';

/** What work on a brand needs of the studio, in the window and on the command line. */
export interface BrandContext {
  home: Home;
  assets: AssetStore;
  history: History;
  preferences(): Preferences;
  /** Something beside the work itself has failed. */
  warn(message: string): void;
}
