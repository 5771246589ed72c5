import type { RecentTheme } from '../../shared/settings';
import type { SettingsFile } from '../workspace/settings-file';

const MOST_RECENTS = 500;

/** Puts a theme or a brand first on Home. A list that cannot be stored is no reason to keep it from opening. */
export function putFirst(settings: SettingsFile, recent: RecentTheme): void {
  const others = settings.current.recents.filter(({ path }) => path !== recent.path);
  settings.update({ recents: [recent, ...others].slice(0, MOST_RECENTS) }).catch(() => undefined);
}
