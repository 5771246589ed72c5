// For a theme whose layout is not at hand. It reads the usual tokens, and the theme's stylesheet goes over it.
import { STOCK } from '../../page/page';
import type { TemplateFile } from './template/lexer';

/** The first of these tokens that the theme sets, or else the fallback. */
function token(names: string, fallback: string): string {
  return names.split(' ').reduceRight((inner, name) => `var(--theme-${name}, ${inner})`, fallback);
}

const [ACCENT, BORDER, MUTED, SURFACE, RADIUS] = [
  token('colours-accent colours-primary', '#3358d4'),
  token('colours-border', '#8884'),
  token('colours-text-muted', '#777'),
  token('colours-surface colours-background-alt', '#8881'),
  token('spacing-radius', '8px'),
];

/** In a layer, so that any rule of the theme's own wins. */
const STYLES = `@layer generic {
  * { box-sizing: border-box; }
  body { margin: 0; font: 17px/1.6 ${token('fonts-body', 'system-ui, sans-serif')}; color: ${token('colours-text', '#222')}; background: ${token('colours-bg colours-background', '#fff')}; }
  h1, h2, h3 { font-family: ${token('fonts-display fonts-heading', 'inherit')}; line-height: 1.15; color: ${token('colours-heading', 'inherit')}; }
  a { color: ${ACCENT}; }
  .wrapper { max-width: 60rem; margin: auto; padding: 0 1.5rem; }
  .site-header .wrapper, .site-footer .wrapper, .site-nav ul { display: flex; flex-wrap: wrap; gap: .5rem 1.4rem; align-items: center; justify-content: space-between; }
  .site-header { padding: 1rem 0; border-bottom: 1px solid ${BORDER}; }
  .site-name { margin: 0; font-size: 1.3rem; }
  .site-header a { color: inherit; text-decoration: none; }
  .site-nav ul { margin: 0; padding: 0; list-style: none; }
  .site-nav .active { color: ${ACCENT}; }
  .nav-toggle { display: none; }
  .page-header { padding: 2.5rem 0 1rem; }
  .page-title { margin: 0; font-size: clamp(2.2rem, 7vw, 3.8rem); }
  .page-subtitle, .site-footer, .card p, .swatches small { color: ${MUTED}; }
  .button { display: inline-block; padding: .6em 1.3em; color: ${token('colours-on-accent colours-primary-text', '#fff')}; text-decoration: none; background: ${ACCENT}; border-radius: ${RADIUS}; }
  .actions { display: flex; flex-wrap: wrap; gap: .8rem 1.5rem; align-items: center; }
  .hero { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 19rem), 1fr)); gap: 1rem 3rem; align-items: center; }
  .hero .page-title { font-size: clamp(2.2rem, 5.5vw, 3.6rem); }
  .hero svg { display: block; width: 100%; background: ${SURFACE}; border-radius: ${RADIUS}; }
  .hero svg .strong { fill: ${ACCENT}; }
  .hero svg .soft { fill: ${ACCENT}; opacity: .22; }
  .hero svg .ink { fill: ${token('colours-heading colours-text', '#222')}; }
  .cards { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 13rem), 1fr)); gap: 1.2rem; margin: 2.5rem 0; }
  .card { padding: 1.2rem 1.4rem; border: 1px solid ${BORDER}; border-radius: ${RADIUS}; }
  .card h2 { margin: 0; font-size: 1.3rem; }
  .card p { margin: .4rem 0 .6rem; }
  .swatches { display: grid; grid-template-columns: repeat(auto-fill, minmax(8.5rem, 1fr)); gap: 1rem; margin: 1.5rem 0 3rem; }
  .swatches div { height: 4rem; border: 1px solid ${BORDER}; border-radius: ${RADIUS}; }
  blockquote { margin: 1.5rem 0; padding-left: 1.2rem; border-left: 3px solid ${ACCENT}; }
  pre, code { font-family: ${token('fonts-code', 'monospace')}; background: ${SURFACE}; }
  pre { padding: 1rem; overflow: auto; }
  table { width: 100%; border-collapse: collapse; }
  th, td { padding: .5rem; text-align: left; border-bottom: 1px solid ${BORDER}; }
  .site-footer { margin-top: 3rem; padding: 1.5rem 0; border-top: 1px solid ${BORDER}; }
}`;

