import { useCallback } from 'react';
import type { Format } from '../../../shared/formats/contract/format';
import { versionedFiles, type Version } from '../../../shared/history';
import { differingPaths, indexFiles, type ThemeFile, type ThemeFiles } from '../../../shared/theme/files';
import { ID_NOTE } from '../../../shared/theme/id-note';
import { hashOf, keepAssets } from '../../document/assets';
import { useDocument } from '../../document/context';
import { replaceFiles } from '../../document/edit';
import { ThemeDocument } from '../../document/theme-document';
import { call } from '../../platform/bridge';
import { useLoaded, type Loaded } from '../../platform/ui/use-loaded';

const TITLES = { found: 'Before changes', save: 'Saved', publish: 'Published' };

export function titleOf({ kind, detail }: Version): string {
  return `${TITLES[kind]} ${detail}`.trim();
}

export function whenOf({ time }: Version): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'medium' });
}

interface PastVersion {
  /** The theme as restoring the version would leave it. */
  files: ThemeFiles;
  /** The version's files of which no copy is left. */
  missing: readonly string[];
}

export function useVersion({ time }: Version): Loaded<PastVersion> {
  const doc = useDocument();
  return useLoaded(useCallback(() => readVersion(doc, time), [doc, time]));
}

/** The id stays put, so that a restored theme is still the one that was published. */
function restorable(format: Format, files: ThemeFiles): ThemeFile[] {
  return versionedFiles(format, files).filter(({ path }) => path !== ID_NOTE);
}

/** What is no part of the theme, such as a licence, stays as it is now. */
async function readVersion(doc: ThemeDocument, time: number): Promise<PastVersion> {
  const { handle, format, files: now } = doc;
  const { files: past, missing, listsAssets } = await call('readHistory', { theme: handle, time });
  const files = new Map(now);
  for (const { kind, path } of restorable(format, now))
    if ((listsAssets || kind === 'text') && !missing.includes(path)) files.delete(path);
  for (const file of restorable(format, indexFiles(past))) {
    const present = now.get(file.path);
    const isSame =
      present?.kind === 'asset' &&
      file.kind === 'asset' &&
      present.bytes === file.bytes &&
      (await hashOf(handle, present)) === file.copy;
    files.set(file.path, isSame ? present : file);
  }
  return { files, missing };
}

/** One undo step. Files that the version did not have go too, once the theme is saved. */
export async function restore(doc: ThemeDocument, version: ThemeFiles): Promise<void> {
  const versioned = [doc.files, version].flatMap((files) => restorable(doc.format, files));
  const paths = differingPaths(doc.files, version).filter((path) =>
    versioned.some((file) => file.path === path),
  );
  await keepAssets(doc, paths);
  replaceFiles(doc, new Map(paths.map((path) => [path, version.get(path)])));
}
