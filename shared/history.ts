import { LOCAL_CATALOG } from './catalog';
import type { Format } from './formats/contract/format';
import { MB } from './limits';
import { isOwn, NOTES_FOLDER, type ThemeFile, type ThemeFiles } from './theme/files';

/** `found` is what the disk held before the studio, or another program, changed it. */
export const VERSION_KINDS = ['found', 'save', 'publish'] as const;

export interface Occasion {
  kind: (typeof VERSION_KINDS)[number];
  /** The files that were saved, or what was published where. */
  detail: string;
}

export interface Version extends Occasion {
  /** In milliseconds since 1970. No two versions of a theme share it. */
  time: number;
}

export const HISTORY_LIMITS = {
  /** Of each theme. */
  versions: 200,
  /** Of all themes' texts, compressed. */
  bytes: 256 * MB,
  /** Of all themes' pictures and fonts. */
  assetBytes: 1024 * MB,
};

/** What a version holds: the theme's own files, and the studio's notes about it. */
export function versionedFiles(format: Format, files: ThemeFiles): ThemeFile[] {
  return [...files.values()].filter(
    ({ kind, path }) =>
      kind !== 'blocked' && isOwn(path) && (path.startsWith(NOTES_FOLDER) || format.belongs(path, files)),
  );
}

export const FOUND: Occasion = { kind: 'found', detail: '' };

const LOCAL_NAME = 'the local catalog';

export function published(version: string, destination: string): Occasion {
  const where = destination === LOCAL_CATALOG ? LOCAL_NAME : destination;
  return { kind: 'publish', detail: `${version} to ${where}`.trim() };
}

/** Where a publish went. */
export function destinationIn({ kind, detail }: Occasion): string | undefined {
  const where = kind === 'publish' ? /(?:^| )to (.+)$/s.exec(detail)?.[1] : undefined;
  return where === LOCAL_NAME ? LOCAL_CATALOG : where;
}
