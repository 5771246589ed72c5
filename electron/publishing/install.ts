import type { Installation } from '../../shared/bridge/api';
import { StudioError } from '../../shared/errors';
import { packPlan, planChecked } from '../packaging/bundle';
import { repainted } from '../packaging/repainted';
import { attempt } from '../../shared/node/file-errors';
import { findHome } from '../workspace/locations';
import type { Theme } from '../workspace/theme';
import { installAsFiles } from './install-files';
import { installAsFolder } from './install-folder';
import { mismatchOf } from './install-target';

/**
 * Puts the theme among an app's own. What it replaces is kept.
 * @param chosen The app's folder, or one on the way from there to its themes.
 */
export async function installTheme(
  source: Theme,
  chosen: string,
  isDryRun = false,
  home = findHome(),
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
  const placement = await attempt('install into', chosen, () =>
    rules.kind === 'own-folder'
      ? installAsFolder(theme, plan, rules, chosen, isDryRun ? undefined : home)
      : installAsFiles(theme, plan, rules, chosen, isDryRun ? undefined : home),
  );
  const mismatch = isDryRun ? await mismatchOf(theme.format, rules, placement) : undefined;
  return { id, version, sha256, bytes: bytes.length, ...placement, mismatch };
}
