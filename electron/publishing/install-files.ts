// Installing for an app that keeps the files of all its themes in one folder.
import { readFile, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, posix, resolve, sep } from 'node:path';
import type { Placement } from '../../shared/bridge/api';
import { StudioError } from '../../shared/errors';
import type { BundlePlan, SharedFolderRules } from '../../shared/formats/contract/format';
import { indexFiles, type ThemeFiles } from '../../shared/theme/files';
import { memoryStore, readThemeFiles } from '../../shared/theme/store';
import { readEntries } from '../packaging/bundle';
import { ifMissing } from '../../shared/node/file-errors';
import { FolderStore } from '../workspace/folder-store';
import { readTheme, type Theme } from '../workspace/theme';
import { removeAbandoned, removeTemporary } from '../../shared/node/temporary';
import { requireWritable, writeNewFolder } from '../../shared/node/write';
import { datedFolderIn } from '../workspace/folder-swap';
import { replaceFiles, withInstallLock, type Replacement } from '../workspace/journal';
import type { Home } from '../workspace/locations';
import type { Sent } from './id-records';

interface Change extends Replacement {
  path: string;
}

interface Options {
  /** Keeps the replaced files, outside the app, which would ship them. */
  home: Home;
  isDryRun: boolean;
  replaces: boolean;
  /** All that the theme's folder has published. */
  sent: readonly Sent[];
  /** Which of that folder's themes this is. */
  part?: string;
}

/** Changes all of the theme's files or none, and leaves the folder's other files alone. */
export async function installAsFiles(
  theme: Theme,
  plan: BundlePlan,
  rules: SharedFolderRules,
  chosen: string,
  options: Options,
): Promise<Placement> {
  const { home, isDryRun } = options;
  const folder = await themesFolder(resolve(chosen), rules);
  if (isDryRun) return (await prepare(theme, plan, rules, folder, options)).placement;
  // The folder's list of themes is read under the lock too, so that no other install's entry is lost.
  return withInstallLock(folder, home.journals, async (requireHeld) => {
    const { placement, contents, isInPlace } = await prepare(theme, plan, rules, folder, options);
    const changes = await changesIn(folder, contents, isInPlace);
    requireHeld();
    return { ...placement, replaced: await apply(folder, changes, home) };
  });
}

/** The files to put into the folder, in the order in which it should get them. */
async function prepare(
  theme: Theme,
  plan: BundlePlan,
  rules: SharedFolderRules,
  folder: string,
  { sent, part, replaces }: Options,
): Promise<{ placement: Placement; contents: Map<string, Uint8Array>; isInPlace: boolean }> {
  const exists = (await stat(folder).catch(ifMissing)) !== undefined;
  // Files at the top name those below them, so they come last, and never name one that is not there yet.
  const entries = (await readEntries(theme, plan)).sort(
    (a, b) => Number(b.path.includes('/')) - Number(a.path.includes('/')),
  );
  const contents = new Map(entries.map(({ path, content }) => [path, content]));
  const { format } = theme;
  const read = (): Promise<ThemeFiles> =>
    readThemeFiles(memoryStore(contents), (path) => format.isText(path));
  const present = exists ? (await readTheme(format, await FolderStore.open(folder))).files : indexFiles([]);
  const installs = sent.filter(({ destination }) => destination === folder);
  const earlier = installs.find(({ id }) => id === plan.id)?.list;
  const former = installs
    .filter((each) => each.id !== plan.id && each.part === part)
    .flatMap(({ list }) => list ?? []);
  const { contents: merged = [], ...listing } =
    rules.merge?.(await read(), present, { source: theme.files, earlier, former, replaces }) ?? {};
  for (const [path, content] of merged) {
    contents.delete(path);
    contents.set(path, content);
  }
  const incoming = await read();
  const doubts = [
    ...(present.size === 0 && rules.projectFile
      ? [`${folder} held no theme, so it may not belong to ${rules.app}.`]
      : []),
    ...rules.doubts(incoming, new Map([...present, ...incoming]), folder.split(sep).join('/')),
  ];
  const placement = { folder, doubt: doubts.join(' ') || undefined, replaced: [], ...listing };
  const isInPlace = theme.store instanceof FolderStore && theme.store.root === folder;
  if (
    isInPlace &&
    [...contents.keys()].some(
      (path) =>
        path.includes('/') &&
        ![...present.keys()].some((each) => posix.dirname(each) === posix.dirname(path)),
    )
  )
    throw new StudioError(
      'usage/destination',
      `${folder} is the theme’s own folder. Choose the folder of ${rules.app}.`,
    );
  return { placement, contents, isInPlace };
}

async function changesIn(
  folder: string,
  contents: ReadonlyMap<string, Uint8Array>,
  isInPlace: boolean,
): Promise<Change[]> {
  const store = await FolderStore.open(folder);
  const changes: Change[] = [];
  for (const [path, after] of contents) {
    const target = await store.locate(path);
    const before = await readFile(target).catch(ifMissing);
    // A theme that is edited where the app reads it keeps its own files, comments and all.
    if (before && (isInPlace || before.equals(after))) continue;
    await requireWritable(target);
    changes.push({ path, target, before, after });
  }
  // An install that was killed may have its journal in another user's home, or none.
  const folders = [...contents.keys()].map((path) => dirname(join(folder, path)));
  for (const each of new Set([folder, ...folders])) await removeAbandoned(each, 'step');
  return changes;
}

/** A folder that does not exist yet will do, if its parent does. */
async function themesFolder(
  chosen: string,
  { places, projectFile, app }: SharedFolderRules,
): Promise<string> {
  const find = (path: string): Promise<string | undefined> => realpath(join(chosen, path)).catch(ifMissing);
  for (const place of places) {
    const found = await find(place);
    if (found !== undefined) return found;
  }
  if (projectFile !== undefined && (await find(projectFile)))
    throw new StudioError(
      'usage/destination',
      `${chosen} has no folder of themes, such as ${places[0] ?? ''}. Choose the folder that ${app} reads them from.`,
    );
  return (await find('')) ?? join(await realpath(dirname(chosen)), basename(chosen));
}

/** @returns Where the replaced files are kept. */
async function apply(folder: string, changes: readonly Change[], home: Home): Promise<string[]> {
  const old = changes.flatMap(({ path, before }) => (before ? { path, content: before } : []));
  const kept = datedFolderIn(home.replaced);
  if (old.length > 0) await writeNewFolder(kept, old);
  try {
    await replaceFiles(folder, changes, home.journals, { isInstall: true });
  } catch (error) {
    // Unless putting them back failed too, the folder has them all, and on a full disk the room is needed.
    const isBack = async ({ target, before }: Change): Promise<boolean> =>
      !before || (await readFile(target).catch(() => undefined))?.equals(before) === true;
    if ((await Promise.all(changes.map(isBack))).every(Boolean)) await removeTemporary(kept);
    throw error;
  }
  return old.length > 0 ? [kept] : [];
}
