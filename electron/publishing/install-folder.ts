// Installing for an app that gives each theme a folder.
import { mkdir, mkdtemp, readdir, readFile, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join, sep } from 'node:path';
import type { Placement } from '../../shared/bridge/api';
import { StudioError } from '../../shared/errors';
import type { BundlePlan, Format, OwnFolderRules } from '../../shared/formats/contract/format';
import { memoryStore, readThemeFiles } from '../../shared/theme/store';
import { listOf } from '../../shared/wording';
import type { ArchiveFile } from '../../shared/node/archive';
import { readEntries } from '../packaging/bundle';
import { ifMissing } from '../../shared/node/file-errors';
import { FolderStore } from '../workspace/folder-store';
import type { Theme } from '../workspace/theme';
import { requireWritable } from '../../shared/node/write';

/** The new copy is complete before the old one moves. */
export async function installAsFolder(
  theme: Theme,
  plan: BundlePlan,
  rules: OwnFolderRules,
  chosen: string,
  isDryRun: boolean,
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
  if (isDryRun) return installed;
  return {
    ...installed,
    replaced: await swap(await readEntries(theme, plan), folder, copies, join(app, rules.replacedPath)),
  };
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

/** @returns Where the old copies went. */
async function swap(
  files: readonly ArchiveFile[],
  folder: string,
  copies: readonly string[],
  keep: string,
): Promise<string[]> {
  const themes = dirname(folder);
  await mkdir(themes, { recursive: true });
  await requireWritable(folder);
  const staging = await mkdtemp(join(dirname(themes), '.installing-'));
  const moved = new Map<string, string>();
  try {
    const fresh = join(staging, basename(folder));
    for (const { path, content } of files) {
      await mkdir(dirname(join(fresh, path)), { recursive: true });
      await writeFile(join(fresh, path), content);
    }
    for (const copy of copies) {
      await mkdir(keep, { recursive: true });
      const day = new Date().toISOString().slice(0, 10);
      const kept = join(await mkdtemp(join(keep, `${day}-`)), basename(copy));
      await rename(copy, kept);
      moved.set(kept, copy);
    }
    await rename(fresh, folder);
    return [...moved.keys()];
  } catch (error) {
    for (const [kept, copy] of moved) await rename(kept, copy);
    throw error;
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
}
