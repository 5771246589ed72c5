import { Hono, type Context, type MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { etag } from 'hono/etag';
import { sha256 } from '../electron/packaging/archive';
import { LIMITS } from '../shared/limits';
import { extensionOf, mediaTypeOf, pictureTypeOfName } from '../shared/theme/picture-info';
import { formatBytes } from '../shared/wording';
import type { Catalog } from './catalog';
import { inspectBundle } from './inspect-bundle';
import { listenOnLoopback, type RunningServer } from './listen';
import { Rejection } from './rejection';
import { AnnouncementSchema, PageQuerySchema, parseBody, parseQuery, SubmissionSchema } from './requests';
import { MAX_BUNDLE_BYTES } from './uploads';

export function serveCatalog(catalog: Catalog, port: number): Promise<RunningServer> {
  return listenOnLoopback(createRoutes(catalog), port);
}

/** The i99dash protocol's publishing and listing routes, and the files that they point at. */
function createRoutes({ accounts, uploads, releases }: Catalog): Hono {
  const app = new Hono();

  app.get('/api/v1/themes', etag(), async (context) => {
    // The one reply that the protocol sends with no envelope.
    const body = JSON.stringify({
      themes: await releases.list(parseQuery(context.req, PageQuerySchema), originOf(context)),
    });
    return context.body(body, 200, {
      'Content-Type': 'application/json; charset=utf-8',
      ETag: `"${sha256(body)}"`,
      'Cache-Control': 'no-cache',
    });
  });

  app.post('/api/v1/themes/upload-url', limitBody(LIMITS.textBytes), async (context) => {
    const user = await accounts.authenticate(context.req.header('Authorization'));
    const announced = await parseBody(context.req, AnnouncementSchema);
    await releases.requireOwnerOrFree(user, announced.themeId);
    const { id, secret, expiresAt } = await uploads.announce(user, announced);
    return succeed(context, {
      uploadUrl: `${originOf(context)}/uploads/${id}/${secret}`,
      bundleId: id,
      expiresAt,
    });
  });

  app.put('/uploads/:id/:secret', limitBody(MAX_BUNDLE_BYTES), async (context) => {
    const { id, secret } = context.req.param();
    await uploads.receive(id, secret, async () => new Uint8Array(await context.req.arrayBuffer()));
    return succeed(context, { ok: true });
  });

  app.post('/api/v1/themes/submit', limitBody(LIMITS.textBytes), async (context) => {
    const user = await accounts.authenticate(context.req.header('Authorization'));
    const { manifest, bundleId } = await parseBody(context.req, SubmissionSchema);
    const { themeId, content } = await uploads.received(user, bundleId);
    const publishedAt = await releases.publish(
      user,
      content,
      await inspectBundle(content, themeId, manifest),
    );
    return succeed(context, { ok: true, reviewStatus: 'auto-approved', publishedAt });
  });

  app.get('/themes/:id/:version/:path{.+}', etag(), async (context) => {
    const { id, version, path } = context.req.param();
    const file = await releases.file(id, version, path);
    return new Response(file.content, { headers: fileHeaders(path, file.sha256) });
  });

  app.notFound((context) => fail(context, new Rejection('NOT_FOUND', 'The catalog has no such route.')));
  app.onError((error, context) => {
    if (error instanceof Rejection) return fail(context, error);
    console.error(error);
    return fail(context, new Rejection('INTERNAL', 'The catalog failed. Its log has the cause.'));
  });
  return app;
}

// The vendor's client unwraps a reply only when all three keys are there, null or not.
function succeed(context: Context, data: object): Response {
  return context.json({ success: true, data, error: null });
}

function fail(context: Context, { code, message, status }: Rejection): Response {
  return context.json({ success: false, data: null, error: { code, message } }, status);
}

function originOf(context: Context): string {
  return new URL(context.req.url).origin;
}

function limitBody(maxSize: number): MiddlewareHandler {
  return bodyLimit({
    maxSize,
    onError() {
      throw new Rejection('TOO_LARGE', `The body may be ${formatBytes(maxSize)} at most.`);
    },
  });
}

const OTHER_TYPES = new Map([
  ['gz', 'application/gzip'],
  ['json', 'application/json'],
]);

function fileHeaders(path: string, hash: string): Record<string, string> {
  const picture = pictureTypeOfName(path);
  return {
    'Content-Type': picture
      ? mediaTypeOf(picture)
      : (OTHER_TYPES.get(extensionOf(path)) ?? 'application/octet-stream'),
    ETag: `"${hash}"`,
    'Cache-Control': 'public, max-age=31536000, immutable',
    // An uploaded SVG may hold a script, which must never run on this origin.
    'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'; sandbox",
    'X-Content-Type-Options': 'nosniff',
  };
}
