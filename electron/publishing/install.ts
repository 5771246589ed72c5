import type { Installation } from '../../shared/bridge/api';
import { StudioError } from '../../shared/errors';
import { packPlan, planChecked } from '../packaging/bundle';
import { repainted } from '../packaging/repainted';
import { attempt } from '../../shared/node/file-errors';
import { FolderStore } from '../workspace/folder-store';
import { findHome } from '../workspace/locations';
import type { Theme } from '../workspace/theme';
import { readRecord } from './id-records';
import { installAsFiles } from './install-files';
import { installAsFolder } from './install-folder';
import { mismatchOf } from './install-target';

/**
 * Puts the theme among an app's own. What it replaces is kept.
 * @param chosen The app's folder, or one on the way from there to its themes.
 * @param replaces The theme's own list of themes takes the place of the folder's.
 */
export async function installTheme(
  source: Theme,
  chosen: string,
  isDryRun = false,
  home = findHome(),
  replaces = false,
): Promise<Installation> {
  const theme = await repainted(source);
  const rules = theme.format.installation;
  if (!rules)
    throw new StudioError(
      'usage/destination',
      'A theme of this format is published to a catalog, not into a folder.',
    );
  const plan = planChecked(theme);
  const { id, version, sha256, bytes } = await packPlan(theme, plan);
  const record = source.store instanceof FolderStore ? await readRecord(home, source.store.root) : undefined;
  const sent = record?.sent ?? [];
  const { ids } = theme.format;
  const part = ids.kind === 'noted' ? ids.derive(theme.files, theme.entry).part : undefined;
  const placement = await attempt('install into', chosen, () =>
    rules.kind === 'own-folder'
      ? installAsFolder(theme, plan, rules, chosen, isDryRun ? undefined : home)
      : installAsFiles(theme, plan, rules, chosen, { home, isDryRun, replaces, sent, part }),
  );
  const mismatch = isDryRun ? await mismatchOf(theme.format, rules, placement) : undefined;
  return { id, version, sha256, bytes: bytes.length, ...placement, mismatch };
}
