import { isLoopback, parseUrl } from '../../shared/document/url';
import { parseHttpUrl } from './destination';
import { exchange, type HttpReply, type HttpRequest } from './http';

const MOST_REDIRECTS = 5;

function isPrivate(url: URL): boolean {
  return (
    isLoopback(url) ||
    /^(0|10|169\.254|172\.(1[6-9]|2\d|3[01])|192\.168)(\.\d+)+$|^\[(::|f[cde])|\.local(host)?$/.test(
      url.hostname,
    )
  );
}

/**
 * Gets an address that a repo or a catalog named, with no secret, through its redirects.
 * @param home Who named it. A public one cannot send the studio to the designer's own network.
 * @returns Undefined for an address that is not asked.
 */
export async function follow(
  request: Pick<HttpRequest, 'url' | 'timeoutSeconds' | 'mostBytes'>,
  home: URL,
  peer: 'catalog' | 'host',
): Promise<HttpReply | undefined> {
  let url = parseHttpUrl(request.url);
  for (let hops = 0; url && hops <= MOST_REDIRECTS && (isPrivate(home) || !isPrivate(url)); hops++) {
    const reply = await exchange({ ...request, method: 'GET', url: url.href }, peer);
    const location = reply.status >= 300 && reply.status < 400 ? reply.headers.get('location') : null;
    if (location === null) return reply;
    url = parseHttpUrl(parseUrl(location, url.href)?.href ?? '');
  }
  return undefined;
}
