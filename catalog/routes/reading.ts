import { Hono, type Context } from 'hono';
import { TRACKS } from '../../shared/catalog';
import { stringsAt } from '../../shared/document/json-value';
import { FORMATS } from '../../shared/formats/registry';
import { extensionOf, mediaTypeOf, pictureTypeOfName } from '../../shared/theme/picture-info';
import { BETA_PREFIX, fileUrl, LATEST } from '../addresses';
import type { Catalog } from '../catalog';
import { PageQuerySchema, parseQuery } from '../requests';
import { isFresh, parameter, signedIn, succeed } from './context';
import { originOf } from './proxy';
import { sendFile } from './send-file';

/** A loader asks for every theme of a repo at once. */
const MOST_IN_REPO = 500;
const OPEN_TO_ALL = { 'Access-Control-Allow-Origin': '*' };

/** The lists, and the files that they point at. */
export function readingRoutes(catalog: Catalog): Hono {
  const { shelf } = catalog;

  const list = async (context: Context, user?: number): Promise<Response> => {
    const ETag = `"${await shelf.revision()}${user === undefined ? '' : `-${user}`}"`;
    const headers = { ETag, 'Cache-Control': user === undefined ? 'no-cache' : 'private, no-cache' };
    if (isFresh(context, ETag)) return new Response(null, { status: 304, headers });
    const listed = await shelf.list(
      parseQuery(context.req, PageQuerySchema),
      originOf(context, catalog),
      user,
    );
    // The one reply that the protocol sends with no envelope.
    return context.json({ themes: listed.map(({ row }) => row) }, 200, headers);
  };

  const app = new Hono();
  app
    .get('/api/v1/themes', (context) => list(context))
    .get('/api/v1/themes/me', async (context) => list(context, (await signedIn(context, catalog)).id))
    .get('/api/v1/features', (context) =>
      succeed(context, { formats: FORMATS.map(({ id }) => id), tracks: TRACKS }),
    )
    .get('/repos/:format/:name', async (context) => {
      const format = await FORMATS.find(({ id }) => id === context.req.param('format'))?.load();
      if (format?.hosting?.listName !== context.req.param('name')) return context.notFound();
      const origin = originOf(context, catalog);
      const listed = await shelf.list({ format: format.id, limit: MOST_IN_REPO, offset: 0 }, origin);
      // A theme's address is its identity to the loader, so it must not change with the version.
      const urls = listed.flatMap(({ key, row }) =>
        stringsAt(row, '/paths').map((path) => fileUrl(origin, key, LATEST, path)),
      );
      const body = JSON.stringify(format.hosting.listOf(new URL(origin).host, urls));
      return context.body(body, 200, {
        ...OPEN_TO_ALL,
        'Content-Type': 'application/json',
        'Cache-Control': 'no-cache',
      });
    })
    .get('/themes/:key/:version/:path{.+}', async (context) => {
      const [version, path] = [parameter(context, 'version'), parameter(context, 'path')];
      const hash = await shelf.locate(parameter(context, 'key'), version, path);
      const headers = {
        ...OPEN_TO_ALL,
        'Content-Type': typeOf(path),
        ETag: `"${hash}"`,
        'Cache-Control': cachingOf(version),
        // An uploaded SVG may hold a script, which must never run on this origin.
        'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'; sandbox",
        'X-Content-Type-Options': 'nosniff',
      };
      return isFresh(context, headers.ETag)
        ? new Response(null, { status: 304, headers })
        : sendFile(context, await catalog.downloads.open(hash), headers);
    });
  return app;
}

function cachingOf(version: string): string {
  if (version.startsWith(BETA_PREFIX)) return 'private, no-cache';
  // A version never changes, but it may be withdrawn.
  return version === LATEST ? 'no-cache' : 'public, max-age=86400, immutable';
}

/** Nothing is ever served as HTML or as a script. */
const OTHER_TYPES = new Map([
  ['gz', 'application/gzip'],
  ['zip', 'application/zip'],
  ['json', 'application/json'],
  ['css', 'text/css; charset=utf-8'],
]);

function typeOf(path: string): string {
  const picture = pictureTypeOfName(path);
  return picture ? mediaTypeOf(picture) : (OTHER_TYPES.get(extensionOf(path)) ?? 'application/octet-stream');
}
