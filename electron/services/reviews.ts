import { pathToFileURL } from 'node:url';
import type { Handlers } from '../../shared/bridge/api';
import { LOCAL_CATALOG } from '../../shared/catalog';
import { StudioError } from '../../shared/errors';
import { FolderStore } from '../workspace/folder-store';
import type { Home } from '../workspace/locations';
import { loadNearby, loadReference, withReferences } from '../workspace/references';
import type { SettingsFile } from '../workspace/settings-file';
import type { Theme } from '../workspace/theme';
import type { Catalogs } from './catalogs';
import { rulesFor } from './export-handlers';
import type { Host } from './studio';

/** Review pages. The window can open only one that it has written. */
export function reviewHandlers(
  host: Pick<Host, 'emit' | 'openLink' | 'reveal'>,
  home: Home,
  settings: SettingsFile,
  catalogs: Catalogs,
): Pick<Handlers, 'writeReview' | 'cancelReview' | 'showReview'> {
  const running = new Map<string, AbortController>();
  const written = new Set<string>();

  /** As in the preview, an app that has gone is left out. */
  const shownOnApps = async (theme: Theme): Promise<Theme> => {
    const folder = theme.store instanceof FolderStore ? theme.store.root : '';
    const chosen = settings.current.preferences.references?.[folder] ?? [];
    const apps = await Promise.all(chosen.map((path) => loadReference(theme, path).catch(() => [])));
    return withReferences(theme, [...apps.flat(), ...(await loadNearby(theme).catch(() => []))]);
  };

  return {
    async writeReview({ path, folder, replace, data }) {
      running.get(path)?.abort(cancellation());
      const controller = new AbortController();
      running.set(path, controller);
      const { writeReview } = await import('../review/review');
      const report = await writeReview(path, {
        home,
        out: { folder },
        rules: rulesFor(replace),
        view: async (theme) => ({ theme: await shownOnApps(theme), viewing: { entry: theme.entry, data } }),
        localCatalog: () => catalogs.client(LOCAL_CATALOG),
        signal: controller.signal,
        onProgress(share, label) {
          host.emit({ type: 'reviewProgress', path, share, label });
        },
      });
      written.add(report.file);
      return report;
    },
    cancelReview({ path }) {
      running.get(path)?.abort(cancellation());
    },
    async showReview({ file, how }) {
      if (!written.has(file)) throw new StudioError('bridge/bad-request', 'The studio wrote no such review.');
      if (how === 'reveal') host.reveal(file);
      else await host.openLink({ url: pathToFileURL(file).href });
    },
  };
}

function cancellation(): StudioError {
  return new StudioError('review/cancelled', 'Cancelled. Nothing was written.');
}
