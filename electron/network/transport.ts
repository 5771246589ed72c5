// What carries a request: Chromium's network stack in the desktop window, and Node's everywhere else.
import { formatBytes } from '../../shared/wording';

export interface Transfer {
  method: 'GET' | 'POST' | 'PUT';
  url: string;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
  /** For a POST whose reply must hold its `Set-Cookie`, even if it is a redirect. */
  readsCookies?: boolean;
  /** Of the reply, once it is decompressed. */
  mostBytes: number;
  signal: AbortSignal;
}

export interface HttpReply {
  status: number;
  headers: Headers;
  body: Buffer;
}

/**
 * Follows no redirect, since one could lead a secret to another host. Keeps no cookie and no cache, sends a POST once,
 * and takes no proxy to loopback, where secrets travel unencrypted. Fails with an `Obstacle`.
 */
export type Transport = (transfer: Transfer) => Promise<HttpReply>;

let current: Transport = async (transfer) => (await import('./node-transport')).nodeTransport(transfer);

/** For the whole process. */
export function setTransport(transport: Transport): void {
  current = transport;
}

export const carry: Transport = (transfer) => current(transfer);

export async function readBody(stream: AsyncIterable<Uint8Array> | null, mostBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of stream ?? []) {
    if ((length += chunk.length) > mostBytes)
      throw new Error(`its answer is over the limit of ${formatBytes(mostBytes)}`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
