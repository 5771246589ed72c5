import type { Source } from '../../document/pointer';
import type { ThemeFiles } from '../../theme/files';

/** Where a theme's id stands, and how it is spelt. Catalogs and apps tell themes apart by it. */
export type IdRules = ManifestId | NotedId;

interface IdSpelling {
  pattern: RegExp;
  /** Completes "Use". */
  hint: string;
  /** What joins words in an id. */
  separator: string;
}

export interface ManifestId extends IdSpelling {
  kind: 'manifest';
  source(files: ThemeFiles): Source;
}

/** The format has no place for an id. It follows from the theme's name until the studio's note holds one. */
export interface NotedId extends IdSpelling {
  kind: 'noted';
  /** @param opened Of several manifests, the one that the theme was opened by. */
  derive(files: ThemeFiles, opened?: string): DerivedId;
}

export interface DerivedId {
  id: string;
  /** The name's Latin letters and digits alone, which is the id that release 0.1 published it under. */
  plain: string;
  /** False where there is no name to go by, so that many themes derive this id. */
  isNamed: boolean;
  /** The path of the one that is meant, where a folder holds several themes that are published apart. */
  part?: string;
}
