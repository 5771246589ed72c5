// Addresses that lead to a theme's own files, in the text that holds them.
import { cssPointerAt } from '../css/places';
import { cssOf, type Address } from '../css/stylesheet';
import { nodeAt } from '../document/json-document';
import { childPointer, type Source } from '../document/pointer';
import type { TextEdit } from '../document/text';
import { decodePath, encodePath, parseUrl } from '../document/url';
import { fileNameOf, folderOf, inStyleOf, relativePath } from '../theme/asset-names';
import type { FileEdit } from '../theme/edit';
import { jsonOf, type TextFile } from '../theme/files';
import { samePath } from '../theme/unicode-names';

export interface Link {
  source: Source;
  /** The edit to the source's file that makes it lead to this path. Throws when none can. */
  follow(to: string): TextEdit;
}

/** Gives an address that leads to the file its new form, or undefined for one that leads elsewhere. */
export type Redirect = (url: string) => ((to: string) => string) | undefined;

const ROOT = 'https://theme.invalid/theme/';

/** Safe in a `url()` or an attribute, whichever quotes it has. */
export function encodeForUrl(path: string): string {
  return encodePath(path)
    .replace(/[\s"<>{};&]/g, encodeURIComponent)
    .replace(/['()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
}

/** The address without, and then with only, its query and fragment. */
export function splitUrl(url: string): [path: string, rest: string] {
  const end = url.search(/[?#]|$/);
  return [url.slice(0, end), url.slice(end)];
}

/** For an address that is relative to a folder of the theme. */
export function redirectRelative(folder: string, from: string): Redirect {
  return (url) => {
    const { origin = '', pathname = '' } = parseUrl(url, ROOT + encodePath(folder)) ?? {};
    if (!samePath(origin + decodePath(pathname), ROOT + from)) return undefined;
    const [path, rest] = splitUrl(url.trim().replaceAll('\\', '/'));
    return (to) =>
      (folderOf(from) === folderOf(to)
        ? folderOf(path).replace(/[\s"'()]/g, encodeForUrl) + encodeForUrl(fileNameOf(to))
        : inStyleOf(path, encodeForUrl(relativePath(folder, to)))) + rest;
  };
}

/** Replaces the address inside its `url(` and quotes. */
export function addressEdit(css: string, { range }: Address, url: string): TextEdit {
  const written = css.slice(range.offset, range.offset + range.length);
  const [opening = ''] = /^(url\(\s*)?["']?/i.exec(written) ?? [];
  const [closing = ''] = /["']?\s*\)?$/.exec(written.slice(opening.length)) ?? [];
  return {
    offset: range.offset + opening.length,
    length: range.length - opening.length - closing.length,
    content: url.replace(/["'\\]/g, '\\$&'),
  };
}

export function linksInCss(file: TextFile, redirect: Redirect): Link[] {
  return cssOf(file).addresses.flatMap((address): Link | [] => {
    const urlFor = redirect(address.url);
    if (!urlFor) return [];
    const pointer = cssPointerAt(file, address.range.offset) || childPointer('', address.scope);
    return {
      source: { file: file.path, pointer },
      follow: (to) => addressEdit(file.text, address, urlFor(to)),
    };
  });
}

/** A link that is all or part of a JSON string. */
export function linkInJson(file: TextFile, source: Source, textFor: (to: string) => string): Link {
  const { offset = 0, length = 0 } = nodeAt(jsonOf(file), source.pointer) ?? {};
  // A site's engine misreads JSON that is not ASCII, and escapes mean the same to every reader.
  const literal = (text: string): string =>
    JSON.stringify(text).replace(
      /[^ -~]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  return { source, follow: (to) => ({ offset, length, content: literal(textFor(to)) }) };
}

export function followLinks(links: readonly Link[], to: string): FileEdit[] {
  const files = new Map<string, TextEdit[]>();
  for (const link of links)
    files.set(link.source.file, [...(files.get(link.source.file) ?? []), link.follow(to)]);
  return Array.from(files, ([file, edits]) => ({ file, edits: edits.sort((a, b) => a.offset - b.offset) }));
}
