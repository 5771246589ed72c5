// Reading and setting a theme's id, in any format. `opened` is the one of several manifests that it was opened by.
import { StudioError } from '../errors';
import type { Format } from '../formats/contract/format';
import type { DerivedId } from '../formats/contract/ids';
import { quote } from '../wording';
import type { FileEdit } from './edit';
import type { ThemeFiles } from './files';
import { checkIdNote, notedId, noteEdit } from './id-note';
import { tagged } from './id-spelling';

/** What the id follows from, while no file of the theme states one. A faulty note is for the check to report. */
export function derivedId({ ids }: Format, files: ThemeFiles, opened?: string): DerivedId | undefined {
  const derived = ids.kind === 'noted' ? ids.derive(files, opened) : undefined;
  return derived && notedId(files, derived) === undefined && checkIdNote(files).length === 0
    ? derived
    : undefined;
}

/** The edits that give a theme this id. Throws when the format cannot spell it. */
export function idEdits(format: Format, files: ThemeFiles, id: string, opened?: string): FileEdit[] {
  const { pattern, hint } = format.ids;
  if (!pattern.test(id)) throw new StudioError('usage/id', `${quote(id)} cannot be an id. Use ${hint}.`);
  return editsFor(format, files, id, opened);
}

/**
 * An id like the theme's own, for a theme that is no longer that one.
 * @param seed Any text that no other copy is given, such as a random UUID.
 */
export function separateId(format: Format, id: string | undefined, seed: string): string {
  return tagged(id ?? '', seed, format.ids.separator);
}

/** The edits that make these files a separate theme, which replaces its original nowhere. */
export function separateThemeEdits(
  format: Format,
  files: ThemeFiles,
  seed: string,
  opened?: string,
): FileEdit[] {
  return editsFor(format, files, separateId(format, format.identify(files, opened).id, seed), opened);
}

function editsFor({ ids }: Format, files: ThemeFiles, id: string, opened?: string): FileEdit[] {
  if (ids.kind === 'noted') return [noteEdit(files, ids.derive(files, opened), id)];
  const { file, pointer } = ids.source(files);
  return [{ file, changes: [{ kind: 'set', pointer, value: id }] }];
}
