// Themes that their target reads from an address.
import { requireText } from '../../shared/document/encoding';
import { StudioError } from '../../shared/errors';
import type { Fetcher, Format } from '../../shared/formats/contract/format';
import { memoryStore, readThemeFiles, type ThemeStore } from '../../shared/theme/store';
import { planChecked, readEntries } from '../packaging/bundle';
import type { Theme } from '../workspace/theme';
import { parseHttpUrl } from './destination';
import { follow } from './follow';

const TIMEOUT_SECONDS = 30;

export function fetcherFor(importUrl: string): Fetcher {
  const home = parseHttpUrl(importUrl);
  if (!home) throw new StudioError('usage/url', `${importUrl} is no whole address. Start it with https://.`);
  const get = async (url: string): Promise<string | undefined> => {
    const reply = await follow({ url, timeoutSeconds: TIMEOUT_SECONDS }, home, 'host');
    return reply?.status === 200 ? requireText(reply.body, url) : undefined;
  };
  // Another host that is down makes one dead entry. The repo's own being down is the whole answer.
  return (address) =>
    get(address).catch((error: unknown) => {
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
