import type { Rgba } from '../../color/rgba';
import type { Source } from '../../document/pointer';
import type { TextRange } from '../../document/text';
import type { FileEdit } from '../../theme/edit';
import type { TextFile, ThemeFiles } from '../../theme/files';
import type { Viewing } from './viewing';

/** What the editor can offer beyond a schema, for a format whose files refer to each other. */
export interface Assist {
  complete(files: ThemeFiles, file: TextFile, offset: number, viewing?: Viewing): Completions | undefined;
  definition(files: ThemeFiles, file: TextFile, offset: number, viewing?: Viewing): Source | undefined;
  renaming(files: ThemeFiles, file: TextFile, offset: number): Renaming | undefined;
  /** In the order of the text. The editor may take only the first few. */
  swatches(file: TextFile): Iterable<Swatch>;
}

export interface Completions {
  /** What a choice replaces. */
  range: TextRange;
  items: readonly {
    text: string;
    kind: 'field' | 'variable' | 'function' | 'reference' | 'file';
    detail?: string;
  }[];
}

export interface Renaming {
  noun: string;
  name: string;
  /** Throws when the name will not do. */
  to(name: string): FileEdit[];
}

export interface Swatch {
  /** Of the whole JSON string. */
  range: TextRange;
  color: Rgba;
}
