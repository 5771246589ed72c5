// Installing for an app that keeps the files of all its themes in one folder.
import { mkdir, mkdtemp, readFile, realpath, rm, stat } from 'node:fs/promises';
import { dirname, join, posix, resolve, sep } from 'node:path';
import type { Placement } from '../../shared/bridge/api';
import { StudioError } from '../../shared/errors';
import type { BundlePlan, SharedFolderRules } from '../../shared/formats/contract/format';
import { indexFiles, type ThemeFiles } from '../../shared/theme/files';
import { memoryStore, readThemeFiles } from '../../shared/theme/store';
import { readEntries } from '../packaging/bundle';
import { ifMissing } from '../../shared/node/file-errors';
import { FolderStore } from '../workspace/folder-store';
import { readTheme, type Theme } from '../workspace/theme';
import { writeAtomically } from '../../shared/node/write';

interface Change {
  path: string;
  location: string;
  content: Uint8Array;
  before?: Uint8Array;
}

/**
 * Leaves the folder's other files alone, and on a failure puts back what it has changed.
 * @param keep Where replaced files go: outside the app, which would ship them. Without it nothing is written.
 */
export async function installAsFiles(
  theme: Theme,
  plan: BundlePlan,
  rules: SharedFolderRules,
  chosen: string,
  keep: string | undefined,
): Promise<Placement> {
  const folder = await themesFolder(resolve(chosen), rules);
  const exists = (await stat(folder).catch(ifMissing)) !== undefined;
  const contents = new Map((await readEntries(theme, plan)).map(({ path, content }) => [path, content]));
  const { format } = theme;
  const read = (): Promise<ThemeFiles> =>
    readThemeFiles(memoryStore(contents), (path) => format.isText(path));
  const present = exists ? (await readTheme(format, await FolderStore.open(folder))).files : indexFiles([]);
  for (const [path, content] of rules.merge?.(await read(), present) ?? []) contents.set(path, content);
  const incoming = await read();
  const doubts = [
    ...(present.size === 0 && rules.projectFile
      ? [`${folder} held no theme, so it may not belong to ${rules.app}.`]
      : []),
    ...rules.doubts(incoming, new Map([...present, ...incoming]), folder.split(sep).join('/')),
  ];
  const placement = { folder, doubt: doubts.join(' ') || undefined, replaced: [] };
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
  if (keep === undefined) return placement;

  if (!exists) await mkdir(folder);
  const target = await FolderStore.open(folder);
  const changes: Change[] = [];
  for (const [path, content] of contents) {
    const location = await target.locate(path);
    const before = await readFile(location).catch(ifMissing);
    // A theme that is edited where the app reads it keeps its own files, comments and all.
    if (!before || (!isInPlace && !before.equals(content))) changes.push({ path, location, content, before });
  }
  const replaced = await keepOld(changes, keep);
  await apply(changes);
  return { ...placement, replaced };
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
  await stat(dirname(chosen));
  return (await find('')) ?? chosen;
}

async function keepOld(changes: readonly Change[], keep: string): Promise<string[]> {
  if (changes.every(({ before }) => !before)) return [];
  await mkdir(keep, { recursive: true });
  const copy = await mkdtemp(join(keep, `${new Date().toISOString().slice(0, 10)}-`));
  for (const { path, before } of changes) if (before) await writeAtomically(join(copy, path), before);
  return [copy];
}

async function apply(changes: readonly Change[]): Promise<void> {
  const done: Change[] = [];
  try {
    for (const change of changes) {
      await writeAtomically(change.location, change.content);
      done.push(change);
    }
  } catch (error) {
    for (const { location, before } of done)
      await (before ? writeAtomically(location, before) : rm(location));
    throw error;
  }
}
