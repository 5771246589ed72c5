// A repo is a static folder: publishing adds to one, and opening or confirming it fetches what the loader would.
import { stringsAt } from '../../document/json-value';
import { StudioError } from '../../errors';
import { LIMITS } from '../../limits';
import { isError } from '../../theme/diagnostic';
import { containedPath, jsonOf, textFileAt } from '../../theme/files';
import { count, formatNumber } from '../../wording';
import type { Fetcher, HostingRules, SharedFolderRules } from '../contract/format';
import { utf8 } from './bundle';
import { check } from './check';
import { REPO } from './entry';
import { addressesOf, entriesIn, loadRepo, repoUrls } from './loader';
import { mergeList } from './merge-list';
import { ORIGIN_FILE, ORIGIN_VERSION, pathFor, themesOf } from './project';

const REQUESTS_AT_ONCE = 8;

export const installation: SharedFolderRules = {
  kind: 'shared-folder',
  app: 'your repo',
  places: [],
  nextStep: 'Put the folder on a static host with HTTPS, such as GitHub Pages.',
  merge: mergeList,
  doubts: (_theme, folder) =>
    check(folder)
      .filter((each) => isError(each) || each.code === 'repo/shared-folder')
      .slice(0, 3)
      .map(({ file, line, message }) => `In the folder’s ${file}, line ${line}: ${message}`),
};

/** Every address that the loader asks for, and each stylesheet too. */
async function fetchRepo(importUrl: string, fetch: Fetcher): Promise<Map<string, string>> {
  const { stored, list } = repoUrls(importUrl);
  const responses = new Map<string, string>();
  const get = async (url: string): Promise<void> => {
    const text = await fetch(url);
    if (text !== undefined) responses.set(url, text);
  };
  await get(list);
  const addresses = entriesIn(responses.get(list)).flatMap((entry) => addressesOf(entry, stored) ?? []);
  const urls = [...new Set(addresses.flatMap(({ manifest, theme }) => [manifest, theme]))];
  if (urls.length > LIMITS.files)
    throw new StudioError(
      'limit/files',
      `The repo holds more than the limit of ${formatNumber(LIMITS.files)} files.`,
    );
  for (let start = 0; start < urls.length; start += REQUESTS_AT_ONCE)
    await Promise.all(urls.slice(start, start + REQUESTS_AT_ONCE).map(get));
  return responses;
}

export const hosting: HostingRules = {
  listName: REPO,
  pathsIn: (bundle) => themesOf(bundle).flatMap(({ css }) => css?.path ?? []),
  listOf: (name, themes) => ({
    meta: { name, description: `The themes of ${name}`, maintainer: name },
    themes,
  }),

  async download(url, fetch) {
    // People paste the list's own address, which the loader would not take.
    const importUrl = url.replace(/\/repo\.json$/, '/');
    const { stored, list } = repoUrls(importUrl);
    const files = new Map<string, Uint8Array>();
    for (const [address, text] of await fetchRepo(importUrl, fetch)) {
      const path = containedPath(pathFor(address, list.slice(0, -REPO.length)) ?? '/');
      if (path && !address.endsWith('/')) files.set(path, utf8(text));
    }
    return files.set(
      ORIGIN_FILE,
      utf8(`${JSON.stringify({ version: ORIGIN_VERSION, url: stored }, null, 2)}\n`),
    );
  },

  async confirm(bundle, url, fetch) {
    const { stored } = repoUrls(url);
    const responses = await fetchRepo(url, fetch);
    const loaded = loadRepo(url, (address) => responses.get(address));
    const list = textFileAt(bundle, REPO);
    for (const entry of stringsAt(list && jsonOf(list).value, '/themes')) {
      const { theme = '', manifest = '' } = addressesOf(entry, stored) ?? {};
      const stale = [theme, manifest].find((address) => {
        const ours = textFileAt(bundle, pathFor(address, stored) ?? '');
        return (
          ours && responses.get(address)?.replaceAll('\r\n', '\n') !== ours.text.replaceAll('\r\n', '\n')
        );
      });
      if (stale !== undefined)
        throw new StudioError('publish/unverified', `${stale} is not yet the published one.`);
    }
    return { importUrl: stored, summary: `The loader finds ${count(loaded.length, 'theme')} there.` };
  },
};
