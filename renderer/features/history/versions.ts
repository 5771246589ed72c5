import { useCallback } from 'react';
import type { Version } from '../../../shared/history';
import { indexFiles, isOwn, textFileAt, type ThemeFile, type ThemeFiles } from '../../../shared/theme/files';
import { call } from '../../platform/bridge';
import { replaceFiles } from '../../document/edit';
import { currentFiles, type Session } from '../../document/theme-store';
import { useLoaded, type Loaded } from '../../platform/ui/use-loaded';

const TITLES = { found: 'Before changes', save: 'Saved', publish: 'Published' };

const isOwnText = ({ kind, path }: ThemeFile): boolean => kind === 'text' && isOwn(path);

export function titleOf({ kind, detail }: Version): string {
  return `${TITLES[kind]} ${detail}`.trim();
}

export function whenOf({ time }: Version): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'medium' });
}

/** The version's texts, with the pictures and fonts that the folder has now. */
export function useVersion({ handle }: Session, { time }: Version): Loaded<ThemeFiles> {
  return useLoaded(
    useCallback(async () => {
      const texts = await call('readHistory', { theme: handle, time });
      return indexFiles([...[...currentFiles().values()].filter((file) => !isOwnText(file)), ...texts]);
    }, [handle, time]),
  );
}

/** Files that the version did not have go too, once the theme is saved. */
export function restore(version: ThemeFiles): void {
  const differing = [...currentFiles().values(), ...version.values()].filter(isOwnText).filter(({ path }) => {
    const [now, then] = [textFileAt(currentFiles(), path), textFileAt(version, path)];
    return now?.text !== then?.text || now?.encoding !== then?.encoding;
  });
  replaceFiles(new Map(differing.map(({ path }) => [path, textFileAt(version, path)])));
}
