// Making, repeating, renaming and deleting the views of a theme that has its own, and their layers.
import type { Source } from '../../document/pointer';
import type { Size } from '../../scene/box';
import type { FileEdit } from '../../theme/edit';
import type { ThemeFiles } from '../../theme/files';
import type { LayoutOptions } from './design';

export interface ViewEditing {
  sizes: readonly TemplateSize[];
  /** In the theme's own colours, fonts and backdrop. */
  templates(files: ThemeFiles, options: LayoutOptions): readonly ViewTemplate[];
  /** A view, or with `layerId` one of its layers. Throws when the theme has no such part. */
  part(files: ThemeFiles, view: string, layerId?: string): ViewPart;
}

export interface TemplateSize extends Size {
  label: string;
}

export interface ViewTemplate {
  label: string;
  /** The kinds of data that it can show, the usual one first. */
  kinds: readonly { id: string; label: string }[];
  /** A name that no view has yet. */
  freeName(size: TemplateSize): string;
  /** Throws when the name will not do. */
  make(name: string, size: TemplateSize, kind?: string): NewView;
}

export interface NewView {
  edits: readonly FileEdit[];
  view: string;
  /** The block to select. */
  source: Source;
  /** Says why the target may not offer it. */
  caveat?: string;
}

/** Each operation throws a `StudioError` when it cannot be done. */
export interface ViewPart {
  name: string;
  /** The files that it is made of. */
  paths: readonly string[];
  duplicate(): PartChange;
  rename(name: string): PartChange;
  remove(): PartChange;
}

export interface PartChange {
  files: ThemeFiles;
  /** The copy, or the part under its new name. Absent once it is removed. */
  view?: string;
  layerId?: string;
}
