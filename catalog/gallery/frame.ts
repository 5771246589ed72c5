// What every page has. The pages have no script, and `html` escapes all that a theme says.
import type { Context } from 'hono';
import { html, raw } from 'hono/html';
import { ALL_FORMATS } from '../../shared/catalog';
import type { Catalog } from '../catalog';
import { originOf } from '../routes/proxy';
import cardStyles from './cards.css?inline';
import frameStyles from './frame.css?inline';
import themeStyles from './theme-page.css?inline';

export type Markup = ReturnType<typeof html>;

export interface Site {
  /** For addresses that are copied or sent. */
  origin: string;
  /** For the pages' own links, which then hold behind any proxy. It is empty, or a path with no trailing slash. */
  root: string;
}

export interface Page {
  title: string;
  content: Markup;
  /** For the preview that a chat or a mail program shows of a link. */
  description?: string;
  picture?: string;
  search?: { q: string; format: string };
}

const POLICY =
  "default-src 'none'; img-src 'self' data:; style-src 'unsafe-inline'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
const LOOPBACK = /^(localhost|127\.\d+\.\d+\.\d+|\[::1\])$/;
const MARK = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="24 24 464 464"><rect x="24" y="24" width="464" height="464" rx="108" fill="#232638"/><g fill="none" stroke-width="56" stroke-linecap="round"><path d="M161 367A134 134 0 0 1 130 226" stroke="#22D3A8"/><path d="M189 156A134 134 0 0 1 323 156" stroke="#6C83FF"/><path d="M382 226A134 134 0 0 1 351 367" stroke="#FF9E6B"/></g><circle cx="256" cy="272" r="36" fill="#F3F4F8"/></svg>',
)}`;

export function siteOf(context: Context, catalog: Catalog): Site {
  const origin = originOf(context, catalog);
  return { origin, root: new URL(origin).pathname.replace(/\/$/, '') };
}

/** Stands in for a page's content where there is none. */
export function notice(heading: Markup, text: string, action?: { href: string; label: string }): Markup {
  return html`<div class="notice">
    <span class="blanks"><i></i><i></i><i></i></span>
    ${heading}
    <p class="muted">${text}</p>
    ${action && html`<a class="button primary" href="${action.href}">${action.label}</a>`}
  </div>`;
}

export function respond(context: Context, { origin, root }: Site, page: Page): Response | Promise<Response> {
  const {
    title,
    content,
    description,
    picture,
    search: { q, format } = { q: '', format: ALL_FORMATS },
  } = page;
  context.header('Content-Security-Policy', POLICY);
  context.header('X-Content-Type-Options', 'nosniff');
  context.header('Cache-Control', 'no-cache');
  return context.html(
    html`<!doctype html>
      <html lang="en">
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <title>${title}</title>
          <link rel="icon" href="${MARK}" />
          <meta property="og:title" content="${title}" />
          ${description && html`<meta name="description" property="og:description" content="${description}" />`}
          ${picture && html`<meta property="og:image" content="${new URL(picture, origin).href}" />`}
          ${raw(`<style>${frameStyles}${cardStyles}${themeStyles}</style>`)}
        </head>
        <body>
          <header class="top">
            <div class="column">
              <a class="home" href="${root}/"><img src="${MARK}" alt="" width="28" height="28" />Themes</a>
              <form role="search" action="${root}/">
                <input
                  type="search"
                  name="q"
                  value="${q}"
                  maxlength="200"
                  dir="auto"
                  aria-label="Search themes"
                  placeholder="Search themes"
                />
                ${format !== ALL_FORMATS && html`<input type="hidden" name="format" value="${format}" />`}
                <button class="button" aria-label="Search">
                  <svg
                    width="18"
                    height="18"
                    viewBox="0 0 18 18"
                    fill="none"
                    stroke="currentColor"
                    stroke-width="2"
                    stroke-linecap="round"
                    aria-hidden="true"
                  >
                    <circle cx="8" cy="8" r="6" />
                    <path d="m12.5 12.5 4 4" />
                  </svg>
                </button>
              </form>
            </div>
          </header>
          ${
            LOOPBACK.test(new URL(origin).hostname) &&
            html`<aside class="local" aria-label="About these links">
              <p class="column">
                <b>These links work on this machine only,</b> while Theme Studio runs. To share a theme, send
                its download, or publish it to a team’s catalog.
              </p>
            </aside>`
          }
          <main class="column">${content}</main>
        </body>
      </html>`,
  );
}
