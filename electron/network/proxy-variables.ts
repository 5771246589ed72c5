import { isLoopback, parseUrl } from '../../shared/document/url';
import { Obstacle } from './obstacle';

const FOR_HTTP = ['http_proxy', 'HTTP_PROXY'];
const FOR_HTTPS = ['https_proxy', 'HTTPS_PROXY', ...FOR_HTTP];

export interface ProxySetting {
  variable: string;
  url: URL;
  /** The hosts that are reached without it, as `NO_PROXY` lists them. */
  exceptions: string;
}

function firstSet(variables: readonly string[]): { variable: string; value: string } | undefined {
  return variables
    .map((variable) => ({ variable, value: process.env[variable]?.trim() ?? '' }))
    .find(({ value }) => value !== '');
}

/** The proxy that the environment names for an address. */
export function proxySettingFor(target: URL): ProxySetting | undefined {
  const found = firstSet(target.protocol === 'https:' ? FOR_HTTPS : FOR_HTTP);
  const exceptions = firstSet(['no_proxy', 'NO_PROXY'])?.value ?? '';
  if (!found || isLoopback(target) || exceptions === '*') return undefined;
  // Windows' `set` keeps quotes in the value.
  const value = found.value.replace(/^(["'])(.*)\1$/, '$2');
  const url = parseUrl(value.includes('://') ? value : `http://${value}`);
  if (url && isProxyAddress(url)) return { variable: found.variable, url, exceptions };
  // The value is not quoted, since it may hold a password.
  throw new Obstacle(
    { words: `${found.variable} is not the address of an HTTP or HTTPS proxy`, isLasting: true },
    {
      advice:
        'Write it as http://HOST:PORT or http://USER:PASSWORD@HOST:PORT, with a password’s # / ? % as %23 %2F %3F %25.',
    },
  );
}

/** A bare `/`, `?` or `#` in a password ends the host early, and the password's start would pass for the port. */
function isProxyAddress({ protocol, pathname, search, hash, username, password }: URL): boolean {
  try {
    decodeURIComponent(`${username}:${password}`);
  } catch {
    return false;
  }
  return /^https?:$/.test(protocol) && pathname + search + hash === '/';
}
