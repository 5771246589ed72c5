import { getRequestListener } from '@hono/node-server';
import type { Hono } from 'hono';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { systemCode } from '../electron/workspace/file-errors';
import { messageOf, StudioError } from '../shared/errors';

export interface RunningServer {
  url: string;
  close(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';

/** @param port 0 picks a free one. */
export async function listenOnLoopback(app: Pick<Hono, 'fetch'>, port: number): Promise<RunningServer> {
  // By default the adapter replaces the global Request and Response of the process that embeds it.
  const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  const server = createServer((request, response) => void listener(request, response));
  await once(server.listen(port, LOOPBACK), 'listening').catch((error: unknown) => {
    const cause = systemCode(error) === 'EADDRINUSE' ? 'it is in use' : messageOf(error);
    throw new StudioError(
      'server/port',
      `Cannot listen on port ${port}: ${cause}. Choose another with --port.`,
    );
  });
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`,
    async close() {
      const closed = once(server, 'close');
      server.close();
      server.closeAllConnections();
      await closed;
    },
  };
}
