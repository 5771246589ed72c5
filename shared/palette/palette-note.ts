// What the designer has said about a theme's colours, where their names do not say it.
import * as v from 'valibot';
import { StudioError } from '../errors';
import type { FormatDesign } from '../formats/contract/design';
import { NOTES_FOLDER, type ThemeFiles } from '../theme/files';
import { readNote, withNote } from '../theme/notes';
import { ROLES, type Brightness, type Look, type Role } from './roles';

/** The name of each role's colour. Null says that no colour has the role, whatever the names suggest. */
export type ChosenRoles = Partial<Record<Role, string | null>>;

export interface PaletteNote {
  roles?: ChosenRoles;
  /** Of a theme that holds a dark and a light look. */
  opensOn?: Brightness;
}

export const PALETTE_NOTE = `${NOTES_FOLDER}palette.json`;

const NOTE = {
  path: PALETTE_NOTE,
  version: 1,
  schema: v.object({
    roles: v.optional(v.record(v.picklist(ROLES), v.nullable(v.string()))),
    opensOn: v.optional(v.picklist(['dark', 'light'])),
  }),
};

/** Throws for a note that is damaged, or from a newer studio. */
export function readPaletteNote(files: ThemeFiles): PaletteNote {
  return readNote(files, NOTE) ?? {};
}

/** A theme must show without its note. Generating and importing, which write it, say what is wrong with it. */
function noteIfReadable(files: ThemeFiles): PaletteNote {
  try {
    return readPaletteNote(files);
  } catch (error) {
    if (error instanceof StudioError) return {};
    throw error;
  }
}

export function withPaletteNote(files: ThemeFiles, change: PaletteNote): ThemeFiles {
  return withNote(files, NOTE, { ...readPaletteNote(files), ...change });
}

/** A choice of a colour that has since gone leaves the role to the names. */
export function withNotedRoles<Item extends { name: string; role?: Role }>(
  items: Item[],
  files: ThemeFiles,
): Item[] {
  const { roles } = noteIfReadable(files);
  if (!roles) return items;
  const holders = new Map(ROLES.map((role) => [items.find(({ name }) => name === roles[role]), role]));
  const isChosen = (role: Role): boolean =>
    roles[role] === null || items.some(({ name }) => name === roles[role]);
  if (!ROLES.some(isChosen)) return items;
  return items.map((item) => ({
    ...item,
    role: holders.get(item) ?? (item.role && isChosen(item.role) ? undefined : item.role),
  }));
}

export function openingLook(design: FormatDesign, files: ThemeFiles): Look | undefined {
  const { opensOn } = noteIfReadable(files);
  return opensOn && design.palette?.lookFor?.(files, opensOn);
}
