import * as v from 'valibot';
import { ENCODINGS } from '../document/encoding';
import type { ThemeFile, ThemeFiles } from './files';

export const CopySchema = v.pipe(v.string(), v.regex(/^[0-9a-f]{64}$/));

/** A text, or the SHA-256 of bytes in the studio's asset store. */
export const ContentSchema = v.union([
  v.object({ text: v.string(), encoding: v.picklist(ENCODINGS) }),
  v.object({ copy: CopySchema }),
]);
export type Content = v.InferOutput<typeof ContentSchema>;

export const UnsavedSchema = v.object({
  path: v.pipe(v.string(), v.nonEmpty(), v.maxLength(4096)),
  /** What the disk held when the edits began. */
  revision: v.string(),
  /** Absent for a file that is to be deleted. */
  content: v.optional(ContentSchema),
});

/** One file's edits that are not on the disk yet: what a save writes, and a draft keeps. */
export type Unsaved = v.InferOutput<typeof UnsavedSchema>;

/** The same, read back as a file. */
export interface UnsavedFile extends Omit<Unsaved, 'content'> {
  file?: ThemeFile;
}

/** Undefined for a file whose bytes only its folder has. */
export function contentOf(file: ThemeFile | undefined): Content | undefined {
  if (file?.kind === 'text') return { text: file.text, encoding: file.encoding };
  return file?.kind === 'asset' && file.copy !== undefined ? { copy: file.copy } : undefined;
}

/** What the disk holds after a save. A file that was sent but not written has been deleted. */
export function afterSave(
  disk: ThemeFiles,
  sent: readonly Unsaved[],
  written: readonly ThemeFile[],
): ThemeFiles {
  const files = new Map(disk);
  for (const { path, content } of sent) if (!content) files.delete(path);
  for (const file of written) files.set(file.path, file);
  return files;
}
