import type { FileEdit } from '../../shared/theme/edit';
import { derivedId, separateThemeEdits } from '../../shared/theme/id';
import { call } from '../platform/bridge';
import type { ThemeDocument } from './theme-document';

/** The id that the theme would be published by, unsaved edits included. */
export async function currentId({ handle: theme, format, files, entry }: ThemeDocument): Promise<string> {
  const derived = derivedId(format, files, entry);
  if (!derived) return format.identify(files, entry).id ?? '';
  return call('settleId', { theme, id: derived.id, isNamed: derived.isNamed });
}

/** The edits that give the theme a new id, so that it takes the place of no other. */
export function newIdEdits({ format, files, entry }: ThemeDocument): FileEdit[] {
  return separateThemeEdits(format, files, crypto.randomUUID(), entry);
}
