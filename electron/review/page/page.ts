// A review as one HTML file. It has no script, and its policy lets it load nothing.
import { html, raw } from 'hono/html';
import { readableOn, toCss } from '../../../shared/color/rgba';
import { count, listOf } from '../../../shared/wording';
import type { BrandSheet, Livery, ThemeSheet } from '../model';
import type { Quality } from '../quality';
import { shotsOf } from '../shoot';
import { artwork, heading, plain, words, type Html } from './parts';
import { changesIn, fonts, palettes, standingOf, views } from './sections';
import { STYLES } from './styles';
import { fontFaces } from './typeface';

/** Tells an earlier review from any other file. */
export const GENERATOR = '<meta name="generator" content="Theme Studio review">';

/** The frames inherit it. */
const POLICY =
  "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";
const LONGEST_DESCRIPTION = 400;
const LONGEST_LINK = 32;
const MOST_LANGUAGES = 4;

interface Section {
  id: string;
  title: string;
  content: Html;
}

export function themePage(theme: ThemeSheet, quality: Quality): Promise<string> {
  const { name, description, livery, changes } = theme;
  const sections = sectionsOf(theme, quality, '', 3);
  const cover = html`<div class="cover-columns">
    <div>
      ${eyebrow()}
      <h1>${words(name)}</h1>
      ${description && html`<p class="lead">${words(description, LONGEST_DESCRIPTION)}</p>`} ${factsOf(theme)}
      <a class="pill" href="#changes">${standingOf(changes)}</a>
    </div>
    <div class="hero">${firstView(theme)}</div>
  </div>`;
  return page(name, livery, cover, sections, html`${sections.map((each) => section(each, 2))}`);
}

export function brandPage(brand: BrandSheet, quality: Quality): Promise<string> {
  const { name, logo, livery, themes, leftOut } = brand;
  const idOf = (index: number): string => `theme-${index + 1}`;
  const own: Section[] = [
    { id: 'colours', title: 'Brand colours', content: palettes(brand.palettes, 3) },
    ...(brand.fonts.length > 0 ? [{ id: 'fonts', title: 'Brand fonts', content: fonts(brand.fonts) }] : []),
  ];
  const cover = html`<div class="masthead">
      ${logo && html`<img class="logo" alt="The logo" style="${logo.ground && `padding:12px;background:${toCss(logo.ground)}`}" src="${logo.url}" />`}
      <div>
        ${eyebrow()}
        <h1>${words(name)}</h1>
      </div>
    </div>
    <ul class="family">
      ${themes.map(
        (theme, index) =>
          html`<li>
            <div class="tile">${firstView(theme)}</div>
            <a href="#${idOf(index)}">${words(theme.name)}</a>
            <p>${theme.kind} · ${standingOf(theme.changes)}</p>
          </li>`,
      )}
    </ul>
    ${themes.length === 0 && html`<p class="lead">There is no theme to show yet.</p>`}
    ${
      leftOut.length > 0 &&
      html`<p class="lead">
        Not shown, because of a fault: ${words(listOf(leftOut, 'and'), LONGEST_DESCRIPTION)}.
      </p>`
    }`;
  const members = themes.map(
    (theme, index) =>
      html`<article id="${idOf(index)}">
        <header class="band" style="${colorsOf(theme.livery)}">
          <h2>${words(theme.name)}</h2>
          ${theme.description && html`<p class="lead">${words(theme.description, LONGEST_DESCRIPTION)}</p>`}
          ${factsOf(theme)}
          <a class="pill" href="#${idOf(index)}-changes">${standingOf(theme.changes)}</a>
        </header>
        ${sectionsOf(theme, quality, `${idOf(index)}-`, 4).map((each) => section(each, 3))}
      </article>`,
  );
  const links = [
    { id: 'colours', title: 'Brand' },
    ...themes.map((theme, index) => ({ id: idOf(index), title: shortName(theme, brand) })),
  ];
  return page(name, livery, cover, links, html`${own.map((each) => section(each, 2))} ${members}`);
}

/** Members are often all named after their brand, and then their kind tells them apart. */
function shortName({ name, kind }: ThemeSheet, { themes }: BrandSheet): string {
  const alike = themes.filter((each) => each.kind === kind).length;
  return alike === 1 ? kind : name;
}

function sectionsOf(theme: ThemeSheet, quality: Quality, prefix: string, level: number): Section[] {
  return [
    { id: `${prefix}views`, title: 'Views', content: views(theme, level) },
    { id: `${prefix}colours`, title: 'Colours', content: palettes(theme.palettes, level) },
    { id: `${prefix}fonts`, title: 'Fonts', content: fonts(theme.fonts) },
    { id: `${prefix}changes`, title: 'What changed', content: changesIn(theme.changes, quality) },
  ];
}

function section({ id, title, content }: Section, level: number): Html {
  return html`<section id="${id}">${heading(level, title)} ${content}</section>`;
}

function eyebrow(): Html {
  return html`<p class="eyebrow">
    Design review · ${new Date().toLocaleDateString('en-GB', { dateStyle: 'long' })}
  </p>`;
}

function firstView(theme: ThemeSheet): Html | undefined {
  const { art, fullLabel = '' } = shotsOf(theme).find((shot) => shot.art) ?? {};
  return art && artwork(art, `${theme.name}: ${fullLabel}`);
}

function factsOf({ kind, version, viewCount, looks, languages }: ThemeSheet): Html {
  const facts = [
    kind,
    version && `Version ${version}`,
    count(viewCount, 'view'),
    looks.length > 1 ? 'Dark and light' : looks[0],
    languages.length > MOST_LANGUAGES
      ? count(languages.length, 'language')
      : languages.length > 1 && languages.join(', '),
  ];
  return html`<ul class="summary">
    ${facts.map((fact) => (fact ? html`<li>${words(fact)}</li>` : ''))}
  </ul>`;
}

function colorsOf({ ground, accent }: Livery): string {
  const ink = readableOn(ground);
  return `--ground:${toCss(ground)};--on-ground:${toCss(ink)};--accent:${toCss(accent ?? ink)}`;
}

async function page(
  name: string,
  livery: Livery,
  cover: Html,
  links: readonly Omit<Section, 'content'>[],
  main: Html,
): Promise<string> {
  const css = (await fontFaces()) + STYLES;
  const document = await html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${raw(POLICY)}" />
        <meta http-equiv="x-dns-prefetch-control" content="off" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        ${raw(GENERATOR)}
        <link rel="icon" href="data:," />
        <title>${plain(name)} · Design review</title>
        ${raw(`<style>${css}</style>`)}
      </head>
      <body style="${colorsOf(livery)}">
        <header class="cover"><div class="column">${cover}</div></header>
        <nav aria-label="Sections">
          <div class="column">
            ${links.map(({ id, title }) => html`<a href="#${id}">${words(title, LONGEST_LINK)}</a>`)}
          </div>
        </nav>
        <main class="column">${main}</main>
        <footer class="column">
          <p>
            ${words(name)} · The views are previews from Theme Studio, and the real screens may differ in
            details.
          </p>
        </footer>
      </body>
    </html>`;
  return document.toString();
}
