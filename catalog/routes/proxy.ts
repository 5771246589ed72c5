// Any client can send the headers that a proxy adds. Unless the keeper vouches for them, they only choose a message.
import { getConnInfo } from '@hono/node-server/conninfo';
import type { Context } from 'hono';
import { parseUrl } from '../../shared/document/url';
import type { Catalog } from '../catalog';
import { Rejection } from '../rejection';
import { headerOf } from './context';

const SET_URL =
  'This catalog stands behind a proxy and does not know its public address, so the addresses that it gives out are wrong. Its keeper must set CATALOG_URL, such as https://themes.example.com.';
const SET_TRUST =
  'This catalog stands behind a proxy, so all its clients share one limit on sign-ins. If the proxy sets X-Forwarded-For, the catalog’s keeper can set CATALOG_TRUST_PROXY=1.';

/** The entry that the nearest proxy added. */
function lastEntry(context: Context, name: string): string | undefined {
  return headerOf(context, name)?.split(',').at(-1)?.trim();
}

function claimed(context: Context, name: 'proto' | 'host' | 'for'): string | undefined {
  const standard = new RegExp(`(?:^|;)\\s*${name}="?([^";]+)`, 'i');
  return (
    lastEntry(context, `x-forwarded-${name}`) ?? standard.exec(lastEntry(context, 'forwarded') ?? '')?.[1]
  );
}

function claimsHttps(context: Context): boolean {
  return claimed(context, 'proto')?.toLowerCase() === 'https';
}

export function originOf(context: Context, { settings }: Catalog): string {
  if (settings.publicUrl) return settings.publicUrl;
  const { host } = new URL(context.req.url);
  return `${settings.trustsProxy && claimsHttps(context) ? 'https' : 'http'}://${host}`;
}

function isOriginWrong(context: Context, catalog: Catalog): boolean {
  if (catalog.settings.publicUrl) return false;
  const { protocol, hostname } = new URL(originOf(context, catalog));
  const host = claimed(context, 'host');
  return (
    (protocol === 'http:' && claimsHttps(context)) ||
    (host !== undefined && parseUrl(`http://${host}`)?.hostname !== hostname)
  );
}

function sharesLimit(context: Context, { settings }: Catalog): boolean {
  if (settings.trustsProxy && headerOf(context, 'x-forwarded-for')) return false;
  return Boolean(claimed(context, 'for') ?? claimed(context, 'proto') ?? headerOf(context, 'x-real-ip'));
}

/** What the keeper should set, going by this request. */
export function proxyWarnings(context: Context, catalog: Catalog): string[] {
  return [
    isOriginWrong(context, catalog) ? SET_URL : [],
    sharesLimit(context, catalog) ? SET_TRUST : [],
  ].flat();
}

/** A bundle must never be sent to a wrong address, or over plain HTTP by a client that came over HTTPS. */
export function uploadOriginOf(context: Context, catalog: Catalog): string {
  if (isOriginWrong(context, catalog)) throw new Rejection('PUBLIC_URL_UNKNOWN', SET_URL);
  return originOf(context, catalog);
}

export async function countSignIn(context: Context, catalog: Catalog): Promise<void> {
  const forwarded = catalog.settings.trustsProxy ? lastEntry(context, 'x-forwarded-for') : undefined;
  try {
    await catalog.rates.countSignIn(forwarded ?? getConnInfo(context).remote.address ?? '');
  } catch (error) {
    if (!(error instanceof Rejection) || !sharesLimit(context, catalog)) throw error;
    throw new Rejection(error.reason, `${error.message} ${SET_TRUST}`, error.retryAfterSeconds);
  }
}
