import type { JsonObject } from '../../document/json-value';
import { encodePath } from '../../document/url';
import { isError } from '../../theme/diagnostic';
import { textFileAt, type ThemeFiles } from '../../theme/files';
import { themeHasErrors } from '../../theme/refusal';
import { storedPath } from '../../theme/unicode-names';
import type { Viewing } from '../contract/viewing';
import { check } from './check';
import { REPO } from './entry';
import { addressesOf, loadRepo, repoUrls } from './loader';
import { baseOf, isElsewhere, pathFor, themesOf, UNKNOWN_BASE } from './project';

/** The themes as the loader lists them. While the folder's address is not known, theirs are relative. */
export function resolve(files: ThemeFiles, viewing?: Viewing): JsonObject {
  const unreadable = check(files, viewing).filter(
    (each) => isError(each) && /^(json|file)\//.test(each.code),
  );
  if (unreadable.length > 0) throw themeHasErrors(unreadable);
  const base = baseOf(files, viewing);
  const { stored, list } = repoUrls(base);
  const pathOf = (url: string): string => pathFor(url, list.slice(0, -REPO.length)) ?? '';
  const isUnknown = (url: string): boolean => isElsewhere(pathOf(url)) && !files.has(pathOf(url));
  const themes = files.has(REPO)
    ? loadRepo(base, (url) => textFileAt(files, storedPath(files, pathOf(url)))?.text, isUnknown)
    : themesOf(files).map(({ path, manifest, fields }) => {
        const addresses = addressesOf(encodePath(path ?? ''), stored);
        return {
          url: path === undefined ? null : (addresses?.theme ?? null),
          name: null,
          ...fields,
          source: manifest ? 'manifest' : 'comment',
          manifestUrl: addresses?.manifest ?? null,
        };
      });
  if (base !== UNKNOWN_BASE) return { importUrl: stored, repoUrl: list, themes };
  const relative = (url: JsonObject[string] | undefined): JsonObject[string] =>
    typeof url === 'string' ? url.replace(UNKNOWN_BASE, '') : (url ?? null);
  return {
    themes: themes.map((theme) => ({
      ...theme,
      url: relative(theme.url),
      manifestUrl: relative(theme.manifestUrl),
    })),
  };
}
