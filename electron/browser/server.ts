import { Hono, type MiddlewareHandler } from 'hono';
import { streamSSE } from 'hono/streaming';
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { dirname } from 'node:path';
import { listen, type RunningServer } from '../../shared/node/listen';
import type { StudioEvent } from '../../shared/bridge/api';
import { StudioError } from '../../shared/errors';
import { fromWire, toWire } from '../../shared/bridge/wire';
import { createStudio, type Host } from '../services/studio';
import { frameFile, responseFor, windowFile } from '../services/window-files';
import type { Home } from '../workspace/locations';
import { SettingsFile } from '../workspace/settings-file';
import { openWithDesktop } from './launch';

export interface ServeOptions {
  home: Home;
  port: number;
  /** The theme to open. */
  path?: string;
}

/** A page's stream of events, which lasts as long as the page. */
interface Listener {
  page: string | undefined;
  send(event: StudioEvent): void;
}

/** The same studio for a browser. Its URL holds a secret, since whoever has it can read and write the user's themes. */
export async function serveStudio({ home, port, path }: ServeOptions): Promise<RunningServer> {
  const secret = randomBytes(24).toString('base64url');
  const listeners = new Set<Listener>();
  const studio = createStudio(browserHost(listeners, path), home, await SettingsFile.open(home.settings));

  const app = new Hono()
    .get('/frame/*', (context) => responseFor(frameFile(context.req.path)))
    .use(guard(secret))
    .get('/:secret', (context) => context.redirect(`/${secret}/`))
    .post('/:secret/api/:method', async (context) => {
      const params = await context.req
        .text()
        .then(fromWire)
        .catch(() => undefined);
      const reply = await studio.request(context.req.param('method'), params);
      return context.body(toWire(reply), 200, { 'Content-Type': 'application/json' });
    })
    .get('/:secret/events', (context) =>
      streamSSE(context, async (stream) => {
        const listener: Listener = {
          page: context.req.query('page'),
          send: (event) => void stream.writeSSE({ data: JSON.stringify(event) }),
        };
        listeners.add(listener);
        await new Promise<void>((resolve) => {
          stream.onAbort(resolve);
        });
        listeners.delete(listener);
      }),
    )
    .get('/:secret/*', (context) => responseFor(windowFile(context.req.path.slice(secret.length + 1))));

  const server = await listen(app, port);
  return {
    url: `${server.url}/${secret}/`,
    async close() {
      await server.close();
      await studio.stop();
    },
  };
}

/** Keeps out other users of the machine (the secret), rebound host names (Host) and other sites' pages (Origin). */
function guard(secret: string): MiddlewareHandler {
  const expected = Buffer.from(secret);
  return async (context, next) => {
    const host = context.req.header('Host') ?? '';
    const origin = context.req.header('Origin');
    const given = Buffer.from(context.req.path.split('/')[1] ?? '');
    const isLoopback = /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host);
    const isSameOrigin = origin === undefined ? context.req.method === 'GET' : origin === `http://${host}`;
    if (isLoopback && isSameOrigin && given.length === expected.length && timingSafeEqual(given, expected))
      return next();
    return context.text('Open the full address that Theme Studio printed in the terminal.', 403);
  };
}

function browserHost(listeners: ReadonlySet<Listener>, path: string | undefined): Host {
  return {
    takeStartup: () => ({ path }),
    isPageOpen: (page) => [...listeners].some((listener) => listener.page === page),
    emit(event) {
      for (const listener of listeners) listener.send(event);
    },
    reveal(file) {
      openWithDesktop(dirname(file));
    },
    openLink({ url }) {
      openWithDesktop(url);
    },
    choosePath() {
      throw new StudioError('bridge/bad-request', 'A browser has no native file dialog.');
    },
    // A browser asks about unsaved edits by itself, through `beforeunload`.
    setEdited: () => undefined,
    closeWindow: () => undefined,
  };
}
