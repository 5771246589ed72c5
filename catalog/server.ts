import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import { Hono, type Context } from 'hono';
import { routePath } from 'hono/route';
import { isDiskFull } from '../shared/node/file-errors';
import { messageOf } from '../shared/errors';
import type { Catalog } from './catalog';
import { failurePage, galleryRoutes, wantsPage } from './gallery/routes';
import { listen, type ListenOptions, type RunningServer } from '../shared/node/listen';
import { Rejection } from './rejection';
import { accountRoutes } from './routes/account';
import { connectionOf, fail, succeed } from './routes/context';
import { proxyWarnings } from './routes/proxy';
import { publishingRoutes } from './routes/publishing';
import { readingRoutes } from './routes/reading';
import { StoreError } from './storage/s3-errors';

export type Log = (level: 'info' | 'warning' | 'error', event: string, facts?: object) => void;

const SWEEP_INTERVAL_MS = 5 * 60_000;

export async function serveCatalog(
  catalog: Catalog,
  port: number,
  log: Log,
  options?: ListenOptions,
): Promise<RunningServer> {
  // It starts all the same, since a store that is down may come back, and the lists need none.
  await catalog.checkStore().catch((error: unknown) => {
    log('error', 'store', { cause: messageOf(error) });
  });
  const server = await listen(createApp(catalog, log), port, options);
  const report = (error: unknown): void => {
    log('error', 'sweep', { cause: messageOf(error) });
  };
  const sweep = (): Promise<void> => {
    catalog.backfill.start(report);
    return catalog.sweep().catch(report);
  };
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
  const warned = new Set<string>();
  const warnOfProxy = (context: Context): string[] => {
    const warnings = proxyWarnings(context, catalog);
    for (const cause of warnings.filter((each) => !warned.has(each))) {
      warned.add(cause);
      log('warning', 'proxy', { cause });
    }
    return warnings;
  };
  const rejectionFor = (error: Error, context: Context): Rejection => {
    if (error instanceof Rejection) return error;
    const known =
      error instanceof StoreError
        ? new Rejection('UNAVAILABLE', error.message)
        : isDiskFull(error)
          ? new Rejection('STORAGE_FULL', 'The catalog’s disk is full.')
          : undefined;
    log('error', 'failure', {
      ...describe(context),
      cause: (known ? undefined : error.stack) ?? error.message,
    });
    return known ?? new Rejection('INTERNAL', 'The catalog failed. Its log has the cause.');
  };
  const refuse = (context: Context, rejection: Rejection): Response | Promise<Response> =>
    wantsPage(context) ? failurePage(context, catalog, rejection) : fail(context, rejection);

  const app = new Hono();
  app
    .on(['POST', 'PUT', 'DELETE'], '*', async (context, next) => {
      const start = Date.now();
      warnOfProxy(context);
      await next();
      log('info', 'request', { ...describe(context), status: context.res.status, ms: Date.now() - start });
    })
    .get('/health', async (context) => {
      await catalog.shelf.revision().catch((error: unknown) => {
        log('error', 'health', { cause: messageOf(error) });
        throw new Rejection('UNAVAILABLE', 'The database does not answer.');
      });
      await catalog.checkStore();
      const warnings = warnOfProxy(context);
      return succeed(context, { ok: true, ...(warnings.length > 0 && { warnings }) });
    })
    .route('/', readingRoutes(catalog))
    .route('/', publishingRoutes(catalog))
    .route('/api/v1', accountRoutes(catalog))
    .route('/', galleryRoutes(catalog))
    .notFound((context) => refuse(context, new Rejection('NOT_FOUND', 'The catalog has no such route.')))
    .onError((error, context) => {
      const rejection = rejectionFor(error, context);
      const { outgoing } = connectionOf(context);
      if (!outgoing.headersSent) return refuse(context, rejection);
      // A download that is under way can only be cut short.
      outgoing.destroy();
      return RESPONSE_ALREADY_SENT;
    });
  return app;
}
