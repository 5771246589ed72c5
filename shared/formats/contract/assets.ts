import type { Source } from '../../document/pointer';
import type { Scene } from '../../scene/scene';
import type { FileEdit } from '../../theme/edit';
import type { ThemeFiles } from '../../theme/files';
import type { LayoutOptions } from './design';
import type { Viewing } from './viewing';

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
  /** For a format that has one place for the theme's font. `path` may be added in the same step. */
  applyFont?(files: ThemeFiles, path: string, family: string): AppliedFont;
  /** For a format whose font travels inside a text, and as no file. Throws a `StudioError` when it cannot. */
  embedFont?(files: ThemeFiles, font: FontFile, viewing?: Viewing): AppliedFont;
  /** For a format whose themes can have no font: why, in sentences for the designer. */
  fontRefusal?: string;
  /** For a format whose views are trees of blocks. */
  library?: AssetLibrary;
}

export interface FontFile {
  name: string;
  bytes: Uint8Array;
}

export interface AppliedFont {
  edits: FileEdit[];
  /** What that does, for the designer. */
  summary: string;
}

/** What a theme's blocks can be made of. */
export interface AssetLibrary {
  items(files: ThemeFiles): LibraryItem[];
  /** Each component that the view shows, alone, by the `sourceKey` of its definition. */
  picturesIn(files: ThemeFiles, view: string, options: LayoutOptions): Map<string, Scene>;
}

export interface LibraryItem {
  kind: 'picture' | 'font' | 'component';
  /** What blocks call it. */
  name: string;
  /** With an empty pointer, it is the whole file. */
  source: Source;
  /** The only view that can use it, if it is not the whole theme's. */
  view?: string;
  /** Nothing names it, and no data could. */
  isUnused: boolean;
}
