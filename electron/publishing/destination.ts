import { parseUrl } from '../../shared/document/url';
import { StudioError } from '../../shared/errors';

/** A catalog that speaks the i99dash protocol, and the right to publish to it. */
export interface Destination {
  /** With no trailing slash. */
  url: string;
  token: string;
}

export function catalogUrl(text: string): string {
  return urlForSecret(text, 'catalog', 'token');
}

export function isLoopback({ hostname }: URL): boolean {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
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
