// Installing for an app that gives each theme a folder.
import { readdir, readFile, realpath } from 'node:fs/promises';
import { basename, dirname, join, sep } from 'node:path';
import type { Placement } from '../../shared/bridge/api';
import { StudioError } from '../../shared/errors';
import type { BundlePlan, Format, OwnFolderRules } from '../../shared/formats/contract/format';
import { memoryStore, readThemeFiles } from '../../shared/theme/store';
import { listOf } from '../../shared/wording';
import { readEntries } from '../packaging/bundle';
import { ifMissing } from '../../shared/node/file-errors';
import { FolderStore } from '../workspace/folder-store';
import type { Theme } from '../workspace/theme';
import { swapFolder } from '../workspace/folder-swap';
import { withInstallLock } from '../workspace/journal';
import type { Home } from '../workspace/locations';

/** Leaves the old copy or the new one. @param home Without it nothing is written. */
export async function installAsFolder(
  theme: Theme,
  plan: BundlePlan,
  rules: OwnFolderRules,
  chosen: string,
  home: Home | undefined,
): Promise<Placement> {
  const { id } = plan;
  const app = appFolder(await realpath(chosen), rules);
  const names = (await readdir(app)).map((name) => name.toLowerCase());
  const doubt = rules.landmarks.some((name) => names.includes(name))
    ? undefined
    : `${app} held no ${listOf(rules.landmarks, 'or')} folder, so it may not be where ${rules.app} is.`;
  const folder = join(app, rules.themesPath, plan.folder ?? id);
  const installed = { folder, doubt, replaced: [] };

  const copies = await copiesOf(theme.format, id, folder);
  const own = theme.store instanceof FolderStore ? theme.store.root + sep : undefined;
  const real = await Promise.all(copies.map(async (copy) => (await realpath(copy)) + sep));
  // A theme that is edited where the app reads it is installed already, and must not be moved from under its editor.
  const inPlace = copies.find((_, index) => real[index] === own);
  if (inPlace !== undefined) return { ...installed, folder: inPlace };
  if (own !== undefined && ((app + sep).startsWith(own) || real.some((copy) => own.startsWith(copy)))) {
    throw new StudioError(
      'usage/destination',
      `${folder} and the theme’s own folder lie inside each other. Choose the folder of ${rules.app}.`,
    );
  }
  if (!home) return installed;

  const files = await readEntries(theme, plan);
  // Above the themes, where the app does not take a half-written folder for one.
  const above = dirname(dirname(folder));
  return withInstallLock(above, home.journals, async (requireHeld) => {
    // Another install may have come first.
    const old = await copiesOf(theme.format, id, folder);
    requireHeld();
    const swap = { folder: above, target: folder, files, old, keep: join(app, rules.replacedPath) };
    return { ...installed, replaced: await swapFolder(swap, home.journals) };
  });
}

function appFolder(chosen: string, { themesPath }: OwnFolderRules): string {
  const steps = themesPath.split('/');
  const endings = steps.map((_, index) => sep + steps.slice(0, steps.length - index).join(sep));
  const ending = endings.find((each) => chosen.toLowerCase().endsWith(each));
  return ending === undefined ? chosen : chosen.slice(0, -ending.length) || sep;
}

/** What stands in the way, and any copy of the same theme under another name, which the app would load as well. */
async function copiesOf(format: Format, id: string, wanted: string): Promise<string[]> {
  const themes = dirname(wanted);
  const copies: string[] = [];
  for (const name of (await readdir(themes).catch(ifMissing)) ?? []) {
    const folder = join(themes, name);
    const manifest = await readFile(join(folder, format.manifest)).catch(() => new Uint8Array());
    const files = await readThemeFiles(memoryStore(new Map([[format.manifest, manifest]])), () => true);
    const isSame = format.identify(files).id?.toLowerCase() === id.toLowerCase();
    if (isSame || name.toLowerCase() === basename(wanted).toLowerCase()) copies.push(folder);
  }
  return copies;
}
