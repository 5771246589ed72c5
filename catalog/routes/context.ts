// What all routes share.
import { getConnInfo } from '@hono/node-server/conninfo';
import type { Context, MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { formatBytes } from '../../shared/wording';
import type { User } from '../accounts';
import type { Catalog } from '../catalog';
import { Rejection } from '../rejection';

/** The vendor's client unwraps a reply only when all three keys are there, null or not. */
export function succeed(context: Context, data: object): Response {
  return context.json({ success: true, data, error: null });
}

export function fail(context: Context, { reason, message, status, retryAfterSeconds }: Rejection): Response {
  if (retryAfterSeconds !== undefined) context.header('Retry-After', String(retryAfterSeconds));
  return context.json({ success: false, data: null, error: { code: reason, message } }, status);
}

export function originOf(context: Context, { settings }: Catalog): string {
  return settings.publicUrl ?? new URL(context.req.url).origin;
}

export function addressOf(context: Context, { settings }: Catalog): string {
  const forwarded = settings.trustsProxy ? context.req.header('X-Forwarded-For') : undefined;
  return forwarded?.split(',').at(-1)?.trim() ?? getConnInfo(context).remote.address ?? '';
}

export async function signedIn(context: Context, { accounts, rates }: Catalog): Promise<User> {
  const user = await accounts.authenticate(context.req.header('Authorization'));
  await rates.countPublisher(user.id);
  return user;
}

export function limitBody(maxSize: number): MiddlewareHandler {
  return bodyLimit({
    maxSize,
    onError() {
      throw new Rejection('TOO_LARGE', `The body may be ${formatBytes(maxSize)} at most.`);
    },
  });
}

/** Whether the client has this already. A proxy that compresses marks the tag as weak. */
export function isFresh(context: Context, tag: string): boolean {
  const known = context.req.header('If-None-Match');
  return known === '*' || (known?.includes(tag) ?? false);
}

/** PostgreSQL cannot be asked for a NUL, and nothing that is stored has one. */
export function parameter(context: Context, name: string): string {
  return (context.req.param(name) ?? '').replaceAll('\0', '\uFFFD');
}
