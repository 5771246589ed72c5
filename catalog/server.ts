import { Hono, type Context } from 'hono';
import { routePath } from 'hono/route';
import { isDiskFull } from '../shared/node/file-errors';
import { messageOf } from '../shared/errors';
import type { Catalog } from './catalog';
import { listen, type ListenOptions, type RunningServer } from '../shared/node/listen';
import { Rejection } from './rejection';
import { accountRoutes } from './routes/account';
import { fail, succeed } from './routes/context';
import { galleryRoutes } from './routes/gallery';
import { publishingRoutes } from './routes/publishing';
import { readingRoutes } from './routes/reading';

export type Log = (level: 'info' | 'error', event: string, facts?: object) => void;

const SWEEP_INTERVAL_MS = 5 * 60_000;

export async function serveCatalog(
  catalog: Catalog,
  port: number,
  log: Log,
  options?: ListenOptions,
): Promise<RunningServer> {
  const server = await listen(createApp(catalog, log), port, options);
  const sweep = (): Promise<void> =>
    catalog.sweep().catch((error: unknown) => {
      log('error', 'sweep', { cause: messageOf(error) });
    });
  let sweeping = sweep();
  const timer = setInterval(() => {
    sweeping = sweep();
  }, SWEEP_INTERVAL_MS).unref();
  return {
    url: server.url,
    async close() {
      clearInterval(timer);
      await Promise.all([server.close(), sweeping]);
    },
  };
}

function createApp(catalog: Catalog, log: Log): Hono {
  // The route's pattern, since an upload's own path is a credential.
  const describe = (context: Context): object => ({
    method: context.req.method,
    route: routePath(context, -1),
  });
  const app = new Hono();
  app
    .on(['POST', 'PUT', 'DELETE'], '*', async (context, next) => {
      const start = Date.now();
      await next();
      log('info', 'request', { ...describe(context), status: context.res.status, ms: Date.now() - start });
    })
    .get('/health', async (context) => {
      await catalog.shelf.revision().catch((error: unknown) => {
        log('error', 'health', { cause: messageOf(error) });
        throw new Rejection('UNAVAILABLE', 'The database does not answer.');
      });
      return succeed(context, { ok: true });
    })
    .route('/', readingRoutes(catalog))
    .route('/', publishingRoutes(catalog))
    .route('/api/v1', accountRoutes(catalog))
    .route('/', galleryRoutes(catalog))
    .notFound((context) => fail(context, new Rejection('NOT_FOUND', 'The catalog has no such route.')))
    .onError((error, context) => {
      if (error instanceof Rejection) return fail(context, error);
      if (isDiskFull(error)) {
        log('error', 'failure', { ...describe(context), cause: error.message });
        return fail(context, new Rejection('STORAGE_FULL', 'The catalog’s disk is full.'));
      }
      log('error', 'failure', { ...describe(context), cause: error.stack ?? error.message });
      return fail(context, new Rejection('INTERNAL', 'The catalog failed. Its log has the cause.'));
    });
  return app;
}
