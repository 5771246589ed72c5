// The apps that each theme is shown on, which the studio remembers by the theme's folder.
import { setPreferences, usePreferences } from '../app/preferences';

export function referencesOf(folder: string): string[] {
  return usePreferences.getState().references?.[folder] ?? [];
}

export function setReferences(folder: string, paths: readonly string[]): void {
  const all = Object.entries({ ...usePreferences.getState().references, [folder]: [...new Set(paths)] });
  setPreferences({ references: Object.fromEntries(all.filter(([, each]) => each.length > 0)) });
}
