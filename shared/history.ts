import { LOCAL_CATALOG } from './catalog';
import { MB } from './limits';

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

/** `versions` is for each theme, and `bytes` for all of them together. */
export const HISTORY_LIMITS = { versions: 200, bytes: 256 * MB };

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
