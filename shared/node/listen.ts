import { getRequestListener } from '@hono/node-server';
import type { Hono } from 'hono';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { systemCode } from './file-errors';
import { messageOf, StudioError } from '../errors';

export interface RunningServer {
  url: string;
  close(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';
const IDLE_POLL_MS = 20;

export interface ListenOptions {
  host?: string;
  /** How long `close` waits for the requests that are under way. */
  graceMs?: number;
  /** The adapter is quicker when it may replace the process's global Request and Response. */
  ownsProcess?: boolean;
}

/** @param port 0 picks a free one. */
export async function listen(
  app: Pick<Hono, 'fetch'>,
  port: number,
  { host = LOOPBACK, graceMs = 0, ownsProcess = false }: ListenOptions = {},
): Promise<RunningServer> {
  const listener = getRequestListener(app.fetch, { overrideGlobalObjects: ownsProcess });
  const server = createServer((request, response) => void listener(request, response));
  await once(server.listen(port, host), 'listening').catch((error: unknown) => {
    const cause = systemCode(error) === 'EADDRINUSE' ? 'it is in use' : messageOf(error);
    throw new StudioError(
      'server/port',
      `Cannot listen on port ${port}: ${cause}. Choose another with --port.`,
    );
  });
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async close() {
      const closed = once(server, 'close');
      server.close();
      const deadline = Date.now() + graceMs;
      // A connection that is kept alive turns idle only once its request is answered.
      const timer = setInterval(() => {
        if (Date.now() < deadline) server.closeIdleConnections();
        else server.closeAllConnections();
      }, IDLE_POLL_MS);
      await closed;
      clearInterval(timer);
    },
  };
}
