// What the loader, cumstain, makes of a repo.
import {
  isJsonArray,
  isJsonObject,
  valueAt,
  type JsonObject,
  type JsonValue,
} from '../../document/json-value';
import { parseUrl } from '../../document/url';
import { StudioError } from '../../errors';
import { quote } from '../../wording';
import { parseComment, parseStrictJson } from './comment';
import { MANIFEST, REPO } from './entry';

/** The text at an address, where it answers 200. */
export type Responses = (url: string) => string | undefined;

export interface Addresses {
  theme: string;
  manifest: string;
}

export function rejected(cause: string): StudioError {
  return new StudioError('repo/rejected', `The loader rejects this repo: ${cause}.`);
}

/** The slash is added as text, before the address is parsed. */
export function repoUrls(importUrl: string): { stored: string; list: string } {
  const stored = importUrl.endsWith('/') ? importUrl : `${importUrl}/`;
  const list = parseUrl(REPO, stored)?.href;
  if (list === undefined)
    throw new StudioError('usage/url', `${quote(importUrl)} is no whole address. Start it with https://.`);
  return { stored, list };
}

export function addressesOf(entry: string, stored: string): Addresses | undefined {
  const url = parseUrl(entry, stored);
  return url && { theme: url.href, manifest: url.origin + url.pathname.replace(/[^/]*$/, MANIFEST) };
}

/** Throws where the loader rejects the list itself. */
export function entriesIn(list: string | undefined): string[] {
  if (list === undefined) throw rejected(`there is no ${REPO}`);
  const repo = parseStrictJson(list) as JsonValue | undefined;
  if (repo === undefined) throw rejected(`${REPO} is not strict JSON`);
  const themes = valueAt(repo, '/themes');
  if (!valueAt(repo, '/meta/name')) throw rejected('it has no "meta" with a "name"');
  if (!isJsonArray(themes) || themes.length === 0) throw rejected('its list of "themes" is empty');
  return themes.map((entry) => (typeof entry === 'string' ? entry : JSON.stringify(entry)));
}

/** The manifest wins outright, and its keys go over the loader's own. Undefined for a dead entry. */
export function loadTheme({ theme, manifest }: Addresses, get: Responses): JsonObject | undefined {
  const text = get(manifest);
  const fromManifest = text === undefined ? undefined : text === '' ? {} : parseStrictJson(text);
  const fields =
    fromManifest === undefined
      ? parseComment(get(theme) ?? '')
      : isJsonObject(fromManifest)
        ? fromManifest
        : {};
  // A comment's own `source` is the address of its code.
  return (
    fields && {
      url: theme,
      name: null,
      ...fields,
      source: fromManifest === undefined ? 'comment' : 'manifest',
    }
  );
}

/** @param isUnknown For an address that cannot be asked, whose theme is then listed without being judged. */
export function loadRepo(
  importUrl: string,
  get: Responses,
  isUnknown: (url: string) => boolean = () => false,
): JsonObject[] {
  const { stored, list } = repoUrls(importUrl);
  return entriesIn(get(list)).map((entry): JsonObject => {
    const addresses = addressesOf(entry, stored);
    if (addresses && isUnknown(addresses.theme))
      return { url: addresses.theme, manifestUrl: addresses.manifest, name: null, source: 'remote' };
    const theme = addresses && loadTheme(addresses, get);
    if (!addresses || !theme)
      throw rejected(`${quote(entry)} has neither a readable ${MANIFEST} beside it nor a meta comment`);
    return { ...theme, manifestUrl: addresses.manifest };
  });
}
