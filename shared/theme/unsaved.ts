import * as v from 'valibot';
import { ENCODINGS } from '../document/encoding';
import type { TextFile, ThemeFiles } from './files';

export const ContentSchema = v.object({ text: v.string(), encoding: v.picklist(ENCODINGS) });

export const UnsavedSchema = v.object({
  path: v.pipe(v.string(), v.nonEmpty(), v.maxLength(4096)),
  /** What the disk held when the edits began. */
  revision: v.string(),
  /** Absent for a file that is to be deleted. */
  content: v.optional(ContentSchema),
});

/** One file's edits that are not on the disk yet: what a save writes, and a draft keeps. */
export type Unsaved = v.InferOutput<typeof UnsavedSchema>;

/** What the disk holds after a save. A file that was sent but not written has been deleted. */
export function afterSave(
  disk: ThemeFiles,
  sent: readonly Unsaved[],
  written: readonly TextFile[],
): ThemeFiles {
  const files = new Map(disk);
  for (const { path, content } of sent) if (!content) files.delete(path);
  for (const file of written) files.set(file.path, file);
  return files;
}
