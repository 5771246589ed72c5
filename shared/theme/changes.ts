import { structuredPatch } from 'diff';
import { peekText } from '../document/encoding';
import type { Format } from '../formats/contract/format';
import { isOwn, type ThemeFiles } from './files';

export interface FileChange {
  path: string;
  kind: 'added' | 'removed' | 'changed';
  /** Runs of lines, each line led by a space, `+` or `-`. Absent for a picture, and where too much differs. */
  hunks?: { line: number; lines: string[] }[];
}

/** Each file's text by its path; null for a file that is not text. */
export type Texts = ReadonlyMap<string, string | null>;

const MOST_CHANGED_LINES = 1000;

export function textsOf(files: ThemeFiles): Texts {
  const own = [...files.values()].filter(({ kind, path }) => kind !== 'blocked' && isOwn(path));
  return new Map(own.map((file) => [file.path, file.kind === 'text' ? file.text : null]));
}

/** As they would be published, so that what packing drops or rewrites is no change. */
export function packedTexts(format: Format, files: ThemeFiles): Texts {
  const own = textsOf(files);
  return new Map(
    format
      .bundle(files)
      .entries.map(({ path, from = path, content }) => [
        path,
        content ? peekText(content) : (own.get(from) ?? null),
      ]),
  );
}

/** @param changedAssets Of the files that are not text, those whose content differs. */
export function changesBetween(
  before: Texts,
  after: Texts,
  changedAssets: readonly string[] = [],
): FileChange[] {
  return [...new Set([...after.keys(), ...before.keys()])].flatMap((path): FileChange[] => {
    const [old, now] = [before.get(path), after.get(path)];
    if (old === undefined || now === undefined)
      return [{ path, kind: old === undefined ? 'added' : 'removed' }];
    if (old === null || now === null) return changedAssets.includes(path) ? [{ path, kind: 'changed' }] : [];
    if (old === now) return [];
    const patch = structuredPatch(path, path, old, now, '', '', {
      context: 2,
      stripTrailingCr: true,
      maxEditLength: MOST_CHANGED_LINES,
    });
    const hunks = patch?.hunks.map(({ newStart, lines }) => ({
      line: newStart,
      lines: lines.filter((line) => !line.startsWith('\\')),
    }));
    return [{ path, kind: 'changed', hunks }];
  });
}
