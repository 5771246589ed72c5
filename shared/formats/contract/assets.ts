import type { Source } from '../../document/pointer';
import type { FileEdit } from '../../theme/edit';
import type { ThemeFiles } from '../../theme/files';

/** How a format keeps its pictures and fonts, and refers to them. Paths are those of `files`. */
export interface AssetRules {
  /**
   * Where a new picture or font of this file name belongs. A file may lie there already.
   * Throws a `StudioError` that names the types that the target takes, when it can use no such file.
   */
  pathFor(files: ThemeFiles, name: string): string;
  /**
   * The edits that make every reference to the file at `from` refer to `to`. `files` are those before the move.
   * Throws a `StudioError` when a reference cannot follow.
   */
  rename(files: ThemeFiles, from: string, to: string): FileEdit[];
  /** The places that refer to the file. */
  usesOf(files: ThemeFiles, path: string): Source[];
}
