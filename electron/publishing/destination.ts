import { VENDOR_CATALOG } from '../../shared/catalog';
import { isLoopback, parseUrl } from '../../shared/document/url';
import { StudioError } from '../../shared/errors';

/** The address of a catalog other than the local one, with no trailing slash. */
export function catalogUrl(nameOrUrl: string): string {
  return urlForSecret(nameOrUrl === VENDOR_CATALOG ? vendorUrl() : nameOrUrl, 'catalog', 'token');
}

/** The vendor's catalog has no default address, since whoever took over its domain would be sent the tokens. */
function vendorUrl(): string {
  // The vendor's own tools read this variable too.
  const url = process.env.I99DASH_BACKEND_URL?.trim();
  if (url) return url;
  throw new StudioError(
    'usage/destination',
    'The i99dash catalog has no address: the vendor’s hosted one appears to be shut down. Set I99DASH_BACKEND_URL to a catalog that you trust and start the studio again, or choose another catalog.',
  );
}

/** Settles an address, and refuses one to which a secret should not be sent. */
export function urlForSecret(text: string, peer: 'catalog' | 'site', secret: 'token' | 'password'): string {
  const url = parseHttpUrl(text.trim());
  if (url?.username !== '' || url.password !== '') {
    throw new StudioError(
      'usage/destination',
      `A ${peer}’s address looks like https://themes.example.com, with no password in it.`,
    );
  }
  if (url.protocol === 'http:' && !isLoopback(url)) {
    throw new StudioError(
      'usage/destination',
      `The ${secret} would travel to ${url.host} unencrypted. Use https://.`,
    );
  }
  return url.origin + url.pathname.replace(/\/+$/, '');
}

/** A token that could not stand in a header would otherwise end up quoted in fetch's own error. */
export function bearerToken(text: string): string {
  if (/^[\x21-\x7e]+$/.test(text.trim())) return text.trim();
  throw new StudioError(
    'usage/token',
    'The token holds spaces or other characters that no token has. Copy it again.',
  );
}

export function parseHttpUrl(text: string): URL | undefined {
  const url = parseUrl(text);
  return url?.protocol === 'https:' || url?.protocol === 'http:' ? url : undefined;
}
