// The public pages. They have no script, and `html` escapes all that a theme says.
import { Hono, type Context } from 'hono';
import { html, raw } from 'hono/html';
import { ALL_FORMATS, summaryOf } from '../../shared/catalog';
import { stringAt } from '../../shared/document/json-value';
import type { Summary } from '../../shared/formats/contract/format';
import { FORMATS } from '../../shared/formats/registry';
import { linksOf } from '../addresses';
import type { Catalog } from '../catalog';
import { PageQuerySchema, parseQuery } from '../requests';
import type { Listed } from '../shelf';
import { parameter } from './context';
import { originOf } from './proxy';
import { GALLERY_STYLES } from './gallery-styles';

type Markup = ReturnType<typeof html>;

const PAGE_SIZE = 48;
const POLICY =
  "default-src 'none'; img-src 'self'; style-src 'unsafe-inline'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

export function galleryRoutes(catalog: Catalog): Hono {
  const app = new Hono();
  app
    .get('/', async (context) => {
      const { q = '', offset, format: asked } = parseQuery(context.req, PageQuerySchema);
      const format = context.req.query('format') ? asked : ALL_FORMATS;
      const origin = originOf(context, catalog);
      const listed = await catalog.shelf.list({ format, q, offset, limit: PAGE_SIZE + 1 }, origin);
      const link = (to: number, label: string): Markup =>
        html`<a class="button" href="?${new URLSearchParams({ q, format, offset: String(to) }).toString()}"
          >${label}</a
        >`;
      const options = [{ id: ALL_FORMATS, label: 'All kinds' }, ...FORMATS].map(
        ({ id, label }) => html`<option value="${id}" ${id === format && 'selected'}>${label}</option>`,
      );
      return page(
        context,
        'Themes',
        html`<header>
            <h1>Themes</h1>
            <form role="search">
              <input name="q" value="${q}" aria-label="Search" placeholder="Search" />
              <select name="format" aria-label="Kind">
                ${options}
              </select>
              <button class="button">Find</button>
            </form>
          </header>
          ${listed.length === 0 && html`<p class="muted">${q ? 'No theme matches.' : 'Nothing is published here yet.'}</p>`}
          <div class="cards">${listed.slice(0, PAGE_SIZE).map((each) => card(each, origin))}</div>
          <nav>
            ${offset > 0 && link(Math.max(0, offset - PAGE_SIZE), 'Newer')}
            ${listed.length > PAGE_SIZE && link(offset + PAGE_SIZE, 'Older')}
          </nav>`,
      );
    })
    .get('/themes/:key', async (context) => {
      const origin = originOf(context, catalog);
      const [listed] = await catalog.shelf.list(
        { format: ALL_FORMATS, key: parameter(context, 'key'), limit: 1, offset: 0 },
        origin,
      );
      const home = html`<p><a href="${origin}/">← All themes</a></p>`;
      if (listed)
        return page(
          context,
          summaryOf(listed.format, listed.row).name,
          html`${home}${details(listed, origin)}`,
        );
      context.status(404);
      return page(
        context,
        'Not here',
        html`${home}
          <h1>This theme is not here</h1>
          <p class="muted">It may be waiting for review, or have been withdrawn.</p>`,
      );
    });
  return app;
}

function art({ pictures: [cover], colors }: Summary): Markup {
  if (cover) return html`<img class="art" src="${cover}" alt="" loading="lazy" />`;
  const [ground = '#888888', ...others] = colors.filter((color) => /^#[0-9a-f]+$/i.test(color));
  return html`<div class="art" style="background: ${ground}">
    ${others.map((color) => html`<i style="background: ${color}"></i>`)}
  </div>`;
}

function card({ key, format, row }: Listed, origin: string): Markup {
  const summary = summaryOf(format, row);
  return html`<a href="${origin}/themes/${key}">
    ${art(summary)}<b dir="auto">${summary.name}</b>
    <span class="muted">${format.label} · ${stringAt(row, '/version')}</span>
  </a>`;
}

function details({ format, row }: Listed, origin: string): Markup {
  const summary = summaryOf(format, row);
  const { latestUrl, importUrl } = linksOf(origin, format, stringAt(row, '/id') ?? '');
  const facts = [
    ['What is new', stringAt(row, '/releaseNotes')],
    ['Always the latest', latestUrl],
    ['Repo to import', importUrl],
    ['SHA-256', stringAt(row, '/bundleSha256')],
  ];
  return html`<article>
      ${art(summary)}
      <div>
        <h1 dir="auto">${summary.name}</h1>
        <p class="muted">${format.label} · ${stringAt(row, '/version')}</p>
        <p dir="auto">${summary.description}</p>
        <a class="button primary" href="${stringAt(row, '/bundleUrl')}">Download</a>
        <dl>
          ${facts.map(
            ([term, text]) =>
              text &&
              html`<dt class="muted">${term}</dt>
                <dd>${text}</dd>`,
          )}
        </dl>
      </div>
    </article>
    <div class="cards">
      ${summary.pictures.slice(1).map((url) => html`<img class="art" src="${url}" alt="A screenshot" />`)}
    </div>`;
}

function page(context: Context, title: string, content: Markup): Response | Promise<Response> {
  context.header('Content-Security-Policy', POLICY);
  context.header('X-Content-Type-Options', 'nosniff');
  return context.html(
    html`<!doctype html>
      <html lang="en">
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title}</title>
        ${raw(`<style>${GALLERY_STYLES}</style>`)}
        <main>${content}</main>
      </html>`,
  );
}
