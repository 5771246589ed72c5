import { Hono, type Context } from 'hono';
import { html } from 'hono/html';
import { setTimeout as sleep } from 'node:timers/promises';
import { ALL_FORMATS } from '../../shared/catalog';
import { FORMATS } from '../../shared/formats/registry';
import type { Catalog } from '../catalog';
import { Rejection } from '../rejection';
import { PageQuerySchema, parseQuery } from '../requests';
import { headerOf, parameter } from '../routes/context';
import { notice, respond, siteOf } from './frame';
import { listPage, PAGE_SIZE } from './list-page';
import { themePage } from './theme-page';

const MOST_VERSIONS = 100;
/** How long a page waits for earlier themes to get their pictures, so that the first visit has them. */
const BACKFILL_WAIT_MS = 2000;
/** The addresses that programs ask for: the protocol's, and files. */
const FOR_PROGRAMS = /\/api\/|^\/health$|^\/(uploads|repos)\/|^\/themes\/[^/]+\/[^/]+\/./;

/** The public pages. */
export function galleryRoutes(catalog: Catalog): Hono {
  const { shelf, backfill } = catalog;
  const backfilled = async (): Promise<void> => {
    if (backfill.running)
      await Promise.race([backfill.running, sleep(BACKFILL_WAIT_MS, null, { ref: false })]);
  };
  const goTo = (context: Context, path: string): Response =>
    context.redirect(siteOf(context, catalog).root + path);
  const app = new Hono();
  app
    .get('/', async (context) => {
      const { q = '', offset, format } = parseQuery(context.req, PageQuerySchema);
      const search = { q: q.trim(), offset, format: context.req.query('format') ? format : ALL_FORMATS };
      const site = siteOf(context, catalog);
      await backfilled();
      const listed = await shelf.list({ ...search, limit: PAGE_SIZE + 1 }, site.root);
      return respond(context, site, listPage(site, search, listed));
    })
    .get('/themes/:key', async (context) => {
      const [site, key] = [siteOf(context, catalog), parameter(context, 'key')];
      await backfilled();
      const [listed] = await shelf.list({ format: ALL_FORMATS, key, limit: 1, offset: 0 }, site.root);
      if (!listed) throw new Rejection('NOT_FOUND', 'The catalog has no such theme.');
      return respond(context, site, themePage(site, listed, await shelf.versions(key, MOST_VERSIONS)));
    })
    // Addresses that people shorten or click.
    .on('GET', ['/themes', '/themes/'], (context) => goTo(context, '/'))
    .get('/themes/:key/', (context) =>
      goTo(context, `/themes/${encodeURIComponent(parameter(context, 'key'))}`),
    )
    .get('/repos/:format/', (context) => {
      const format = FORMATS.find(({ id }) => id === context.req.param('format'));
      return format ? goTo(context, `/?format=${format.id}`) : context.notFound();
    });
  return app;
}

/** Whether a failure is told with a page, and not in the protocol's envelope. */
export function wantsPage(context: Context): boolean {
  const { method, path } = context.req;
  const accepted = headerOf(context, 'accept') ?? '';
  if (method !== 'GET' && method !== 'HEAD') return false;
  if (accepted.includes('text/html')) return !/^\/(api\/|health$)/.test(path);
  return !FOR_PROGRAMS.test(path) && !accepted.includes('json');
}

export function failurePage(
  context: Context,
  catalog: Catalog,
  { status, message }: Rejection,
): Response | Promise<Response> {
  const site = siteOf(context, catalog);
  const [title, text] =
    status !== 404
      ? [status < 500 ? 'This address cannot be read' : 'This cannot be shown just now', message]
      : context.req.path.startsWith('/themes/')
        ? [
            'This theme is not here',
            'It may be waiting for review, or have been withdrawn. Check the address, or search for its name.',
          ]
        : [
            'There is no page at this address',
            'The link may have been cut short. Check the address, or search for the theme’s name.',
          ];
  context.status(status);
  const content = notice(html`<h1>${title}</h1>`, text, { href: `${site.root}/`, label: 'Show all themes' });
  return respond(context, site, { title, content });
}
