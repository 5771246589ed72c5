// What all routes share.
import type { HttpBindings } from '@hono/node-server';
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

export function connectionOf(context: Context): HttpBindings {
  return context.env as HttpBindings;
}

/** As Node has parsed it. Hono's own `header` first copies every header into a `Headers`. @param name In lower case. */
export function headerOf(context: Context, name: string): string | undefined {
  return connectionOf(context).incoming.headers[name]?.toString();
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
  const known = headerOf(context, 'if-none-match');
  return known === '*' || (known?.includes(tag) ?? false);
}

/** PostgreSQL cannot be asked for a NUL, and nothing that is stored has one. */
export function parameter(context: Context, name: string): string {
  return (context.req.param(name) ?? '').replaceAll('\0', '\uFFFD');
}
