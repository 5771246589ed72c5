import type { ThemeDocument } from '../../document/theme-document';
import { setPreferences, usePreferences } from '../../platform/preferences';

/** Whether this theme's pages may load from the network. */
export function allowNetwork({ folder }: ThemeDocument, isAllowed: boolean): void {
  const others = (usePreferences.getState().online ?? []).filter((each) => each !== folder);
  setPreferences({ online: isAllowed ? [...others, folder] : others });
}
