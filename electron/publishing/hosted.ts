// Themes that their target reads from an address.
import { parseUrl } from '../../shared/document/url';
import { StudioError } from '../../shared/errors';
import type { Fetcher, Format } from '../../shared/formats/format';
import { memoryStore, readThemeFiles, type ThemeStore } from '../../shared/theme/store';
import { planChecked, readEntries } from '../packaging/bundle';
import type { Theme } from '../workspace/theme';
import { isLoopback, parseHttpUrl } from './destination';
import { exchange } from './http';

const TIMEOUT_SECONDS = 30;

function isPrivate(url: URL): boolean {
  return (
    isLoopback(url) ||
    /^(0|10|169\.254|172\.(1[6-9]|2\d|3[01])|192\.168)(\.\d+)+$|^\[(::|f[cde])|\.local(host)?$/.test(
      url.hostname,
    )
  );
}

/** A public repo cannot send the studio to an address on the designer's own network. */
export function fetcherFor(importUrl: string): Fetcher {
  const home = parseHttpUrl(importUrl);
  if (!home) throw new StudioError('usage/url', `${importUrl} is no whole address. Start it with https://.`);
  const get = async (address: string, hops: number): Promise<string | undefined> => {
    const url = parseHttpUrl(address);
    if (!url || hops > 5 || (isPrivate(url) && !isPrivate(home))) return undefined;
    const { status, headers, text } = await exchange(
      { method: 'GET', url: url.href, timeoutSeconds: TIMEOUT_SECONDS },
      'host',
    );
    const location = status >= 300 && status < 400 ? headers.get('location') : null;
    return location === null
      ? status === 200
        ? text
        : undefined
      : get(parseUrl(location, url.href)?.href ?? '', hops + 1);
  };
  // Another host that is down makes one dead entry. The repo's own being down is the whole answer.
  return (address) =>
    get(address, 0).catch((error: unknown) => {
      if (parseHttpUrl(address)?.origin === home.origin) throw error;
      return undefined;
    });
}

function rulesOf({ hosting, label }: Format): NonNullable<Format['hosting']> {
  if (hosting) return hosting;
  throw new StudioError('usage/url', `A ${label.toLowerCase()} is not read from an address.`);
}

export async function download(format: Format, url: string): Promise<ThemeStore> {
  return memoryStore(await rulesOf(format).download(url, fetcherFor(url)));
}

export async function confirmHosted(
  theme: Theme,
  url: string,
): Promise<{ importUrl: string; summary: string }> {
  const { format } = theme;
  const entries = await readEntries(theme, planChecked(theme));
  const store = memoryStore(new Map(entries.map(({ path, content }) => [path, content])));
  return rulesOf(format).confirm(
    await readThemeFiles(store, (path) => format.isText(path)),
    url,
    fetcherFor(url),
  );
}
