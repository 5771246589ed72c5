// Release notes are kept from the moment they are handed in until a catalog has them, so that a failure loses none.
import type { ThemeDocument } from '../../document/theme-document';
import { setPreferences, usePreferences } from '../../platform/preferences';

export function unsentNotes({ folder }: ThemeDocument): { catalog: string; notes: string } | undefined {
  return usePreferences.getState().unsentNotes?.[folder];
}

/** Without notes, forgets them. */
export function keepNotes({ folder }: ThemeDocument, catalog: string, notes: string | undefined): void {
  const { [folder]: earlier, ...others } = usePreferences.getState().unsentNotes ?? {};
  if (notes) setPreferences({ unsentNotes: { ...others, [folder]: { catalog, notes } } });
  else if (earlier) setPreferences({ unsentNotes: others });
}
