// The requests about the designer's own themes and brands, as Home lists them. `path` is a listed entry's.
import * as v from 'valibot';
import type { OpenedTheme } from './api';
import { bytes } from './bytes';

export const MOST_NAME_CHARACTERS = 60;

const path = v.pipe(v.string(), v.nonEmpty(), v.maxLength(4096));
const name = v.pipe(v.string(), v.trim(), v.nonEmpty(), v.maxLength(MOST_NAME_CHARACTERS));

export const LIBRARY_REQUESTS = {
  /** The last opened first. It reads no theme, so that hundreds cost no more than none. */
  listLibrary: v.strictObject({}),
  /** Reads one as it is now. Its themes are read by their handles until they are closed. */
  readLibraryEntry: v.strictObject({ path }),
  /** Keeps the picture of a theme that `readLibraryEntry` gave, until one of its files changes. */
  keepTile: v.strictObject({ theme: path, png: bytes }),
  /** The present names, by path, for a search. */
  readLibraryNames: v.strictObject({}),
  renameLibraryEntry: v.strictObject({ path, name }),
  duplicateLibraryEntry: v.strictObject({ path, name }),
  trashLibraryEntry: v.strictObject({ path }),
  /** Takes it off the list, and leaves its folder alone. */
  forgetLibraryEntry: v.strictObject({ path }),
};

export interface LibraryResults {
  listLibrary: LibraryEntry[];
  readLibraryEntry: LibraryDetails;
  readLibraryNames: Record<string, string>;
  duplicateLibraryEntry: Pick<OpenedTheme, 'folder' | 'shownOn'>;
  /** The folder that it now lies in. Null for the system's trash. */
  trashLibraryEntry: string | null;
}

export interface LibraryEntry {
  path: string;
  /** The last known one. */
  name: string;
  isBrand: boolean;
  /** It lies among the studio's own, and so cannot be forgotten. */
  isAtHome: boolean;
  hasDraft: boolean;
}

export interface LibraryTheme extends OpenedTheme {
  /** Its picture as a PNG, if it has been painted as it is now. */
  tile?: Uint8Array<ArrayBuffer>;
}

export interface LibraryDetails {
  name: string;
  /** Such as "Car theme". */
  kind: string;
  /** Those to show: the theme, or a brand's first few. */
  themes: LibraryTheme[];
  /** `partly` is a brand of which some themes were never published. */
  status: 'unpublished' | 'published' | 'pending' | 'beta' | 'changed' | 'partly';
  /** The last that was published. */
  version?: string;
  /** How many of the folder's files are no part of a theme. */
  otherFiles: number;
}