/** A table, a chair and a lamp in the theme's colours, where a site would have a photo. */
const STILL_LIFE = `<svg viewBox="0 0 400 280" role="img" aria-label="A table and a chair under a lamp">
      <circle class="soft" cx="232" cy="140" r="104"/><path class="soft" d="M0 244h400v36H0z"/>
      <path class="ink" d="M230 0h4v58h-4zM150 164h190v10H150zM168 174h10l-12 70h-6zM312 174h10l8 70h-6z"/>
      <path class="strong" d="M196 92a36 36 0 0 1 72 0zM62 122h10l8 68h54v10h-4l6 44h-7l-9-44H82l-9 44h-7l5-48z"/>
      <path class="strong" d="M286 128h12v12c10 6 10 18 4 24h-20c-6-6-6-18 4-24z"/><path class="ink" d="M196 152h48a24 12 0 0 1-48 0z"/>
    </svg>`;

const CARDS = [
  ['Furniture', 'Tables and chairs in oak and ash, built to order.', 'See the range'],
  ['Repairs', 'Loose joints and tired tops, made sound again.', 'Ask for a quote'],
  ['Courses', 'Make your own stool in a weekend at the bench.', 'Find a date'],
].map(
  ([title, text, link]) =>
    `<section class="card"><h2>${title}</h2><p>${text}</p><a href="#">${link}</a></section>`,
);

/** Its class names are those that themes for the catalogue's `default` layout style. */
export const GENERIC_LAYOUT: TemplateFile = {
  path: 'the generic page',
  text: `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>[% page_title %]</title>
<style ${STOCK}="placeholder">${STYLES}</style>
[% theme_css %]
[% FOREACH sheet IN stylesheets %]<link rel="stylesheet" href="[% theme_assets %]/[% sheet | html %]">[% END %]
<body>
<header class="site-header"><div class="wrapper">
  <h1 class="site-name"><a href="/">[% site_name %]</a></h1>
  <button class="nav-toggle" aria-label="Menu" onclick="document.body.classList.toggle('nav-open')">&#9776;</button>
  <nav class="site-nav"><ul>
  [% FOREACH item IN nav %]<li><a href="#"[% IF item.url == request_uri %] class="active"[% END %]>[% item.label %]</a></li>[% END %]
  </ul></nav>
</div></header>
<main class="site-content"><div class="wrapper"><article>
  [% IF request_uri == '/' %]
  <header class="page-header hero">
    <div>
      <h1 class="page-title">[% page_title %]</h1>
      <p class="page-subtitle">[% page_subtitle %]</p>
      <p class="actions"><a class="button" href="#">See the work</a><a href="#">Book a visit</a></p>
    </div>
    ${STILL_LIFE}
  </header>
  <div class="cards">${CARDS.join('')}</div>
  <div class="page-body">[% content %]</div>
  [% ELSE %]
  <header class="page-header">
    <h1 class="page-title">[% page_title %]</h1>
    <p class="page-subtitle">[% page_subtitle %]</p>
  </header>
  <div class="page-body">[% content %]
    <div class="swatches">
    [% FOREACH color IN colors %]<span><div style="background: var([% color.name %])"></div><small>[% color.key %]</small></span>[% END %]
    </div>
  </div>
  [% END %]
</article></div></main>
<footer class="site-footer"><div class="wrapper"><span>&copy; [% year %] [% site_name %]</span><a href="#">Back to the top</a></div></footer>
`,
};
