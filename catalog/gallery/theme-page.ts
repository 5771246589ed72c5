import { html } from 'hono/html';
import { summaryOf } from '../../shared/catalog';
import { stringAt, stringsAt } from '../../shared/document/json-value';
import type { Summary } from '../../shared/formats/contract/format';
import { count } from '../../shared/wording';
import { bundleName, fileUrl, LATEST, linksOf } from '../addresses';
import type { Release } from '../releases';
import type { Listed } from '../shelf';
import type { Markup, Page, Site } from './frame';
import { cover, icon, swatches } from './parts';

const VERSIONS_IN_VIEW = 4;

export function themePage(site: Site, listed: Listed, releases: readonly Release[]): Page {
  const { key, format, row } = listed;
  const summary = summaryOf(format, row);
  const name = summary.name.trim() || key;
  const [colors, version] = [swatches(summary), stringAt(row, '/version') ?? ''];
  const tags = stringsAt(row, '/tags').map(
    (tag) =>
      html`<li>
        <a dir="auto" href="${site.root}/?${new URLSearchParams({ q: tag }).toString()}">${tag}</a>
      </li>`,
  );
  return {
    title: `${name} · ${format.label}`,
    description: summary.description,
    picture: summary.pictures[0],
    content: html`<div class="hero">
        <div class="titled">
          ${icon(summary)}
          <div>
            <h1 dir="auto">${name}</h1>
            <p class="muted">
              <a href="${site.root}/?format=${format.id}">${format.label}</a> · Version <bdi>${version}</bdi>
              ${summary.author && html`· by <bdi>${summary.author}</bdi>`}
            </p>
          </div>
        </div>
        <a
          class="button primary"
          href="${stringAt(row, '/bundleUrl')}"
          download="${fileName(listed, version)}"
          >Download</a
        >
        ${summary.description && html`<p class="lead" dir="auto">${summary.description}</p>`}
        ${
          tags.length > 0 &&
          html`<ul class="tags" aria-label="Tags">
            ${tags}
          </ul>`
        }
      </div>
      <div class="theme">
        <div class="pictures">${pictures(summary, name)}</div>
        <section class="install">${install(site, listed)}</section>
        <div class="more">
          ${
            colors.length > 0 &&
            html`<section>
              <h2>Palette</h2>
              <ul class="swatches">
                ${colors}
              </ul>
            </section>`
          }
          <section>
            <h2>Versions</h2>
            ${versions(site, listed, releases)}
          </section>
        </div>
      </div>`,
  };
}

/** With the extension by which the studio opens it. */
function fileName({ format, row }: Listed, version: string): string {
  const stem = `${stringAt(row, '/id') ?? ''}-${version}`.replace(/[^\w.+-]/g, '_').slice(0, 150);
  return `${stem}.${format.archive.extension}`;
}

function pictures(summary: Summary, name: string): Markup | Markup[] {
  const urls = [...new Set(summary.pictures)];
  if (urls.length === 0) return cover(summary);
  return urls.map(
    (url, index) =>
      html`<a href="${url}"
        ><img
          src="${url}"
          alt="${name}, picture ${index + 1} of ${urls.length}"
          loading="${index === 0 ? 'eager' : 'lazy'}"
      /></a>`,
  );
}

function install({ origin }: Site, { key, format, row }: Listed): Markup {
  const id = stringAt(row, '/id') ?? '';
  const { latestUrl, importUrl } = linksOf(origin, format, id);
  const themeUrls = stringsAt(row, '/paths').map((path) => fileUrl(origin, key, LATEST, path));
  const { caveat, steps } = format.showcase.install({ id, importUrl, themeUrls });
  const value = (text: string): Markup =>
    html`<code class="value">${text.split(/(?<=\/)/).map((part) => html`${part}<wbr />`)}</code>`;
  return html`<h2>How to install</h2>
    ${caveat && html`<p class="caveat">${caveat}</p>`}
    <ol>
      ${steps.map(({ text, values = [] }) => html`<li>${text}${values.map(value)}</li>`)}
    </ol>
    <details>
      <summary>A link that is always the latest</summary>
      ${value(latestUrl)}
    </details>`;
}

function versions({ root }: Site, listed: Listed, releases: readonly Release[]): Markup {
  const dates = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
  const items = releases.map(
    ({ version, slug, notes, sha256, published_at }) =>
      html`<li>
        <div class="version">
          <h3 dir="auto">${version}</h3>
          ${version === stringAt(listed.row, '/version') && html`<span class="badge">Current</span>`}
          <time class="muted" datetime="${published_at}">${dates.format(new Date(published_at))}</time>
          <a
            href="${fileUrl(root, listed.key, slug, bundleName(listed.format))}"
            download="${fileName(listed, version)}"
            aria-label="Download version ${version}"
            >Download</a
          >
        </div>
        ${notes && html`<p class="notes" dir="auto">${notes}</p>`}
        <details>
          <summary>SHA-256</summary>
          <code class="value">${sha256}</code>
        </details>
      </li>`,
  );
  const earlier = items.splice(VERSIONS_IN_VIEW);
  return html`<ul class="versions">
      ${items}
    </ul>
    ${
      earlier.length > 0 &&
      html`<details class="earlier">
        <summary>${count(earlier.length, 'earlier version')}</summary>
        <ul class="versions">
          ${earlier}
        </ul>
      </details>`
    }`;
}
