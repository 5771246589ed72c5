import { html } from 'hono/html';
import { ALL_FORMATS, summaryOf } from '../../shared/catalog';
import { stringAt } from '../../shared/document/json-value';
import { FORMATS } from '../../shared/formats/registry';
import type { Listed } from '../shelf';
import { notice, type Markup, type Page, type Site } from './frame';
import { cover, dots, icon } from './parts';

export const PAGE_SIZE = 48;

export interface Search {
  q: string;
  format: string;
  offset: number;
}

/** @param listed One more than a page holds, where there are more. */
export function listPage(site: Site, search: Search, listed: readonly Listed[]): Page {
  const { q, format, offset } = search;
  const kinds = [{ id: ALL_FORMATS, label: 'All' }, ...FORMATS].map(
    ({ id, label }) =>
      html`<a
        href="${linkTo(site, { q, format: id, offset: 0 })}"
        aria-current="${id === format ? 'page' : 'false'}"
        >${label}</a
      >`,
  );
  const step = (to: number, label: string): Markup =>
    html`<a class="button" href="${linkTo(site, { q, format, offset: Math.max(0, to) })}">${label}</a>`;
  const hasOlder = listed.length > PAGE_SIZE;
  const isEmpty = listed.length === 0 && !q && format === ALL_FORMATS && offset === 0;
  if (isEmpty)
    return {
      title: 'Themes',
      content: notice(
        html`<h1>Nothing is published here yet</h1>`,
        'Open a theme in Theme Studio and choose Publish. It appears here with its pictures, colours and versions.',
      ),
    };
  return {
    title: q ? `${q} · Themes` : 'Themes',
    search,
    content: html`<div class="heading">
        <h1>${q ? html`Themes with “<bdi>${q}</bdi>”` : 'Latest themes'}</h1>
        <nav class="kinds" aria-label="Kinds">${kinds}</nav>
      </div>
      ${
        listed.length === 0
          ? nothingFound(site, search)
          : html`<ul class="cards">
              ${listed.slice(0, PAGE_SIZE).map((each) => card(site, each))}
            </ul>`
      }
      ${
        listed.length > 0 &&
        (offset > 0 || hasOlder) &&
        html`<nav class="pages" aria-label="Pages">
          ${offset > 0 && step(offset - PAGE_SIZE, 'Newer')} ${hasOlder && step(offset + PAGE_SIZE, 'Older')}
        </nav>`
      }`,
  };
}

function linkTo({ root }: Site, { q, format, offset }: Search): string {
  const query = new URLSearchParams({
    ...(q && { q }),
    ...(format !== ALL_FORMATS && { format }),
    ...(offset > 0 && { offset: String(offset) }),
  }).toString();
  return `${root}/${query && `?${query}`}`;
}

function nothingFound(site: Site, search: Search): Markup {
  const { q, format, offset } = search;
  if (offset > 0)
    return notice(html`<h2>The list ends before this page</h2>`, 'Themes may have been withdrawn.', {
      href: linkTo(site, { ...search, offset: 0 }),
      label: 'Go to the first page',
    });
  const all = { href: `${site.root}/`, label: 'Show all themes' };
  if (!q) return notice(html`<h2>No theme of this kind yet</h2>`, 'None has been published here.', all);
  return notice(
    html`<h2>No theme matches</h2>`,
    'Search looks in names, descriptions, authors and tags. Try fewer words.',
    format === ALL_FORMATS
      ? all
      : { href: linkTo(site, { ...search, format: ALL_FORMATS }), label: 'Search all kinds' },
  );
}

function card({ root }: Site, { key, format, row }: Listed): Markup {
  const summary = summaryOf(format, row);
  return html`<li class="card">
    ${cover(summary)}
    <div class="titled">
      ${icon(summary)}
      <div>
        <h2 dir="auto"><a href="${root}/themes/${key}">${summary.name.trim() || key}</a></h2>
        <p class="muted">${format.label} · <bdi>${stringAt(row, '/version')}</bdi></p>
      </div>
    </div>
    <p class="muted" dir="auto">${summary.description}</p>
    ${dots(summary)}
  </li>`;
}
