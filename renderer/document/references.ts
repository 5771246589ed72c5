// The apps that each theme is shown on, which the studio remembers by the theme's folder.
import { indexFiles, type ThemeFiles } from '../../shared/theme/files';
import { setPreferences, usePreferences } from '../platform/preferences';
import { call } from '../platform/bridge';
import { notify } from '../platform/notices/notices';
import type { Session } from './theme-store';

export function referencesOf(folder: string): string[] {
  return usePreferences.getState().references?.[folder] ?? [];
}

export function setReferences(folder: string, paths: readonly string[]): void {
  const all = Object.entries({ ...usePreferences.getState().references, [folder]: [...new Set(paths)] });
  setPreferences({ references: Object.fromEntries(all.filter(([, each]) => each.length > 0)) });
}

/** An app that can no longer be read is named once, and forgotten. */
export async function readDisk({ handle, folder }: Pick<Session, 'handle' | 'folder'>): Promise<ThemeFiles> {
  const references = referencesOf(folder);
  const { files, failures } = await call('rereadTheme', { theme: handle, references });
  for (const [path, { message }] of Object.entries(failures)) {
    notify(message, 'error');
    setReferences(
      folder,
      referencesOf(folder).filter((other) => other !== path),
    );
  }
  return indexFiles(files);
}
