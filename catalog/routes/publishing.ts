import { Hono } from 'hono';
import { KB, LIMITS } from '../../shared/limits';
import { linksOf } from '../addresses';
import type { Catalog } from '../catalog';
import { inspectBundle } from '../inspect-bundle';
import { AnnouncementSchema, parseBody, SubmissionSchema } from '../requests';
import { limitBody, parameter, signedIn, succeed } from './context';
import { originOf, uploadOriginOf } from './proxy';

/** The protocol's three steps. */
export function publishingRoutes(catalog: Catalog): Hono {
  const { uploads, releases } = catalog;
  const app = new Hono();
  app
    .post('/api/v1/themes/upload-url', limitBody(8 * KB), async (context) => {
      const { id } = await signedIn(context, catalog);
      const announced = await parseBody(context.req, AnnouncementSchema);
      await releases.requireOwnerOrFree(id, announced.format, announced.themeId);
      return succeed(context, await uploads.announce(id, announced, uploadOriginOf(context, catalog)));
    })
    .put('/uploads/:id/:secret', async (context) => {
      const body = context.req.raw.body as AsyncIterable<Uint8Array> | null;
      await uploads.receive(parameter(context, 'id'), parameter(context, 'secret'), body ?? []);
      return succeed(context, { ok: true });
    })
    .post('/api/v1/themes/submit', limitBody(LIMITS.textBytes), async (context) => {
      const { id } = await signedIn(context, catalog);
      const submission = await parseBody(context.req, SubmissionSchema);
      const inspected = await inspectBundle(
        await uploads.received(id, submission.bundleId),
        submission.manifest,
      );
      const { status, track, published_at } = await releases.publish(id, inspected, submission);
      return succeed(context, {
        ok: true,
        ...(status === 'pending'
          ? { reviewStatus: status }
          : { reviewStatus: 'auto-approved', publishedAt: published_at }),
        ...(track === 'production' &&
          linksOf(catalog.settings.lastingUrl ?? originOf(context, catalog), inspected.format, inspected.id)),
      });
    });
  return app;
}
