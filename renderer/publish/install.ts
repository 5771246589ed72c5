import type { InstallationRules } from '../../shared/formats/format';
import { setPreferences, usePreferences } from '../app/preferences';
import { choosePath } from '../dialogs/choose-path';
import { currentSession } from '../theme/theme-store';

export function useAppFolder(format: string): string | undefined {
  return usePreferences((state) => state.appFolders?.[format]);
}

/** Asks for the app's folder and remembers it. Resolves to undefined on Cancel. */
export async function chooseAppFolder({ app }: InstallationRules): Promise<string | undefined> {
  const { id } = currentSession().format;
  const { appFolders } = usePreferences.getState();
  const folder = await choosePath({ kind: 'folder', title: `Choose the folder of ${app}` }, appFolders?.[id]);
  if (folder !== undefined) setPreferences({ appFolders: { ...appFolders, [id]: folder } });
  return folder;
}

/** It is asked for the first time only. */
export async function appFolder(rules: InstallationRules): Promise<string | undefined> {
  return usePreferences.getState().appFolders?.[currentSession().format.id] ?? chooseAppFolder(rules);
}
