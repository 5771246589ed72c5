// What the formats share in placing pictures and fonts, and in following one to a new name.
import { isJsonArray, isJsonObject, type JsonValue } from '../document/json-value';
import { childPointer, sourceKey, type Pointer, type Source } from '../document/pointer';
import { StudioError } from '../errors';
import { listOf } from '../wording';
import type { FileEdit } from './edit';
import { isOwn, jsonOf, type TextFile, type ThemeFiles } from './files';
import { extensionOf } from './picture-info';

/** The extensions that a target takes, without dots. */
export interface AssetTypes {
  /** The subject of a sentence, such as "The car". */
  target: string;
  pictures: readonly string[];
  fonts: readonly string[];
}

export const BROWSER_TYPES: AssetTypes = {
  target: 'A browser',
  pictures: ['png', 'jpg', 'jpeg', 'webp', 'gif', 'avif', 'svg', 'ico', 'apng', 'jfif', 'bmp', 'cur'],
  fonts: ['woff2', 'woff', 'ttf', 'otf'],
};

/** A string of a JSON file. */
export interface WrittenText {
  source: Source;
  text: string;
}

export function assetKindOf(path: string, { target, pictures, fonts }: AssetTypes): 'picture' | 'font' {
  if (pictures.includes(extensionOf(path))) return 'picture';
  if (fonts.includes(extensionOf(path))) return 'font';
  const dotted = (extensions: readonly string[]): string =>
    listOf(
      extensions.map((extension) => `.${extension}`),
      'or',
    );
  throw new StudioError(
    'asset/type',
    `${target} cannot use ${fileNameOf(path)}. It takes pictures as ${dotted(pictures)}, and fonts as ${dotted(fonts)}.`,
  );
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** With its slash, and empty at the top. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** The file's name without its extension. */
export function stemOf(path: string): string {
  return fileNameOf(path).replace(/\.[^.]*$/, '');
}

/** A name that every system can store, that is not hidden, and that no format reads as an expression. */
export function safeFileName(name: string): string {
  const safe = fileNameOf(name.replaceAll('\\', '/'))
    .replace(/[<>:"|?*{}[\]\p{Cc}]+/gu, '-')
    .trim();
  return /^[^.]/.test(safe) ? safe : `file${safe}`;
}

/** The way from a folder to a file of the theme. */
export function relativePath(folder: string, path: string): string {
  const [above, steps] = [folder.split('/').filter(Boolean), path.split('/')];
  let shared = 0;
  while (shared < above.length && shared < steps.length - 1 && above[shared] === steps[shared]) shared++;
  return '../'.repeat(above.length - shared) + steps.slice(shared).join('/');
}

/** Keeps the `./` that the written path starts with. */
export function inStyleOf(written: string, path: string): string {
  return written.startsWith('./') && !path.startsWith('../') ? `./${path}` : path;
}

export function cannotRename(path: string, reason: string): StudioError {
  return new StudioError('asset/rename', `${path} cannot be renamed so. ${reason}`);
}

/** Refuses a rename that cannot work in any format. */
export function requireRenamable(files: ThemeFiles, from: string, to: string): void {
  if (!isOwn(from) || !isOwn(to)) throw cannotRename(from, 'Only a file inside the theme can be renamed.');
  // A reference may hide in text that does not parse.
  const stem = stemOf(from).toLowerCase();
  const broken = textFilesOf(files).find(
    (file) => isOwn(file.path) && jsonOf(file).fault && file.text.toLowerCase().includes(stem),
  );
  if (broken) throw new StudioError('json/syntax', `Fix the syntax error in ${broken.path} first.`);
}

/** Refuses to give a file in use a name that the target does not load as the same kind of file. */
export function requireSameKind(from: string, to: string, types: AssetTypes): void {
  if (extensionOf(from) === extensionOf(to)) return;
  const kind = assetKindOf(to, types);
  if ((kind === 'font' ? types.pictures : types.fonts).includes(extensionOf(from)))
    throw cannotRename(from, `It is in use, and ${fileNameOf(to)} is the name of a ${kind}.`);
}

export function textFilesOf(files: ThemeFiles): TextFile[] {
  return [...files.values()].filter((file) => file.kind === 'text');
}

export function stringsOf(file: TextFile): WrittenText[] {
  const strings: WrittenText[] = [];
  const visit = (value: JsonValue | undefined, pointer: Pointer): void => {
    if (typeof value === 'string') strings.push({ source: { file: file.path, pointer }, text: value });
    else if (isJsonArray(value) || isJsonObject(value))
      for (const [key, member] of Object.entries(value)) visit(member, childPointer(pointer, key));
  };
  visit(jsonOf(file).value, '');
  return strings;
}

export function distinctSources(uses: readonly { source: Source }[]): Source[] {
  return [...new Map(uses.map(({ source }) => [sourceKey(source), source])).values()];
}

/** Writes each text at its place, with one edit a file. */
export function writingEdits(texts: readonly WrittenText[]): FileEdit[] {
  const files = new Map<string, Map<Pointer, string>>();
  for (const { source, text } of texts)
    files.set(source.file, (files.get(source.file) ?? new Map<Pointer, string>()).set(source.pointer, text));
  return Array.from(files, ([file, values]) => ({
    file,
    changes: Array.from(values, ([pointer, value]) => ({ kind: 'set', pointer, value }) as const),
  }));
}
